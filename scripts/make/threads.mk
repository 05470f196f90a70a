.PHONY: test-threads

# GCC's ThreadSanitizer cannot start under the widest address randomisation, which setarch turns off.
test-threads: ## run solves on several threads under ThreadSanitizer, and without OpenMP
	@scripts/setup.sh build test
	@cmake -S . -B "$(BUILD)-threads" --log-level=WARNING -DCOVSTEINER_TESTS=ON \
	    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS=-fsanitize=thread >/dev/null
	@for threads in OFF ON; do \
	    cmake "$(BUILD)-threads" --log-level=WARNING -DCOVSTEINER_THREADS=$$threads >/dev/null && \
	    cmake --build "$(BUILD)-threads" --parallel $(JOBS) --target test_parallel test_threads >/dev/null && \
	    TSAN_OPTIONS=halt_on_error=1 $$(setarch -R true 2>/dev/null && echo setarch -R) \
	        sh -c '"$$0/test_parallel" && "$$0/test_threads"' "$(BUILD)-threads/tests" || exit; \
	done
