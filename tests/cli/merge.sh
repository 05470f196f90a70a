#!/usr/bin/env bash
# merge: shards add up to the whole, and a conflict changes nothing.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"
# shellcheck source=../support/shards.sh
source "$SOURCE_DIR/tests/support/shards.sh"

made=$(mktemp -d)
trap 'rm -rf "$made"' EXIT

# Gives the test whole.db, and the shards 0.db, 1.db and 2.db.
prepare() {
    local -i i
    if [[ ! -e $made/2.db ]]; then
        write_suite "$made"
        expect_status 0 covsteiner run "$made/mixed.ini" --db "$made/whole.db"
        for i in 0 1 2; do
            expect_status 0 covsteiner run "$made/mixed.ini" --db "$made/$i.db" --shard "$i/3"
        done
    fi
    cp "$made"/* .
}

# row_counts DB: of every table, so that one which merge forgets is noticed.
row_counts() {
    sqlite3 "$1" "SELECT printf('SELECT %Q, count(*) FROM %s;', name, name) FROM sqlite_schema
                  WHERE type = 'table' ORDER BY name" | sqlite3 "$1"
}

# edit SQL: makes edited.db from whole.db.
edit() {
    cp whole.db edited.db
    sqlite3 edited.db "PRAGMA foreign_keys = ON; $1"
}

test_tables_are_the_same_for_one_job_two_jobs_and_shards_in_any_order() {
    prepare
    expect_status 0 covsteiner run mixed.ini --db two.db --jobs 2
    expect_same_tables whole.db two.db
    expect_status 0 covsteiner merge merged.db 2.db 0.db 1.db
    expect_same_tables whole.db merged.db
    expect_equal "$(row_counts whole.db)" "$(row_counts merged.db)"
    expect_equal "" "$(row_counts merged.db | sed -n '/|0$/p')"
    expect_equal "" "$(sqlite3 merged.db 'PRAGMA foreign_key_check')"
}

test_merged_runs_are_done_and_replay() {
    prepare
    expect_status 0 covsteiner merge merged.db 1.db 2.db
    expect_text err "the suites still lack"
    expect_status 0 covsteiner merge merged.db 0.db
    expect_equal 0 "$(covsteiner run mixed.ini --db merged.db --dry-run --json 2>err | jq .to_do)"
    expect_status 0 covsteiner replay merged.db \
        "$(sqlite3 merged.db 'SELECT max(id) FROM runs JOIN instance_files USING (instance_id)')"
}

test_merging_again_changes_no_byte() {
    prepare
    expect_status 0 covsteiner merge merged.db 0.db 1.db 2.db 1.db
    cp merged.db before
    expect_status 0 covsteiner merge merged.db ./*.db
    expect_text out "runs: 0 added, 0 replaced"
    cmp merged.db before
    cmp 0.db "$made/0.db"
}

test_time_memory_and_machine_are_no_conflict() {
    prepare
    edit "UPDATE runs SET seconds = 9, peak_memory = 9, finished_at = ''; UPDATE machines SET cores = 99;
          UPDATE improvements SET seconds = 9"
    expect_status 0 covsteiner merge whole.db edited.db
    expect_equal 0 "$(sqlite3 whole.db 'SELECT count(*) FROM runs WHERE seconds = 9')"
}

# expect_conflict TEXT SQL
expect_conflict() {
    edit "$2"
    cp 0.db merged.db
    expect_status 1 covsteiner merge merged.db 1.db 2.db edited.db
    expect_text err "$1"
    cmp merged.db 0.db
}

test_a_conflict_is_named_and_leaves_the_output_as_it_was() {
    prepare
    local -r last='(SELECT max(run_id) FROM iterations)'
    expect_conflict "runs: cost is 123456 in edited.db" "UPDATE runs SET cost = 123456 WHERE id = $last"
    expect_conflict "runs: solution in edited.db differs" "UPDATE runs SET solution = solution || ' '"
    expect_conflict "iterations: attempt 1, iteration 1: lp_value" \
        "UPDATE iterations SET lp_value = lp_value * (1 + 1e-15) WHERE run_id = $last"
    expect_conflict "group_number 1: only in" "DELETE FROM iteration_groups WHERE group_number = 1"
    expect_conflict "chip_rounds: round 1: chips_left" "UPDATE chip_rounds SET chips_left = 999"
    expect_conflict "instances: n is" "UPDATE instances SET n = n + 1"
    expect_conflict "suite 'mixed' conflicts" "UPDATE suites SET text = text || ';'"
    expect_conflict "solver 'paper algorithm=gkr', run_key '" "UPDATE suite_runs SET run_key = 'other'"
    expect_conflict "value is 2" "UPDATE published_values SET value = 2"
}

test_a_failure_makes_no_output() {
    prepare
    edit "UPDATE runs SET cost = cost + 1"
    expect_status 1 covsteiner merge new.db whole.db edited.db
    expect_text err "conflicts with whole.db"
    expect_status 2 covsteiner merge new.db whole.db missing.db
    expect_status 2 covsteiner merge new.db whole.db mixed.ini
    expect_status 2 covsteiner merge new.db new.db
    head -c 20000 whole.db >cut.db
    expect_status 2 covsteiner merge new.db cut.db
    (ulimit -f 200 && expect_status 1 covsteiner merge new.db whole.db)
    expect_equal "" "$(find . -name 'new.db*')"
    : >empty.db
    expect_status 1 covsteiner merge empty.db whole.db edited.db
    [[ ! -s empty.db ]] || fail "an empty output was changed"
}

test_update_replaces_failures_and_suites_but_no_answer() {
    prepare
    edit "UPDATE runs SET status = 'timeout', cost = NULL WHERE id = 1; UPDATE suites SET text = ''"
    cp edited.db merged.db
    expect_status 1 covsteiner merge merged.db whole.db
    expect_status 1 covsteiner merge --update merged.db edited.db whole.db
    expect_status 0 covsteiner merge --update merged.db whole.db
    expect_text out "runs: 0 added, 1 replaced"
    expect_same_tables whole.db merged.db
    expect_equal "$(row_counts whole.db)" "$(row_counts merged.db)"
    expect_status 1 covsteiner merge --update merged.db edited.db
}

test_builds_are_never_mixed_silently() {
    prepare
    sqlite3 1.db "UPDATE builds SET hash = 'another'"
    expect_status 1 covsteiner merge merged.db 0.db 1.db
    expect_text err "another build"
    expect_status 0 covsteiner merge 0.db 1.db
    expect_text err "left out of tables"
    expect_equal another "$(sqlite3 0.db 'SELECT hash FROM builds WHERE in_use')"
    expect_status 0 covsteiner merge --mix-builds merged.db 0.db 1.db 2.db
    expect_text err "tables mix the runs of 2 builds"
    expect_equal 0 "$(sqlite3 merged.db 'SELECT count(*) FROM missing_runs')"
}

run_tests "$@"
