#!/usr/bin/env bash
# covsteiner 1.1.0 wrote the files in data/v2. Every later version must open them, so they never change.
readonly VERSION=2 TABLES=18 RUNS=25
# shellcheck source=../support/frozen.sh
source "$(dirname "$0")/../support/frozen.sh"

test_every_run_replays_and_the_methods_that_changed_are_named() {
    prepare
    local id algorithm
    while IFS='|' read -r id algorithm; do
        expect_status 0 covsteiner replay results.db "$id"
        case $algorithm in
        exact) expect_text out 'exact              has changed since 1.1.0' ;;
        greedy) expect_text out 'polish             has changed since 1.1.0' ;;
        *) expect_text out 'iterations         identical' ;;
        esac
    done < <(sqlite3 results.db "SELECT id, algorithm FROM runs WHERE options NOT LIKE '%command%'")
}

run_tests "$@"
