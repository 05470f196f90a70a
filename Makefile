# A thin front for CMake. Each scripts/make/*.mk adds the targets of one kind of experiment.
BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
PREFIX ?= /usr/local
CMAKE_FLAGS ?=
COVSTEINER := $(BUILD)/covsteiner

MAKEFLAGS += --no-print-directory
.NOTPARALLEL:
.PHONY: all test test-debug-solution install format clean help

all: ## build build/covsteiner, build/covsteiner-check and the libraries
	@scripts/setup.sh build
	@cmake -S . -B "$(BUILD)" --log-level=WARNING -DCMAKE_RULE_MESSAGES=OFF $(CMAKE_FLAGS) >/dev/null
	@echo "Building $(COVSTEINER)" >&2
	@cmake --build "$(BUILD)" --parallel $(JOBS) --target covsteiner_program covsteiner_check \
	    covsteiner_shared >/dev/null

test: ## build and run every test; TESTS=REGEX picks some
	@scripts/setup.sh build figures test
	@cmake -S . -B "$(BUILD)" --log-level=WARNING -DCOVSTEINER_TESTS=ON $(CMAKE_FLAGS) >/dev/null
	@echo "Building $(COVSTEINER) and the tests" >&2
	@cmake --build "$(BUILD)" --parallel $(JOBS) >/dev/null
	@cd "$(BUILD)" && ctest --parallel $(JOBS) --output-on-failure --no-tests=error -R '$(TESTS).*'

test-debug-solution: all ## check each step of exact against the proved optima of the library (2 minutes)
	@scripts/debug_solution.sh "$(COVSTEINER)" 10

install: all ## install under PREFIX
	cmake --install "$(BUILD)" --prefix "$(PREFIX)"

format: ## run clang-format on all C
	git ls-files -z --cached --others --exclude-standard '*.c' '*.h' | xargs -0 clang-format -i

clean: ## remove the build folder
	rm -rf "$(BUILD)"

help: ## list these targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-14s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

include $(wildcard scripts/make/*.mk)
