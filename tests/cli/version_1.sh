#!/usr/bin/env bash
# Version 1 wrote the files in data/v1. Every later version must open them, so they never change.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

prepare() {
    cp "$DATA"/v1/* .
    chmod u+w results.db
}

test_the_solution_is_valid() {
    expect_equal "valid, cost 4" "$(covsteiner verify "$DATA"/v1/roads.{stp,sol})"
}

test_the_database_gives_the_same_results_and_a_report() {
    prepare
    covsteiner query results.db --format csv \
        "SELECT $(head -n 1 results.csv | tr -d '\r') FROM results ORDER BY run_id" | cmp - results.csv
    expect_status 0 covsteiner report results.db --output report --only tables
    expect_text report/index.html roads.stp
    cmp results.db "$DATA/v1/results.db"
}

test_every_row_and_column_reaches_a_new_database() {
    prepare
    expect_status 0 covsteiner merge new.db results.db
    local table columns
    sqlite3 results.db "SELECT owner.name, group_concat(quote(col.name)) FROM sqlite_schema AS owner,
        pragma_table_info(owner.name) AS col WHERE owner.type = 'table' GROUP BY 1" | tr "'" '"' >tables
    expect_equal 17 "$(wc -l <tables)"
    while IFS='|' read -r table columns; do
        sqlite3 -quote results.db "SELECT $columns FROM $table" | sort >old
        [[ -s old ]] || fail "the fixture's $table is empty"
        sqlite3 -quote new.db "SELECT $columns FROM $table" | sort | diff old -
    done <tables
}

test_every_stored_instance_and_tree_is_read_and_checked() {
    prepare
    local id
    for id in $(sqlite3 results.db 'SELECT id FROM runs WHERE cost IS NOT NULL'); do
        expect_status 0 covsteiner draw --db results.db --run "$id" --output -
    done
    expect_text out "Bad Ems"
}

test_the_suite_asks_for_the_runs_that_the_database_has() {
    prepare
    expect_status 0 covsteiner run suite.ini --db results.db --mix-builds --json
    expect_equal "28 28" "$(jq -r '"\(.runs) \(.done_before)"' out)"
}

run_tests "$@"
