ROWS ?=
DATA ?= data

.PHONY: bench-speed
bench-speed: all ## measure the speed targets for docs/speed.md; ROWS=NAME picks some (13 minutes)
	@scripts/setup.sh speed
	@SUITES="$(SUITES)" scripts/speed/bench.sh "$(COVSTEINER)" "$(DATA)" $(ROWS)
