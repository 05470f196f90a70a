#!/usr/bin/env bash
# `make test-slurm`: submit, on the Slurm that private_cluster.sh has started.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
# shellcheck source=../support/shards.sh
source "$SOURCE_DIR/tests/support/shards.sh"

grep -qsx ClusterName=covsteiner "${SLURM_CONF:-}" || fail "run this through make test-slurm"

# submit ARGUMENT...: returns when the queue is empty, with the ids in `array` and `merge`.
submit() {
    local -ri deadline=$((SECONDS + 240))
    expect_status 0 covsteiner submit "$@"
    { read -r _ array && read -r _ merge; } <out
    while [[ -n $(squeue --noheader) ]]; do
        ((SECONDS < deadline)) || fail "jobs are still queued: $(squeue)"
        sleep 0.5
    done
}

# states ID
states() {
    squeue --noheader --states=all --array --jobs="$1" --format=%T | sort | xargs
}

test_merged_shards_give_the_tables_of_one_job() {
    local -r odd=$'a b\'"$(x);*%j'
    write_suite "$odd"
    submit "$odd/mixed.ini" --db "$odd/$odd.db" --shards 3 --jobs 2 -- --time=10
    expect_equal "COMPLETED COMPLETED COMPLETED, COMPLETED" "$(states "$array"), $(states "$merge")"
    expect_text "$odd/$odd.db.shards/${array}_2.log" "0 done before"
    expect_text "$odd/$odd.db.shards/$merge.log" "0 already there"
    expect_status 0 covsteiner run "$odd/mixed.ini" --db local.db
    expect_same_tables local.db "$odd/$odd.db"

    cp "$odd/$odd.db" before
    submit "$odd/mixed.ini" --db "$odd/$odd.db" --shards 3
    expect_equal COMPLETED "$(states "$merge")"
    cmp "$odd/$odd.db" before
}

test_a_failed_task_cancels_the_merge_and_submitting_again_finishes() {
    local -r db='back\slash%j.db'
    write_suite .
    mkdir "$db.shards"
    echo "not a database" >"$db.shards/1-of-2.db"
    submit mixed.ini --db "$db" --shards 2
    expect_equal "COMPLETED FAILED, CANCELLED" "$(states "$array"), $(states "$merge")"
    expect_text "$db.shards/all.log" "not a covsteiner database"
    [[ ! -e $db ]] || fail "half the shards were merged"
    rm "$db.shards/1-of-2.db"
    submit mixed.ini --db "$db" --shards 2
    expect_equal 0 "$(sqlite3 "$db" 'SELECT count(*) FROM missing_runs')"
}

test_an_edited_suite_and_retried_failures_reach_the_database() {
    printf '#!/bin/sh\ntest -e mended && exec "%s" solve -\n' "$BUILD_DIR/covsteiner" >rival
    chmod +x rival
    printf '[instances a]\nfamily = staircase\n[solver rival]\ncommand = ./rival {instance}\n' >a.ini
    submit a.ini --db a.db --shards 2
    expect_equal crashed "$(sqlite3 a.db 'SELECT status FROM results')"
    touch mended
    printf '[solver ours]\nalgorithm = exact\n' >>a.ini
    submit a.ini --db a.db --shards 2 --retry-failed
    expect_equal $'feasible\noptimal' "$(sqlite3 a.db 'SELECT status FROM results ORDER BY 1')"
}

test_an_answer_cut_short_by_scancel_is_not_stored() {
    printf '#!/bin/sh\n"%s" solve - >tree\ntrap "cat tree; exit" TERM\ntouch started\nsleep 100 & wait\n' \
        "$BUILD_DIR/covsteiner" >rival
    chmod +x rival
    printf '[instances a]\nfamily = staircase\n[solver rival]\ncommand = ./rival {instance}\n' >a.ini
    { until [[ -e started ]]; do sleep 0.2; done && scancel --name=covsteiner; } &
    submit a.ini --db a.db --shards 1
    expect_equal 0 "$(sqlite3 a.db.shards/0-of-1.db 'SELECT count(*) FROM runs')"
}

test_what_slurm_refuses_is_reported() {
    write_suite .
    expect_status 1 covsteiner submit mixed.ini --db a.db -- --partition=none
    expect_text err "invalid partition"
    expect_status 2 covsteiner submit mixed.ini --db a.db --shards 1501
    expect_text err "MaxArraySize of 1500"
}

run_tests "$@"
