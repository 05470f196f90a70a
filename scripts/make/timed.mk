ROWS ?= solve lp suites
SHARD ?= 0/10
TIMED = DATA="$(DATA)" scripts/timed/bench.sh "$(COVSTEINER)" $(JOBS)
SOLVE_ROWS := solve k-mst graph cascade

.PHONY: bench-library bench-multicover bench-exact bench-public bench-approx bench-speed update-library
.PHONY: bench-ablation bench-cuts-ablation bench-polish-ablation bench-anytime

bench-library: all ## rank the solvers on the benchmark library, and ship their results (11 minutes)
	@$(TIMED) library

update-library: all ## take the better trees and bounds of results/timed.db into bench/data/library
	@"$(COVSTEINER)" library --update bench/data/library --db results/timed.db

bench-multicover: all ## improve the records of public files under --requirement (1 minute)
	@$(TIMED) multicover

bench-exact: all ## proved gaps on the ladder, and proofs of the instances in DATA (4 minutes)
	@scripts/setup.sh figures
	@$(TIMED) exact

bench-ablation: all ## run exact without each stage and reduction, on the instances in DATA (3 minutes)
	@$(TIMED) ablation

bench-cuts-ablation: all ## run exact without each technique of branch and cut (2 minutes)
	@$(TIMED) cuts-ablation

bench-polish-ablation: all ## run --polish without each of its techniques; needs DATA (2 minutes)
	@$(TIMED) polish-ablation

bench-anytime: all ## threads, short limits and a million vertices, beside release 1.1.0 (5 minutes)
	@release=$$(scripts/speed/release.sh "$(BUILD)") && RELEASE=$$release $(TIMED) anytime

.PHONY: bench-open-trees
bench-open-trees: all ## gaps of exact on the library's open trees, beside release 1.1.0 (3 minutes)
	@release=$$(scripts/speed/release.sh "$(BUILD)") && RELEASE=$$release $(TIMED) open-trees

bench-public: all ## gaps of --polish on the instances in DATA; SETS=NAME picks some (3 minutes)
	@scripts/setup.sh figures
	@$(TIMED) public $(SETS)

bench-approx: all ## time --lp approx on its target, and all LP engines against size (1 minute)
	@scripts/setup.sh figures
	@$(TIMED) approx

bench-speed: all ## measure the speed targets for docs/speed.md; ROWS=NAME picks some (5 minutes)
	$(if $(filter-out $(SOLVE_ROWS) lp suites,$(ROWS)),$(error ROWS takes solve, lp and suites))
	@scripts/setup.sh speed
	@status=0; \
	$(if $(filter $(SOLVE_ROWS),$(ROWS)),$(TIMED) speed || status=1;) \
	$(if $(filter lp,$(ROWS)),DATA="$(DATA)" scripts/speed/lp.sh "$(COVSTEINER)" $(JOBS) || status=1;) \
	$(if $(filter suites,$(ROWS)),SHARD=$(SHARD) scripts/speed/suites.sh "$(COVSTEINER)" $(SUITES) || status=1;) \
	exit $$status
