.PHONY: bench-ablation
bench-ablation: ## run exact without each of its techniques, on the instances in DATA (8 minutes)
	@scripts/setup.sh build test
	@cmake -S . -B "$(BUILD)" --log-level=WARNING -DCOVSTEINER_TESTS=ON $(CMAKE_FLAGS) >/dev/null
	@cmake --build "$(BUILD)" --parallel $(JOBS) --target ablated >/dev/null
	@scripts/ablation/bench.sh "$(BUILD)/tests/ablated" "$(DATA)"

.PHONY: bench-polish-ablation
bench-polish-ablation: ## run --polish without each of its techniques; needs DATA (3 minutes)
	@scripts/setup.sh build test
	@scripts/ablation/polish.sh "$(DATA)" $(JOBS)

.PHONY: bench-cuts-ablation
bench-cuts-ablation: ## run exact without each technique of branch and cut (3 minutes)
	@scripts/setup.sh build test
	@scripts/ablation/cuts.sh $(JOBS)
