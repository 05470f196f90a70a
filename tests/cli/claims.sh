#!/usr/bin/env bash
# Each verdict of the claims table comes from the data: it holds on true runs, and fails once the
# database says what the claim rules out.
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
                      INSERT INTO iterations SELECT run_id, attempt, i, 'I', 0, 0, 0, 0, 1, 0, 1, 0, 0, 4
                      FROM attempts, more"
    ['case-ii-edges']=$(measurement largest_edge_divergence 0.2)
    ['case-ii-expected']=$(measurement expected_cost 'value * 4')
    ['case-ii-cost']="UPDATE iterations SET cost = 1.01 * lambda * lp_value WHERE rounding_case = 'II'"
    ['g3-covered']=$(measurement covered_samples 'value - 1')
    ['g2-covered']=$(measurement light_covered_samples 1)
    ['g2-delta']=$(measurement delta 1000)
    ['reduction']="UPDATE runs SET cost = cost + 1 WHERE instance_id IN
                   (SELECT id FROM instances WHERE family = 'dummy-leaves' AND max_requirement > 1)"
    ['lp-gap']="UPDATE iterations SET lp_value = 2 * lp_value"
    ['frt-stretch']=$(measurement largest_mean_stretch 70)
    ['frt-dominates']=$(measurement least_stretch 0.99)
)

# verdicts DB: one line of "claim verdict" per claim.
verdicts() {
    covsteiner query "$1" claims --format json | jq -r '.[] | select(.kind != "illustration") | "\(.claim) \(.verdict)"'
}

test_each_verdict_holds_and_can_fail() {
    expect_status 0 covsteiner run "$DATA/claims.ini" --db true.db
    verdicts true.db >found
    expect_equal "$(printf '%s holds\n' "${!counterexample[@]}" | sort)" "$(sort found)"
    for claim in "${!counterexample[@]}"; do
        cp true.db false.db
        sqlite3 false.db "${counterexample[$claim]}"
        verdicts false.db >found
        expect_text found "$claim fails"
    done

    cp true.db noisy.db
    sqlite3 noisy.db "UPDATE iterations SET cost = lambda * lp_value * (run_id % 2) * 2"
    verdicts noisy.db >found
    expect_text found "case-ii-cost inconclusive"
}

test_nothing_holds_without_data() {
    covsteiner generate lp-gap >gap.stp
    expect_status 0 covsteiner solve gap.stp --algorithm greedy --db other.db
    verdicts other.db >found
    expect_equal "$(printf '%s no data\n' "${!counterexample[@]}" | sort)" "$(sort found)"
}

run_tests "$@"
