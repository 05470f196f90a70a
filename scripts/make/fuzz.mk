FUZZERS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(wildcard tests/fuzz/fuzz_*.c))
FUZZ_SECONDS ?= 600

.PHONY: fuzz
fuzz: ## fuzz each parser for FUZZ_SECONDS of CPU; FUZZERS=NAME picks some
	@scripts/setup.sh build fuzz
	@CC=clang cmake -S tests/fuzz -B "$(BUILD)/fuzz" --log-level=WARNING >/dev/null
	@cmake --build "$(BUILD)/fuzz" --parallel $(JOBS) --target $(FUZZERS:%=fuzz_%) >/dev/null
	@printf '%s\n' $(FUZZERS) | xargs -n 1 -P $(JOBS) tests/fuzz/run.sh "$(BUILD)/fuzz" $(FUZZ_SECONDS)
