#!/usr/bin/env bash
# Whatever a solver does becomes its run's status, and nothing of it is left behind.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# expect_run STATUS REASON
expect_run() {
    expect_equal "$1" "$(sql 'SELECT status FROM current_runs')"
    sql 'SELECT reason FROM current_runs' >reason
    expect_text reason "$2"
}

# expect_verdict SCRIPT STATUS REASON [KEY...]
expect_verdict() {
    write_rival "$1" "${@:4}"
    run_suite
    expect_run "$2" "$3"
}

test_wrong_answers_are_invalid() {
    expect_verdict 'cat path.sol' feasible ''
    expect_verdict 'sed s/9/8/ path.sol' invalid '9'
    expect_verdict 'printf "VALUE 4\n1 2\n"' invalid 'group 2'
    expect_verdict 'printf "VALUE 4\n1 3\n"' invalid 'edge'
    expect_verdict 'printf "VALUE 9\n1 2\n2 7\n"' invalid 'line 3 of the output'
    expect_verdict 'printf "\0\377 junk"' invalid 'NUL'
    expect_verdict 'true' invalid VALUE
    expect_verdict 'yes' invalid 'far more than a solution'
    expect_text err 'invalid: rival on path.stp'
}

test_crashes_keep_their_last_words() {
    expect_verdict 'seq 50000 >&2; echo no licence >&2; cat path.sol; exit 3' crashed 'status 3: no licence'
    expect_verdict 'kill -SEGV $$' crashed 'signal 11'
    rm rival
    run_suite
    expect_run crashed 'cannot run ./rival: No such file'
}

test_sigterm_comes_at_the_limit_and_then_sigkill() {
    expect_verdict 'sleep 600' timeout 'limit of 0.1 s' 'time_limit = 0.1'
    expect_verdict 'trap "" TERM; cat path.sol; sleep 600' timeout 'did not end on SIGTERM' 'time_limit = 1'
    expect_verdict 'trap "cat path.sol; exit 143" TERM; sleep 600 & wait' feasible '' 'time_limit = 1'
    expect_equal '9.0|1|1' "$(sql 'SELECT cost, stopped, seconds >= 1 FROM current_runs')"
}

test_a_wrapper_script_does_not_lose_the_answer_to_sigterm() {
    expect_verdict '(trap "sleep 0.1; cat path.sol" TERM; sleep 600 & wait); true' feasible '' 'time_limit = 1'
}

test_memory_counts_every_process_of_a_solver() {
    expect_verdict '{ head -c 80M /dev/zero; sleep 600; } | tail' memout '64 MiB' 'memory_limit = 64M'
}

test_a_generator_runs_under_the_limits_too() {
    printf '%s\n' '[suite]' 'memory_limit = 64M' '[instances a]' 'family = k-mst' \
        'vertices = 40000000, 20' 'requirement = 2' '[solver gs]' >suite.ini
    run_suite --jobs 2
    expect_equal '20|1|
40000000|0|making the instance passed the limit of 64 MiB' \
        "$(sql "SELECT json_extract(parameters, '$.vertices'), cost NOTNULL, reason FROM results ORDER BY 1")"
}

write_endless_suite() {
    printf '%s\n' '[suite]' "$@" '[instances a]' 'family = hierarchy' 'depth = 3' 'size = 20' \
        '[solver endless]' 'polish = true' 'polish_steps = 1000000000000' 'repeats = 1000000' >suite.ini
}

test_an_algorithm_gives_its_best_tree_at_the_limit() {
    write_endless_suite 'time_limit = 0.2'
    run_suite
    expect_equal '1|1' "$(sql 'SELECT cost NOTNULL, stopped FROM runs')"
}

# is_solving PID: it has begun to catch SIGINT.
is_solving() {
    grep -q '^SigCgt:.*[2367abef]$' "/proc/$1/status"
}

# signal_the_run SIGNAL: the next solver must still get its turn.
signal_the_run() {
    echo '[solver next]' >>suite.ini
    covsteiner run suite.ini --db results.db 2>err &
    local runner=$! child
    eventually find_child $runner
    eventually find_child "$child"
    eventually is_solving "$child"
    kill "-$1" "$child"
    wait $runner
    expect_equal 1 "$(sql "SELECT count(cost) FROM runs WHERE solver = 'next'")"
    sql "DELETE FROM runs WHERE solver = 'next'"
}

test_an_algorithm_that_dies_is_a_crashed_run() {
    write_endless_suite
    signal_the_run ABRT
    expect_run crashed 'signal 6'
}

test_a_run_that_someone_else_cut_short_is_no_result() {
    write_endless_suite
    signal_the_run TERM
    expect_run crashed 'another program stopped the solver'
}

test_sigterm_to_a_worker_stores_nothing() {
    # shellcheck disable=SC2016
    write_rival 'kill $PPID; sleep 600'
    expect_status 1 covsteiner run suite.ini --db results.db
    expect_text err interrupted
    expect_equal 0 "$(sql 'SELECT count(*) FROM runs')"
}

test_an_algorithm_that_hangs_is_a_timeout() {
    write_endless_suite 'time_limit = 2'
    signal_the_run STOP
    expect_run timeout 'did not end on SIGTERM'
}

test_a_solver_that_kills_its_parent_ends_only_its_own_run() {
    # shellcheck disable=SC2016
    write_rival 'mkdir first && kill -9 $PPID; cat path.sol' 'repetitions = 2'
    TMPDIR=. run_suite
    expect_equal 'crashed,feasible' "$(sql 'SELECT group_concat(status) FROM (SELECT status FROM runs ORDER BY 1)')"
}

