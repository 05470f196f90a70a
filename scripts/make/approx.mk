.PHONY: bench-approx

bench-approx: all ## time --lp approx on its target, and all LP engines against size
	@scripts/setup.sh figures
	@scripts/approx/bench.sh "$(COVSTEINER)"
