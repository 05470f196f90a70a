#!/usr/bin/env bash
# replay: a logged run comes out the same, and any change to its log is found.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

graph() {
    covsteiner generate group-steiner shape=graph vertices=60 edges=150 groups=12 size=3 >a.stp
}

# replay_all DB OPTION...
replay_all() {
    local id
    for id in $(sqlite3 "$1" 'SELECT id FROM runs'); do
        expect_status 0 covsteiner replay "$@" "$id"
        expect_text out "identical"
    done
    [[ -n ${id:-} ]] || fail "$1 has no run"
}

test_every_algorithm_replays_from_the_database_alone() {
    local algorithm
    graph
    for algorithm in gs krs gkr union greedy exact; do
        expect_status 0 covsteiner solve a.stp --db a.db --algorithm "$algorithm" --seed 5 --repeats 2
    done
    printf 'Köln,"b c",1.5\n"b c",d,2\nd,Köln,4\n' >named.csv
    expect_status 0 covsteiner solve named.csv --k-mst 3 --root d --db a.db --polish --lp approx
    expect_status 3 covsteiner solve "$DATA/awkward/split-terminals.stp" --db a.db
    rm a.stp named.csv
    cp a.db before
    replay_all a.db
    cmp a.db before
}

# expect_difference TEXT SQL
expect_difference() {
    cp a.db edited.db
    sqlite3 edited.db "$2"
    expect_status 1 covsteiner replay edited.db 1
    cat out err >both
    expect_text both "$1"
}

test_any_difference_is_named() {
    printf '[suite]\ntime_limit = 6000\n[instances a]\nfamily = staircase\n' >a.ini
    printf '[solver s]\npolish = true\npolish_steps = 5\n' >>a.ini
    expect_status 0 covsteiner run a.ini --db a.db
    replay_all a.db
    expect_difference "cost is 0.5 in the log" "UPDATE runs SET cost = 0.5"
    expect_difference "lower_bound is 0 in the log" "UPDATE runs SET lower_bound = 0"
    expect_difference "solution in the log differs" "UPDATE runs SET solution = 'VALUE 0'"
    expect_difference "attempt 1, iteration 2: lp_value" \
        "UPDATE iterations SET lp_value = lp_value * (1 + 1e-15) WHERE iteration = 2"
    expect_difference "iteration 2: only in the replay" "DELETE FROM iterations WHERE iteration = 2"
    expect_difference "attempt 2: only in the log" "INSERT INTO attempts VALUES (1, 2, 0, 1, 2, 1, 0)"
    expect_difference "class is 'G2'" "UPDATE iteration_groups SET class = 'G2'"
    expect_difference "improvement 1: step is 7" "UPDATE improvements SET step = 7"
    expect_difference "improvement 1: lower_bound is 0.25" "UPDATE bound_improvements SET lower_bound = 0.25"
    expect_difference "now differs from the one that was stored" "UPDATE instances SET hash = 'other'"
}

test_a_run_that_the_clock_stopped_replays_through_its_counts() {
    graph
    local -ra endless=(covsteiner solve a.stp --db a.db --embeddings 1000000 --polish)
    expect_status 0 "${endless[@]}" --time-limit 0.15
    expect_status 0 "${endless[@]}" --time-limit 0.000001
    printf '[suite]\ntime_limit = 0.1\n[instances a]\nfiles = a.stp\n' >a.ini
    printf '[solver s]\nembeddings = 1000000\npolish = true\n' >>a.ini
    expect_status 0 covsteiner run a.ini --db a.db
    # On a busy machine the suite's run may have been killed before it answered.
    sqlite3 a.db "DELETE FROM runs WHERE origin = 'suite' AND cost IS NULL"
    expect_equal 1 "$(sqlite3 a.db 'SELECT min(stopped) FROM runs')"
    replay_all a.db
}

# The edits stand for a bound that rose further, however little of the limit it took.
test_a_bound_that_rose_beside_polishing_is_excused_unless_it_passes_the_tree() {
    graph
    expect_status 0 covsteiner solve a.stp --db a.db --polish --polish-steps 3 --time-limit 6000
    sqlite3 a.db "UPDATE runs SET lower_bound = cost, status = 'optimal';
        INSERT INTO bound_improvements SELECT id, 1000000, seconds, cost FROM runs"
    replay_all a.db
    expect_text err 'the clock decided the logged lower bound'
    expect_difference 'differs: ' 'UPDATE runs SET lower_bound = cost + 1'
}

test_a_run_of_1_0_0_names_each_part_that_changed() {
    graph
    expect_status 0 covsteiner solve a.stp --db a.db --algorithm union --polish --polish-steps 0
    covsteiner solve a.stp --algorithm gs --output dearer.sol 2>err
    sqlite3 a.db "UPDATE builds SET hash = 'another', version = '1.0.0'"
    expect_difference 'in what has changed since 1.0.0: union and polish' "UPDATE runs SET
        solution = CAST(readfile('dearer.sol') AS TEXT), cost = $(sed -n 's/^VALUE //p' dearer.sol), rounded_cost = 9999"
    expect_text out 'union              has changed since 1.0.0: cost 9999 then, '
    expect_text out 'polish             has changed since 1.0.0: cost '
}

test_a_timeout_is_tried_under_the_same_limit() {
    graph
    expect_status 1 covsteiner solve a.stp --db a.db --time-limit 0.000001
    replay_all a.db
    expect_difference "status is 'timeout' in the log, but 'feasible'" \
        "UPDATE runs SET options = json_set(options, '$.time_limit', 600)"
    expect_text both "the clock may have"
}

test_a_run_without_a_stored_instance_needs_its_generator_call() {
    printf '[instances a]\nfamily = staircase\n[solver s]\nalgorithm = gs\n' >a.ini
    expect_status 0 covsteiner run a.ini --db a.db
    sqlite3 a.db "UPDATE runs SET instance_id = NULL; DELETE FROM instances"
    replay_all a.db
    sqlite3 a.db "DELETE FROM suite_runs"
    expect_status 2 covsteiner replay a.db 1
    expect_text err "before its instance was stored"
}

test_a_stored_command_runs_only_when_asked_for() {
    graph
    covsteiner solve a.stp --output answer 2>err
    printf '#!/bin/sh\ntouch ran\ncat answer\n' >rival
    chmod +x rival
    printf '[instances a]\nfiles = a.stp\n[solver s]\ncommand = ./rival {instance}\n' >a.ini
    expect_status 0 covsteiner run a.ini --db a.db
    rm ran
    expect_status 0 covsteiner replay a.db 1
    expect_text out "valid, cost"
    expect_text err "--run-command runs: ./rival {instance}"
    expect_difference "not that of its tree" "UPDATE runs SET cost = 1"
    expect_difference "run 1: " "UPDATE runs SET solution = 'VALUE 0' || char(10) || '1', cost = 0"
    [[ ! -e ran ]] || fail "the command ran"
    replay_all a.db --run-command
    echo nonsense >answer
    expect_status 1 covsteiner replay a.db 1 --run-command
    expect_text out "but 'invalid' in the replay"
}

test_another_build_is_named_and_a_missing_run_refused() {
    expect_status 0 covsteiner solve "$DATA/awkward/free-cycle.stp" --db a.db
    sqlite3 a.db "UPDATE builds SET hash = 'another', git_commit = 'abc123'"
    expect_status 0 covsteiner replay a.db 1
    expect_text err "commit abc123"
    expect_status 2 covsteiner replay a.db 2
    expect_status 2 covsteiner replay a.db '1 OR 1'
    expect_status 2 covsteiner replay missing.db 1
}

run_tests "$@"
