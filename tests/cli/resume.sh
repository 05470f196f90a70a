#!/usr/bin/env bash
# Running a suite again does what is missing, and no more.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# expect_new_runs N [OPTION...]
expect_new_runs() {
    run_suite --json "${@:2}"
    expect_equal "$1" "$(jq '.runs - .done_before' out)"
}

has_runs() {
    [[ -e results.db-wal && $(sql 'SELECT count(*) FROM runs' 2>/dev/null) -ge $1 ]]
}

has_lines() {
    [[ -e $2 && $(wc -l <"$2") -ge $1 ]]
}

test_an_edited_option_is_a_new_run() {
    write_small_suite
    expect_new_runs 19
    expect_new_runs 0
    sed -i 's/^algorithm = krs/&\nlambda_factor = 2.0 ; the default/' suite.ini
    expect_new_runs 0
    sed -i 's/2\.0/3/' suite.ini
    expect_new_runs 8
    expect_text err '8 runs that no suite asks for any more'
    expect_equal '24|16' "$(sql 'SELECT count(*), (SELECT count(*) FROM results) FROM runs')"
    sed -i 's/repetitions = 2/repetitions = 3/' suite.ini
    expect_new_runs 9
}

test_an_edited_file_or_program_is_a_new_run() {
    write_rival 'cat path.sol'
    expect_new_runs 1
    sed -i 's/$/\r/' path.stp
    expect_new_runs 0
    echo '# another version' >>rival
    expect_new_runs 1
    sed -i 's/E 1 2 4/E 1 2 3/' path.stp
    expect_new_runs 1
    expect_equal invalid "$(sql 'SELECT status FROM results')"
}

test_an_edited_source_of_a_generator_is_a_new_run() {
    covsteiner generate group-steiner vertices=20 groups=2 >source.stp
    printf '%s\n' '[instances a]' 'family = dummy-leaves' 'from = source.stp' '[solver gs]' >suite.ini
    expect_new_runs 1
    covsteiner generate group-steiner vertices=20 groups=3 >source.stp
    expect_new_runs 1
    expect_equal '3|2' "$(sql 'SELECT k, (SELECT count(*) FROM instance_files) FROM results')"
}

test_a_file_edited_under_way_is_not_stored_as_the_old_one() {
    write_rival 'cat path.sol; sed -i "s/E 1 2 4/E 1 2 3/" path.stp'
    expect_status 1 covsteiner run suite.ini --db results.db
    expect_text err 'path.stp: it changed while the suite ran'
    expect_equal 0 "$(sql 'SELECT count(*) FROM runs')"
}

test_failures_are_redone_only_on_request() {
    write_rival 'cat answer'
    echo '[solver gs]' >>suite.ini
    expect_new_runs 2
    cp path.sol answer
    expect_new_runs 0
    expect_new_runs 1 --retry-failed
    expect_equal '2|2' "$(sql 'SELECT count(*), count(cost) FROM runs')"
    expect_new_runs 0 --retry-failed
}

test_another_builds_runs_are_not_mixed_in_silently() {
    write_small_suite
    run_suite
    sql "UPDATE builds SET hash = 'another'"
    sed -i 's/repetitions = 2/repetitions = 3/' suite.ini
    expect_new_runs 9 --mix-builds
    expect_text err 'tables mix the runs of 2 builds'
    expect_equal 24 "$(sql 'SELECT count(*) FROM results')"
    expect_new_runs 19
    expect_text err '19 runs are from another build'
    expect_equal '24|1' "$(sql 'SELECT count(*), count(DISTINCT build_id) FROM current_runs')"
}

test_kill_9_loses_only_the_runs_under_way() {
    local least
    write_small_suite
    sed -i 's/repetitions = 2/repetitions = 4/' suite.ini
    printf '%s\n' '[instances last]' 'family = lp-gap' 'repetitions = 1' '[solver gate]' 'instances = last' \
        "command = sh -c 'until test -e open; do sleep 0.05; done'" >>suite.ini
    for least in 1 10 20; do
        covsteiner run suite.ini --db results.db --jobs 2 2>err &
        eventually has_runs $least
        kill -9 $!
        wait $! 2>/dev/null || true
        expect_equal ok "$(sql 'PRAGMA integrity_check')"
    done
    touch open
    run_suite
    expect_status 0 covsteiner run suite.ini --db whole.db
    expect_equal "$(contents whole.db)" "$(contents)"
}

