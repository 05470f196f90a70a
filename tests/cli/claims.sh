#!/usr/bin/env bash
# Each verdict of the claims table comes from the data, and holds on true runs. An invariant fails once
# the database says what it rules out, and a statistical test on the runs of a wrong sampler.
source "$(dirname "$0")/../support/cli.sh"

measurement() {
    echo "UPDATE measurements SET value = $2 WHERE quantity = '$1'"
}

declare -A counterexample=(
    ['chip-ceiling']="UPDATE chip_games SET rounds = ceiling + 1 WHERE groups = 4 AND chips = 4"
    ['valid-tree']="UPDATE runs SET status = 'crashed', cost = NULL
                    WHERE id = (SELECT min(id) FROM runs WHERE algorithm = 'gs')"
    ['case-i-cost']="UPDATE iterations SET cost = 4.01 * lp_value"
    ['case-i-halves']="UPDATE iteration_groups SET requirement_after = 3
                       WHERE class = 'G1' AND requirement_before = 4"
    ['case-i-count']="WITH RECURSIVE more (i) AS (SELECT 10 UNION SELECT i + 1 FROM more WHERE i < 20)
                      INSERT INTO iterations SELECT run_id, attempt, i, 'I', 0, 0, 0, 0, 1, 0, 1, 0, 0, 4, NULL
                      FROM attempts, more"
    ['case-i-total']="UPDATE iterations SET cost = 4.01 * lp_value WHERE rounding_case = 'I'"
    ['case-i-tight']="UPDATE iterations SET cost = 0 WHERE iteration = 2"
    ['gs-stays']="UPDATE runs SET rounded_cost = 1.1 * rounded_cost WHERE algorithm = 'gs'"
    ['case-ii-expected']=$(measurement expected_cost 'value * 4')
    ['g3-covered']=$(measurement covered_samples 'value - 1')
    ['g2-delta']=$(measurement delta 1000)
    ['reduction']="UPDATE runs SET cost = cost + 1 WHERE instance_id IN
                   (SELECT id FROM instances WHERE family = 'dummy-leaves' AND max_requirement > 1)"
    ['lp-gap']="UPDATE iterations SET lp_value = 2 * lp_value"
    ['frt-dominates']=$(measurement least_stretch 0.99)
)

declare -ra tests=(case-ii-edges case-ii-cost g2-covered cost-tail frt-stretch krs-grows case-ii-repeats)
declare -ra illustrations=(chip-growth case-ii-count tree-ratio graph-ratio)

# expect_verdicts DB KIND VERDICT CLAIM...
expect_verdicts() {
    covsteiner query "$1" claims --format json | jq -r '.[] | "\(.claim): \(.kind) \(.verdict)"' >found
    local claim
    for claim in "${@:4}"; do expect_text found "$claim: $2 $3"; done
}

# expect_caught SLIP SECTIONS CLAIM...: see tests/wrong/samplers.c.
expect_caught() {
    expect_status 0 env WRONG="$1" "$BUILD_DIR/tests/covsteiner_wrong" run "$DATA/claims.ini" \
        --instances "$2" --db "$1.db"
    expect_verdicts "$1.db" test fails "${@:3}"
    expect_text found 'valid-tree: invariant holds'
}

test_true_runs_pass_and_each_invariant_can_fail() {
    expect_status 0 covsteiner run "$DATA/claims.ini" --db true.db
    expect_verdicts true.db test holds "${tests[@]}"
    expect_verdicts true.db invariant holds "${!counterexample[@]}"
    expect_text found 'tree-ratio: illustration not decidable'
    expect_no_text found 'illustration holds'
    local claim
    for claim in "${!counterexample[@]}"; do
        cp true.db false.db
        sqlite3 false.db "${counterexample[$claim]}"
        expect_verdicts false.db invariant fails "$claim"
    done
}

test_each_statistical_test_rejects_a_wrong_sampler() {
    expect_caught unconditioned halperin case-ii-edges
    expect_caught one-coin wide,tail g2-covered cost-tail
    expect_text found 'case-ii-edges: test holds'
    expect_caught round-up wide,ambush,crowd case-ii-cost krs-grows case-ii-repeats
    expect_caught one-embedding graphs frt-stretch
}

test_seeds_of_one_instance_are_one_sample() {
    printf '%s\n' '[instances two]' 'family = ambush' 'levels = 1' 'width = 9, 11' 'crowd = true' \
        'repetitions = 3' '[solver gs]' 'lambda-factor = 0' 'prune = false, true' >suite.ini
    expect_status 0 covsteiner run suite.ini --db few.db
    expect_equal 'case-ii-cost 2,case-ii-repeats 3' "$(covsteiner query few.db claims --format json |
        jq -r 'map(select(.kind == "test" and .samples > 0) | "\(.claim) \(.samples)") | join(",")')"
    expect_verdicts few.db test inconclusive case-ii-repeats
}

test_claims_follow_the_constants_and_leave_out_runs_that_void_a_lemma() {
    covsteiner generate domino >domino.stp
    local setting
    for setting in '--scaling 2' '--lambda 2' '--case-i-share 0' '--case-ii-cover 1'; do
        # shellcheck disable=SC2086
        covsteiner solve domino.stp $setting --db void.db >tree 2>notes
        expect_text notes 'void a lemma'
    done
    expect_verdicts void.db invariant 'no data' valid-tree case-i-cost case-i-count g3-covered
    covsteiner solve domino.stp --scaling 16 --case-i-cover 0.25 --lambda-factor 0.1 --db other.db >tree 2>notes
    expect_no_text notes 'void a lemma'
    expect_text notes '--lambda-factor is idle'
    sqlite3 other.db 'UPDATE iterations SET cost = 15.9 * lp_value'
    expect_verdicts other.db invariant holds valid-tree case-i-cost case-i-halves case-i-count
    sqlite3 other.db 'UPDATE iterations SET cost = 16.1 * lp_value'
    expect_verdicts other.db invariant fails case-i-cost
}

test_nothing_holds_without_data() {
    covsteiner generate lp-gap >gap.stp
    expect_status 0 covsteiner solve gap.stp --algorithm greedy --db other.db
    expect_verdicts other.db invariant 'no data' "${!counterexample[@]}"
    expect_verdicts other.db test 'no data' "${tests[@]}"
    expect_verdicts other.db illustration 'no data' "${illustrations[@]}"
    expect_no_text found holds
}

run_tests "$@"
