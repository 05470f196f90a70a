# shellcheck shell=bash
# What every later program must do with the files in data/v$VERSION, whose database has $TABLES
# tables and whose suite asks for $RUNS runs and games.

# shellcheck source=cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/cli.sh"

readonly FROZEN=$DATA/v$VERSION

prepare() {
    cp "$FROZEN"/* .
    chmod u+w results.db
}

definitions() {
    sqlite3 "$1" 'SELECT type, name, sql FROM sqlite_schema ORDER BY name; PRAGMA user_version'
}

test_the_solution_is_valid() {
    expect_equal "valid, cost 4" "$(covsteiner verify "$FROZEN"/roads.{stp,sol})"
}

test_the_database_gives_the_same_results_and_a_report() {
    prepare
    covsteiner query results.db --format csv \
        "SELECT $(head -n 1 results.csv | tr -d '\r') FROM results ORDER BY run_id" | cmp - results.csv
    expect_status 0 covsteiner report results.db --output report --only tables
    expect_text report/index.html roads.stp
    cmp results.db "$FROZEN/results.db"
}

# expect_same_rows OLD NEW: in each table and column that OLD has.
expect_same_rows() {
    local table columns
    sqlite3 "$1" "SELECT owner.name, group_concat(quote(col.name)) FROM sqlite_schema AS owner,
        pragma_table_info(owner.name) AS col WHERE owner.type = 'table' GROUP BY 1" | tr "'" '"' >tables
    expect_equal "$TABLES" "$(wc -l <tables)"
    while IFS='|' read -r table columns; do
        sqlite3 -quote "$1" "SELECT $columns FROM $table" | sort >old
        [[ -s old ]] || fail "the fixture's $table is empty"
        sqlite3 -quote "$2" "SELECT $columns FROM $table" | sort | diff old -
    done <tables
}

test_writing_upgrades_it_to_what_a_new_database_is() {
    prepare
    expect_status 0 covsteiner chip --groups 2 --chips 2 --db new.db
    cp results.db old.db
    expect_status 0 covsteiner merge results.db results.db
    diff <(definitions new.db) <(definitions results.db)
    expect_equal ok "$(sqlite3 results.db 'PRAGMA integrity_check; PRAGMA foreign_key_check')"
    expect_same_rows old.db results.db
}

test_every_row_and_column_reaches_a_new_database() {
    prepare
    expect_status 0 covsteiner merge new.db results.db
    expect_same_rows results.db new.db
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
    expect_equal "$RUNS $RUNS" "$(jq -r '"\(.runs) \(.done_before)"' out)"
}

test_a_suite_that_was_cut_short_resumes() {
    prepare
    sqlite3 results.db "PRAGMA foreign_keys = ON; DELETE FROM runs WHERE solver = 'paper algorithm=gs'"
    expect_status 0 covsteiner run suite.ini --db results.db --mix-builds --json
    local -r trees="SELECT key, solution FROM runs WHERE solver = 'paper algorithm=gs' ORDER BY key"
    cp "$FROZEN/results.db" old.db
    diff <(sqlite3 old.db "$trees") <(sqlite3 results.db "$trees")
    expect_equal "$(sqlite3 old.db "$trees" | grep -c VALUE)" "$(jq '.runs - .done_before' out)"
}
