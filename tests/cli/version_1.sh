#!/usr/bin/env bash
# Version 1 wrote the files in data/v1. Every later version must open them, so they never change.
readonly VERSION=1 TABLES=17 RUNS=28
# shellcheck source=../support/frozen.sh
source "$(dirname "$0")/../support/frozen.sh"

# The list holds the header that 1.0.0 printed for each name. Scripts read columns by position too.
test_every_name_keeps_its_columns_in_their_places() {
    local name columns header
    while read -r name columns; do
        expect_status 0 covsteiner query "$FROZEN/results.db" "$name" --format csv
        header=$(head -n 1 out)
        [[ $header, == "$columns",* ]] || fail "$name had $columns, and now has $header"
    done <"$DATA/columns-1.0.0.txt"
}

test_the_upgrade_keeps_what_a_user_added() {
    prepare
    sqlite3 results.db "ALTER TABLE runs ADD COLUMN note TEXT; UPDATE runs SET note = 'seen';
        CREATE TABLE mine AS SELECT 7 AS seven; CREATE VIEW pairs AS SELECT note, seven FROM runs, mine"
    expect_status 0 covsteiner solve roads.stp --db results.db
    expect_equal 'seen|7' "$(sqlite3 results.db 'SELECT * FROM pairs WHERE note NOTNULL LIMIT 1')"
}

test_the_upgrade_escapes_names_that_are_not_utf8() {
    prepare
    sqlite3 results.db "UPDATE instances SET name = CAST(x'e9' AS TEXT) WHERE family IS NULL;
        UPDATE suites SET name = CAST(x'fc' AS TEXT); UPDATE suite_runs SET suite = CAST(x'fc' AS TEXT);
        UPDATE suite_games SET suite = CAST(x'fc' AS TEXT), section = 'é';
        UPDATE published_values SET suite = CAST(x'fc' AS TEXT)"
    expect_status 0 covsteiner merge results.db results.db
    expect_equal '\xe9|\xfc|é' "$(sqlite3 results.db "PRAGMA foreign_key_check;
        SELECT DISTINCT name, suite, section FROM instances, suite_games WHERE family IS NULL")"
}

test_a_damaged_database_is_not_upgraded() {
    prepare
    local offset
    offset=$(sqlite3 results.db "SELECT (rootpage - 1) * page_size FROM sqlite_schema, pragma_page_size
        WHERE name = 'improvements'")
    printf scribbled | dd of=results.db bs=1 seek="$offset" conv=notrunc status=none
    cp results.db before
    expect_status 2 covsteiner solve roads.stp --db results.db
    expect_text err 'the database is corrupt'
    cmp before results.db
}

test_reading_leaves_a_read_only_database_as_it_is() {
    prepare
    chmod a-w results.db
    expect_status 0 covsteiner query results.db 'SELECT count(*) FROM bound_improvements'
    expect_status 2 covsteiner query results.db 'DELETE FROM runs'
    expect_status 0 covsteiner run suite.ini --db results.db --dry-run
    expect_status 0 covsteiner merge new.db results.db
    expect_status 1 covsteiner solve roads.stp --db results.db
    cmp results.db "$DATA/v1/results.db"
}

test_every_run_replays_and_the_parts_that_changed_are_named() {
    prepare
    local id algorithm
    while IFS='|' read -r id algorithm; do
        expect_status 0 covsteiner replay results.db "$id"
        case $algorithm in
        exact | union) grep -q "^$algorithm  *has changed since 1.0.0" out || fail "$(<out)" ;;
        greedy) expect_text out 'polish             has changed since 1.0.0' ;;
        *) expect_text out 'iterations         identical' ;;
        esac
    done < <(sqlite3 results.db 'SELECT id, algorithm FROM runs WHERE cost NOTNULL')
}

test_a_change_since_then_excuses_only_its_own_part() {
    prepare
    local id
    id=$(sqlite3 results.db "SELECT min(id) FROM runs WHERE algorithm = 'gs'")
    sqlite3 results.db "UPDATE runs SET lower_bound = 0.5"
    expect_status 0 covsteiner replay results.db "$id"
    expect_text out 'the lower bound    has changed since 1.0.0: 0.5'
    sqlite3 results.db "UPDATE runs SET lower_bound = cost + 1"
    expect_status 1 covsteiner replay results.db "$id"
    expect_text out 'differs: lower_bound'
    sqlite3 results.db "UPDATE runs SET lower_bound = 0.5, solution = 'VALUE 0' WHERE cost NOTNULL"
    expect_status 1 covsteiner replay results.db "$id"
    expect_text out 'solution in the log differs'
}

if ! sqlite3 :memory: 'CREATE TABLE probe (x INT) STRICT' 2>/dev/null; then
    echo "skipped: these tests read the fixture with a shell of SQLite 3.37 or later"
    exit 77
fi
run_tests "$@"