test_an_infeasible_instance_is_not_the_solvers_fault() {
    write_rival 'exit 1'
    cp "$DATA/awkward/split-terminals.stp" path.stp
    run_suite
    expect_run infeasible group
}

readonly DAEMON='setsid sh -c "echo \$\$ >daemon; exec sleep 600" & until test -s daemon; do sleep 0.02; done'

test_a_daemon_ends_with_its_run() {
    expect_verdict "$DAEMON; cat path.sol" feasible ''
    is_gone "$(<daemon)"
}

test_nothing_outlives_a_killed_runner() {
    local signal
    mkdir scratch
    write_rival "echo \$\$ >solver; trap '' TERM; $DAEMON; sleep 600"
    for signal in KILL TERM; do
        rm -f daemon
        TMPDIR=scratch setsid covsteiner run suite.ini --db results.db 2>err &
        eventually test -s daemon
        kill -$signal -- -$!
        if wait $! 2>/dev/null; then fail "it exited 0 after SIG$signal"; fi
        eventually is_gone "$(<solver)"
        eventually is_gone "$(<daemon)"
        eventually rmdir scratch 2>/dev/null
        mkdir scratch
        expect_equal 0 "$(sql 'SELECT count(*) FROM runs')"
    done
    expect_text err interrupted
}

test_arguments_stay_as_they_are_written() {
    local folder="a b'c\"d \$(e) {seed}"
    mkdir "$folder"
    # shellcheck disable=SC2016
    write_rival 'printf "%s\n" "$@" >arguments; cmp "$1" - && cat path.sol' 'time_limit = 300'
    mv rival 'my rival'
    sed -i '$d' suite.ini
    cat >>suite.ini <<'END'
command = "./my rival" {instance} 'x ; $HOME' --limit={time_limit} "" a\ \"b * ; a comment
END
    TMPDIR=$folder run_suite
    expect_run feasible ''
    [[ $(head -n 1 arguments) == "$(pwd -P)/$folder/"*/instance.stp ]] || fail "$(<arguments)"
    # shellcheck disable=SC2016
    expect_equal "$(printf '%s\n' 'x ; $HOME' --limit=300 '' 'a "b' '*')" "$(tail -n +2 arguments)"
}

test_parameters_reach_the_command_as_they_are_written() {
    # shellcheck disable=SC2016
    write_rival 'shift; printf "<%s>" "$@" >>arguments; echo >>arguments; cat path.sol'
    sed -i '$d' suite.ini
    cat >>suite.ini <<'END'
command = ./rival {instance} --speed={speed} {Tabu-Size} {note} {polish} {print}
speed = 1.0, 1e-3
tabu_size = 2..3
note = "../a, {seed} $(b)"
polish = true
END
    run_suite
    # shellcheck disable=SC2016
    expect_equal "$(printf '<--speed=%s><%s><../a, {seed} $(b)><true><{print}>\n' 1.0 2 1.0 3 1e-3 2 1e-3 3)" \
        "$(LC_ALL=C sort arguments)"
    expect_equal 'rival speed=1e-3 tabu_size=3' "$(sql "SELECT solver FROM results
        WHERE json_extract(options, '\$.speed') < 0.5 AND json_extract(options, '\$.tabu_size') = 3")"
    expect_status 0 covsteiner replay results.db 1
    expect_status 0 covsteiner query results.db ratios
    expect_no_text out 'before polish'

    sed -i 's/2\.\.3/2..4/' suite.ini
    rm arguments
    run_suite
    expect_equal '2 2' "$(wc -l <arguments) $(grep -c '<4>' arguments)"
}

test_a_solver_sees_numbers_and_the_database_keeps_names() {
    write_rival 'cat path.sol'
    printf 'Oslo,Bergen,4\nBergen,Molde,5\n' >roads.csv
    printf 'east,Oslo\nwest,Molde\n' >regions.csv
    sed -i 's/files = .*/files = roads.csv\ngroups = regions.csv/' suite.ini
    run_suite
    expect_equal $'VALUE 9\nOslo Bergen\nBergen Molde' "$(sql 'SELECT solution FROM runs')"
}

test_the_example_solver_and_its_walkthrough() {
    mkdir examples
    cp -r "$SOURCE_DIR/examples/solver" examples
    sed -n 's/^    \$ //p' "$SOURCE_DIR/docs/own-solver.md" >walkthrough
    expect_status 0 bash -e walkthrough
    expect_equal '10|1' "$(sql "SELECT count(cost), min(ratio) >= 1 FROM results WHERE solver = 'prim'" compare.db)"
    expect_text compare/parameter.svg prim
    expect_equal 6 "$(sql 'SELECT count(cost) FROM runs' library.db)"
    expect_equal 4 "$(grep -c ' shipped$' out)"
    printf '%s\n' '[solver prim]' 'command = examples/solver/prim {instance}' '[instances awkward]' >suite.ini
    awk -F , -v folder="$DATA/awkward" 'BEGIN { print "files = path.stp," } $2 == 0 { print "\"" folder "/" $1 "\"," }' \
        "$DATA/awkward/expected.csv" >>suite.ini
    write_path
    run_suite
    expect_equal 'feasible|1' "$(sql 'SELECT status, count(*) > 10 FROM runs GROUP BY 1')"
}

run_tests "$@"
