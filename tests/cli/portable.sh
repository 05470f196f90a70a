#!/usr/bin/env bash
# The fallbacks of bench/util/platform.c, which are what macOS gets. They pass the runner's own
# tests, apart from those on daemons and on claims between runners.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# with_fallbacks SCRIPT TEST...
with_fallbacks() {
    test -x "$BUILD_DIR/portable/covsteiner"
    BUILD_DIR=$BUILD_DIR/portable bash "$SOURCE_DIR/tests/cli/$1.sh" "${@:2}"
}

test_limits_hold() {
    with_fallbacks isolation test_crashes_keep_their_last_words test_memory_counts_every_process_of_a_solver \
        test_a_wrapper_script_does_not_lose_the_answer_to_sigterm test_an_algorithm_gives_its_best_tree_at_the_limit \
        test_sigterm_to_a_worker_stores_nothing
}

test_two_runners_store_what_linux_does() {
    write_small_suite
    run_suite --jobs 1
    "$BUILD_DIR/portable/covsteiner" run suite.ini --db portable.db --jobs 2 2>other &
    expect_status 0 "$BUILD_DIR/portable/covsteiner" run suite.ini --db portable.db
    wait $!
    diff <(contents) <(contents portable.db)
    expect_equal "$(uname -m)" "$(sql 'SELECT cpu FROM machines' portable.db)"
}

test_no_solver_outlives_a_killed_runner() {
    # shellcheck disable=SC2016
    write_rival 'sleep 600 & echo $PPID >worker; echo $! >solver; wait'
    "$BUILD_DIR/portable/covsteiner" run suite.ini --db results.db --jobs 2 2>err &
    eventually test -s solver
    kill -KILL $!
    eventually is_gone "$(<solver)"
    eventually is_gone "$(<worker)"
}

run_tests "$@"