test_a_full_disk_loses_only_the_run_under_way() {
    write_small_suite
    expect_status 1 bash -c 'ulimit -f 400; exec covsteiner run suite.ini --db results.db'
    expect_text err 'results.db: cannot write the database'
    expect_equal 'ok 1' "$(sql 'PRAGMA integrity_check; SELECT count(*) BETWEEN 1 AND 15 FROM runs' | xargs)"
    run_suite
    expect_status 0 covsteiner run suite.ini --db whole.db
    expect_equal "$(contents whole.db)" "$(contents)"
}

test_no_room_for_the_instance_is_not_the_solvers_fault() {
    write_rival 'cat path.sol'
    TMPDIR=missing expect_status 1 covsteiner run suite.ini --db results.db
    expect_text err 'cannot make a folder in missing'
    expect_new_runs 1
}

test_two_runners_do_each_run_once() {
    # shellcheck disable=SC2016
    write_rival 'echo "$2" >>seeds; until test "$(wc -l <seeds)" -ge 3; do sleep 0.02; done; cat path.sol' \
        'repetitions = 8'
    covsteiner run suite.ini --db results.db --jobs 2 2>other &
    run_suite --jobs 2
    expect_equal 0 "$(sql 'SELECT count(*) FROM missing_runs')"
    wait $!
    expect_equal "$(sql 'SELECT seed FROM runs' | sort)" "$(sort seeds)"
    expect_equal 8 "$(wc -l <seeds)"
}

test_a_runner_takes_over_from_one_that_dies() {
    write_rival 'echo >>started; mkdir first && sleep 600; cat path.sol' 'repetitions = 2'
    covsteiner run suite.ini --db results.db 2>other &
    local first=$!
    eventually test -d first
    covsteiner run suite.ini --db results.db 2>err &
    eventually has_lines 2 started
    kill -9 $first
    wait $! 2>/dev/null
    expect_equal 2 "$(sql 'SELECT count(cost) FROM runs')"
}

# expect_redone N: the suite has one run.
expect_redone() {
    run_suite --dry-run --json
    expect_equal $((1 - $1)) "$(jq .done_before out)"
}

test_every_file_that_a_command_names_belongs_to_the_solver() {
    write_rival 'cat path.sol'
    mkdir lib
    local -ra files=(rival 'my settings' inner.sh lib/a.sh)
    local file
    touch "${files[@]}" unrelated
    sed -i '/^command/d' suite.ini
    cat >>suite.ini <<'END'
command = /bin/sh rival "--config=my settings" 'sh inner.sh >>history' --log ./a.log {instance}
reads = lib/*.sh
writes = *.log
END
    run_suite
    for file in "${files[@]}"; do
        cp "$file" before
        echo '# edited' >>"$file"
        expect_redone 1
        cp before "$file"
    done
    echo more | tee unrelated history >a.log
    expect_redone 0
    rm lib/a.sh
    expect_status 2 covsteiner run suite.ini --dry-run
    expect_text err "suite.ini:6: no file matches 'lib/*.sh'"
}

test_an_argument_that_the_solver_writes_is_pointed_out() {
    # shellcheck disable=SC2016
    write_rival 'echo started >>"$3"; cat path.sol'
    sed -i 's/{seed}/& notes/' suite.ini
    run_suite
    expect_text err 'notes changed while the suite ran'
    echo 'writes = notes' >>suite.ini
    run_suite
    expect_no_text err 'changed while'
    expect_redone 0
}

# Slurm signals the processes of a job one after another.
test_an_answer_to_a_signal_that_reaches_the_runner_later_is_not_stored() {
    local ending
    for ending in 'cat path.sol; exit 0' 'exit 143'; do
        rm -f started
        write_rival "trap '$ending' TERM; echo \$\$ >started; sleep 60 & wait"
        covsteiner run suite.ini --db results.db 2>err &
        eventually test -s started
        kill -TERM "$(<started)"
        sleep 0.03
        kill -TERM $!
        wait $! || true
        expect_equal 0 "$(sql 'SELECT count(*) FROM runs')"
    done
}

run_tests "$@"
