#!/usr/bin/env bash
# The claims about --derandomize, primal-dual, union and the gap hold on true runs, and follow the data.
source "$(dirname "$0")/../support/cli.sh"

declare -A counterexample=(
    ['no-coins-price']="UPDATE measurements SET value = value / 10 WHERE quantity = 'group_price'"
    ['r-mst']="UPDATE runs SET rounded_cost = 2.01 * cost WHERE algorithm = 'primal-dual'"
    ['union']="UPDATE runs SET rounded_cost = 2.01 * cost WHERE algorithm = 'union'"
)

run_suite() {
    cat >suite.ini <<'END'
[suite]
repetitions = 4
[instances dense]
family = halperin
degree = 12
groups = 64
[instances small-graph]
family = k-mst
shape = graph
vertices = 12
requirement = 5
[instances small-gap]
family = halperin
depth = 1
degree = 18
groups = 64
repetitions = 1
[solver rounding]
instances = dense, small-gap
algorithm = gkr
derandomize = false, true
repeats = 10
[solver others]
instances = small-*
algorithm = primal-dual, union, exact
END
    expect_status 0 covsteiner run suite.ini --db true.db
}

# claim DB NAME COLUMN
claim() {
    covsteiner query "$1" claims --format json | jq -r ".[] | select(.claim == \"$2\") | .$3"
}

test_true_runs_pass_and_each_claim_can_fail() {
    run_suite
    local name
    for name in "${!counterexample[@]}"; do
        expect_equal "$name holds" "$name $(claim true.db "$name" verdict)"
        cp true.db false.db
        sqlite3 false.db "${counterexample[$name]}"
        expect_equal "$name fails" "$name $(claim false.db "$name" verdict)"
    done
}

# The negative control is in tests/wrong/samplers.c.
test_rounding_up_is_dearer_than_coins() {
    run_suite
    expect_equal holds "$(claim true.db no-coins-cost verdict)"
    expect_status 0 env WRONG=no-coins-up "$BUILD_DIR/tests/covsteiner_wrong" run suite.ini --db wrong.db
    expect_equal fails "$(claim wrong.db no-coins-cost verdict)"
}

test_the_gap_is_the_optimum_over_the_lp_and_without_a_proof_only_an_upper_end() {
    run_suite
    local -r call=$(sqlite3 true.db "SELECT name FROM instances WHERE name LIKE '%degree=18%'")
    local -a words
    read -ra words <<<"$call"
    covsteiner generate "${words[@]}" >gap.stp
    local -r optimum=$(covsteiner solve gap.stp --algorithm exact --json 2>/dev/null | jq .cost)
    local -r gap=$(jq -n "$optimum / $(covsteiner bound gap.stp) * 1000 | round / 1000")
    expect_equal "$gap $gap" "$(claim true.db halperin-gap value) $(claim true.db halperin-gap high)"
    sqlite3 true.db "UPDATE runs SET status = 'feasible', lower_bound = 0"
    expect_equal "1 $gap" "$(claim true.db halperin-gap value) $(claim true.db halperin-gap high)"
}

run_tests "$@"
