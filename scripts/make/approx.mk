.PHONY: bench-approx

bench-approx: all ## time --lp approx on its target, and all LP engines against size (2 minutes)
	@scripts/setup.sh figures approx
	@scripts/approx/bench.sh "$(COVSTEINER)"
