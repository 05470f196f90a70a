SUITES := $(filter-out %/quick.ini %/full.ini,$(sort $(wildcard bench/data/suites/*.ini)))
BENCH := scripts/bench.sh "$(COVSTEINER)" $(JOBS)

.PHONY: bench bench-quick bench-full figures

bench: all ## run the suites, and write results/ and paper-figures/ (3 minutes)
	@$(BENCH) results paper-figures $(SUITES)
	@scripts/findings.sh results docs/findings.md
	@scripts/worst_cases.sh "$(COVSTEINER)" bench/data/worst-cases paper-figures

bench-quick: all ## a little of everything, into results/quick/ (seconds)
	@$(BENCH) results/quick results/quick bench/data/suites/quick.ini

bench-full: all ## make bench with larger grids, into results/full/ (10 minutes)
	@$(BENCH) results/full results/full $(SUITES) bench/data/suites/full.ini

figures: all ## redraw paper-figures/ from results/results.db, or without it from the CSV files
	@scripts/setup.sh figures
	@test ! -e results/results.db || \
	    "$(COVSTEINER)" report results/results.db --output paper-figures --only figures
	@"$(COVSTEINER)" redraw paper-figures
