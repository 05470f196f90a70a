.PHONY: bench-reading
bench-reading: ## check that reading is linear, for the table in docs/formats.md (half a minute)
	@scripts/setup.sh build test
	@cmake -S . -B "$(BUILD)" --log-level=WARNING -DCOVSTEINER_TESTS=ON $(CMAKE_FLAGS) >/dev/null
	@cmake --build "$(BUILD)" --parallel $(JOBS) --target measure_reading >/dev/null
	@scripts/reading/bench.sh "$(BUILD)/tests/measure_reading"
