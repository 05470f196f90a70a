DATA ?= data

.PHONY: bench-exact
bench-exact: all ## measure exact and the bound on graphs for docs/exact.md, in about 30 s
	@scripts/exact/bench.sh "$(COVSTEINER)" "$(DATA)"
