SEED ?= 1

.PHONY: bench-lp
bench-lp: all ## time bound on hard trees, beside release 1.1.0, clp and HiGHS; SEED=N (5 minutes)
	@scripts/setup.sh build speed test
	@cmake -S . -B "$(BUILD)" --log-level=WARNING -DCOVSTEINER_TESTS=ON $(CMAKE_FLAGS) >/dev/null
	@cmake --build "$(BUILD)" --parallel $(JOBS) --target write_flow_lp >/dev/null
	@release=$$(scripts/speed/release.sh "$(BUILD)") && \
	    SEED=$(SEED) scripts/speed/first_lp.sh "$(COVSTEINER)" "$$release" "$(BUILD)/tests/write_flow_lp"
