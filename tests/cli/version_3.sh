#!/usr/bin/env bash
# covsteiner 1.2.0 wrote the files in data/v3. Every later version must open them, so they never change.
readonly VERSION=3 TABLES=21 RUNS=32
# shellcheck source=../support/frozen.sh
source "$(dirname "$0")/../support/frozen.sh"

test_every_rounding_replays() {
    prepare
    local id
    for id in $(sqlite3 results.db "SELECT id FROM runs WHERE algorithm IN ('gs', 'krs', 'gkr', 'rule')"); do
        expect_status 0 covsteiner replay results.db "$id" --run-command
        expect_text out 'iterations         identical'
    done
}

test_the_certificate_still_proves_the_optimum() {
    expect_status 0 covsteiner-check "$FROZEN"/roads.{stp,cert,sol}
    expect_text out 'cost 4, and it is optimal'
}

run_tests "$@"
