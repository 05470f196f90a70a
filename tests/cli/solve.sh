#!/usr/bin/env bash
# solve: what it prints, where it writes, and when it stops.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

readonly small=$DATA/awkward/overlap-forces-surplus.stp

# expect_json CONDITION: about the object in the file `out`.
expect_json() {
    jq -e "$1" out >/dev/null || fail "'$1' is false of $(head -c 2000 out)"
}

# A graph on which polishing neither proves optimality nor runs out of things to try.
hard_instance() {
    covsteiner generate group-steiner shape=graph vertices=300 edges=900 groups=40 size=4 >hard.stp
}

test_the_tree_goes_to_standard_output_and_the_summary_to_standard_error() {
    expect_status 0 covsteiner solve "$small" --algorithm exact
    expect_equal "VALUE 13" "$(head -n 1 out)"
    expect_text err "optimal: cost 13"
    hard_instance
    expect_status 0 covsteiner solve hard.stp
    grep -Eq '^feasible: cost [0-9.]+, lower bound [0-9.]+, at most [0-9.]+% above' err
}

test_json_describes_the_same_tree() {
    covsteiner generate staircase >a.stp
    covsteiner solve a.stp >solution 2>err
    expect_status 0 covsteiner solve a.stp --json
    jq -r '"VALUE \(.cost)", (.edges[] | join(" "))' out | cmp - solution
    expect_json 'keys == (["status", "cost", "rounded_cost", "lower_bound", "certified_bound", "gap", "algorithm", "seed",
        "seconds", "attempts", "stopped", "polish_steps", "vertices", "edges", "iterations", "stages"] | sort)'
    expect_json '.iterations[0] | keys == (["case", "lp_value", "lp_lower_bound", "cost", "total_cost",
        "active_groups", "covered_groups", "g1", "g2", "g3", "lambda"] | sort)'
    expect_json '(.vertices | sort) == (.edges | flatten | unique)'
    expect_json '.lower_bound <= .cost and .cost == .rounded_cost and .polish_steps == null'
    expect_json '.seed == 1 and .algorithm == "gs" and .iterations[0].case == "I"'
}

test_json_numbers_carry_no_noise() {
    printf 'a b 2.525\n' >decimal.txt
    expect_status 0 covsteiner solve decimal.txt --k-mst 2 --json
    expect_text out '"cost": 2.525,'
    expect_status 0 covsteiner solve "$small" --algorithm exact --json
    expect_text out '"status": "optimal", "cost": 13,'
    expect_text out '"iterations": []'
}

test_json_vertices_keep_their_names() {
    printf '0 10 1\n10 7 1\n' >numbers.txt
    expect_status 0 covsteiner solve numbers.txt --k-mst 3 --json
    expect_json '(.vertices | sort) == [0, 7, 10]'
    printf '1 007 1\n007 Köln 1\nKöln 0.30000000000000001 1\n' >words.txt
    expect_status 0 covsteiner solve words.txt --k-mst 4 --json
    expect_json '(.vertices | sort) == ["0.30000000000000001", "007", "1", "Köln"]'
}

test_the_same_seed_gives_the_same_bytes() {
    hard_instance
    covsteiner solve hard.stp --seed 5 --embeddings 2 >first 2>err
    covsteiner solve hard.stp --seed 5 --embeddings 2 2>err | cmp - first
    covsteiner solve hard.stp --seed 6 --embeddings 2 >other 2>err
    if cmp -s first other; then fail "the seed made no difference"; fi
}

test_standard_input_is_a_file_like_any_other() {
    covsteiner solve "$small" >expected 2>err
    gzip <"$small" | covsteiner solve - 2>err | cmp - expected
}

test_output_takes_the_solution_and_leaves_json_on_standard_output() {
    covsteiner solve "$small" >expected 2>err
    expect_status 0 covsteiner solve "$small" --output plain.sol
    [[ ! -s out ]] || fail "the solution was printed as well"
    expect_status 0 covsteiner solve "$small" --output both.sol --json
    expect_json '.cost >= 13'
    cmp plain.sol expected
    cmp both.sol expected
}

test_db_logs_the_run_and_its_iterations() {
    covsteiner generate staircase >a.stp
    expect_status 0 covsteiner solve a.stp --db log.db --json --seed 4
    expect_equal "$(jq -r '"gs|4|\(.cost)|\(.iterations | length)"' out)" "$(sqlite3 log.db \
        'SELECT algorithm, seed, printf("%g", cost), (SELECT count(*) FROM iterations) FROM runs')"
    expect_status 0 covsteiner replay log.db 1
}

test_db_logs_an_infeasible_instance() {
    expect_status 3 covsteiner solve "$DATA/awkward/split-terminals.stp" --db log.db
    expect_equal infeasible "$(sqlite3 log.db 'SELECT status FROM runs')"
}

test_the_steps_of_a_run_on_the_clock_repeat_it() {
    hard_instance
    expect_status 0 covsteiner solve hard.stp --polish --time-limit 0.3 --json --output timed.sol
    expect_json '.polish_steps >= 0'
    covsteiner solve hard.stp --polish --polish-steps "$(jq .polish_steps out)" \
        --attempt-limit "$(jq .attempts out)" 2>err | cmp - timed.sol
}

test_polish_steps_without_polish_are_pointed_out() {
    hard_instance
    expect_status 0 covsteiner solve hard.stp --algorithm greedy --polish-steps 5
    expect_text err 'does nothing without --polish'
}

# Until the process has a handler for SIGTERM, which is bit 15 of that mask.
await_handlers() {
    local caught=0
    until ((caught >> 14 & 1)); do
        sleep 0.01
        caught=$(sed -n '/^Name:/ { /covsteiner/!q }; s/^SigCgt:\s*/0x/p' "/proc/$1/status")
    done
}

test_a_signal_prints_the_best_tree() {
    local signal
    hard_instance
    for signal in INT TERM; do
        covsteiner solve hard.stp --polish --embeddings 1000000 --time-limit 500 >best.sol 2>err &
        await_handlers $!
        kill -s "$signal" $!
        wait $!
        expect_status 0 covsteiner verify hard.stp best.sol
    done
}

test_messages_carry_no_control_characters() {
    expect_status 2 covsteiner solve $'no\e[2Jsuch\xff\xc2\x9bé'
    expect_text err 'covsteiner: no\x1b[2Jsuch\xff\xc2\x9bé: '
}

test_a_limit_that_reading_alone_passes_is_explained() {
    covsteiner generate lp-gap >slow.stp
    expect_status 0 covsteiner solve <(sleep 0.2 && cat slow.stp) --polish --time-limit 0.01
    expect_text err 'more than the time limit: 0.'
    expect_status 0 covsteiner solve slow.stp --polish --polish-steps 5 --time-limit 600
    expect_no_text err 'time limit'
}

run_tests "$@"
