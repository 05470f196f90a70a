#!/usr/bin/env bash
# What a user adds to a database, or edits in it, outlasts every command.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

if ! sqlite3 :memory: 'CREATE TABLE probe (x INT) STRICT' 2>/dev/null; then
    echo "skipped: these tests edit a database of version 1 with a shell of SQLite 3.37 or later"
    exit 77
fi

# start_from VERSION
start_from() {
    cp "$DATA/v$1"/* .
    chmod u+w results.db
}

# for_each_table SQL [DATABASE]: with @ for the table's name.
for_each_table() {
    sql "SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY name" "${2:-}" |
        while read -r table; do echo "${1//@/$table};"; done | sqlite3 -bail "${2:-results.db}"
}

upgrade() {
    expect_status 0 covsteiner merge results.db results.db
    expect_equal ok "$(sql 'PRAGMA integrity_check; PRAGMA foreign_key_check')"
}

test_a_column_on_every_table_outlasts_upgrade_run_and_merge() {
    local version database table count
    local -r notes="SELECT '@', count(*) FROM @ WHERE \"my \"\"note\" = 'of @' HAVING count(*) > 0"
    for version in 1 2; do
        start_from $version
        for_each_table "ALTER TABLE @ ADD \"my \"\"note\" TEXT; UPDATE @ SET \"my \"\"note\" = 'of @'"
        for_each_table "$notes" >before
        run_suite --mix-builds
        expect_status 0 covsteiner merge "new-$version.db" results.db --mix-builds
        for database in results.db "new-$version.db"; do
            while IFS='|' read -r table count; do
                expect_equal "$table|$count" "$(sql "${notes//@/$table}" "$database")"
            done <before
        done
        run_suite
        expect_equal 0 "$(sql 'SELECT count(*) FROM missing_runs')"
    done
}

# Each table gets every name that any table or view has for a column. ALTER TABLE would take minutes.
add_every_name() {
    sql "CREATE TEMP TABLE names AS SELECT DISTINCT col.name AS word FROM sqlite_schema AS owner,
            pragma_table_info(owner.name) AS col UNION VALUES ('note'), ('series'), ('panel'), ('gap');
        CREATE TEMP TABLE added AS SELECT owner.name, group_concat(printf('\"%s\" DEFAULT 7,', word), '') AS list
        FROM sqlite_schema AS owner, names WHERE type = 'table'
            AND word NOT IN (SELECT name FROM pragma_table_info(owner.name)) GROUP BY 1;
        CREATE TEMP TABLE places AS SELECT name, min(at) AS at FROM (
            SELECT name, nullif(instr(sql, char(10) || '    ' || value), 0) AS at FROM sqlite_schema,
            json_each('[\"PRIMARY\", \"UNIQUE\", \"FOREIGN\", \"CHECK\", \"CONSTRAINT\"]')) GROUP BY 1;
        PRAGMA writable_schema = ON;
        UPDATE sqlite_schema AS edited SET sql = substr(sql, 1, at) || list || substr(sql, at)
        FROM added JOIN places USING (name) WHERE added.name = edited.name"
}

# outputs DATABASE
outputs() {
    expect_status 0 covsteiner run "$DATA/report/everything.ini" --db "$1" --json
    jq '.runs - .done_before' out
    expect_status 0 covsteiner report "$1" --output tables --only tables
    cat tables/*.csv
    local name
    for name in results trace runs; do
        covsteiner query "$1" $name --format csv
    done
    covsteiner query "$1" trace --where 'k > 1' --format csv
    covsteiner replay "$1" 1
    covsteiner draw --db "$1" --run 1 --output -
}

test_no_name_of_a_column_changes_a_result() {
    expect_status 0 covsteiner run "$DATA/report/everything.ini" --db results.db
    outputs results.db >before
    add_every_name
    outputs results.db >after
    diff before after
    expect_equal $'optimum\n7' "$(covsteiner query results.db 'SELECT DISTINCT optimum FROM instances' --format csv)"
    sql 'PRAGMA foreign_keys = ON; DELETE FROM runs WHERE id > 1; DELETE FROM chip_games; DELETE FROM suites'
    expect_status 0 covsteiner merge new.db results.db
}

test_a_run_that_is_done_again_keeps_its_notes_and_what_refers_to_it() {
    write_rival 'test -e mended && cat path.sol'
    run_suite
    sql "ALTER TABLE runs ADD note TEXT; UPDATE runs SET note = 'flaky';
        CREATE TABLE remarks_on (run REFERENCES runs ON DELETE CASCADE, suite REFERENCES suites);
        INSERT INTO remarks_on VALUES (1, 'suite')"
    cp results.db all.db
    touch mended
    run_suite --retry-failed
    local -r kept='SELECT status, note, run FROM runs, remarks_on'
    expect_equal 'feasible|flaky|1' "$(sql "$kept")"

    echo '; edited' >>suite.ini
    expect_status 0 covsteiner run suite.ini --db shard.db
    sql "ALTER TABLE runs ADD note TEXT DEFAULT 'other'; ALTER TABLE runs ADD seen DEFAULT '007';
        CREATE TABLE mine (x); CREATE VIEW cheap AS SELECT 1" shard.db
    expect_status 0 covsteiner merge all.db shard.db --update
    expect_text err 'shard.db: your table mine stays there'
    expect_text err 'your view cheap stays there'
    expect_equal $'feasible|flaky|1\n007' "$(sql "$kept; SELECT seen FROM runs" all.db)"
}

test_the_upgrade_keeps_constraints_indexes_and_triggers() {
    start_from 1
    sql "ALTER TABLE iterations ADD [odd, (name] INT NOT NULL DEFAULT 3 /* ), */ CHECK ([odd, (name] IN (3, 4));
        ALTER TABLE iterations ADD twice REAL AS (2 * cost);
        ALTER TABLE iterations ADD code ANY; UPDATE iterations SET code = '007';
        CREATE INDEX by_code ON iterations (code);
        CREATE TABLE audit (n INT, run_id REFERENCES runs ON DELETE CASCADE);
        INSERT INTO audit SELECT 0, min(id) FROM runs;
        CREATE TRIGGER counting AFTER INSERT ON Iterations BEGIN UPDATE audit SET n = n + 1; END;
        CREATE VIEW mine AS SELECT DISTINCT code, twice = 2 * cost, \"odd, (name\" FROM iterations;
        CREATE VIEW broken AS SELECT * FROM nowhere"
    upgrade
    expect_no_text err renames
    expect_equal $'007|1|3\n0' "$(sql 'SELECT * FROM mine; SELECT n FROM audit')"
    expect_equal 007 "$(sql 'SELECT DISTINCT code FROM iterations INDEXED BY by_code')"
    if sql 'UPDATE iterations SET [odd, (name] = 5' 2>err; then fail 'the CHECK is gone'; fi
    covsteiner generate staircase levels=2 >stairs.stp
    expect_status 0 covsteiner solve stairs.stp --db results.db --json
    expect_equal "$(jq '.iterations | length' out)" "$(sql 'SELECT n FROM audit')"
}

test_a_name_that_the_new_version_needs_is_freed_with_a_message() {
    start_from 1
    sql "ALTER TABLE instances ADD Total_Cost TEXT; ALTER TABLE instances ADD total_cost_user INT;
        UPDATE instances SET total_cost = 'mine';
        CREATE TABLE Stages (x); INSERT INTO stages VALUES (7);
        CREATE INDEX bound_improvements ON runs (cost);
        CREATE VIEW pairs AS SELECT DISTINCT total_cost, x FROM instances, stages;
        DROP VIEW missing_runs; CREATE VIEW \"Missing_Runs\" AS SELECT 8 AS eight;
        CREATE TRIGGER redirect INSTEAD OF INSERT ON missing_runs BEGIN INSERT INTO stages VALUES (new.eight); END"
    cp results.db before
    expect_status 0 covsteiner query results.db 'SELECT eight FROM missing_runs_user'
    expect_text err 'the upgraded copy that is read renames your view missing_runs to missing_runs_user'
    cmp before results.db
    upgrade
    expect_text err 'the upgrade renames your column instances.total_cost to total_cost_user_user'
    expect_text err 'your table stages to stages_user'
    expect_text err 'your index bound_improvements to bound_improvements_user'
    expect_text err 'your view missing_runs to missing_runs_user'
    expect_equal $'mine|7\nmine|9' "$(sql 'INSERT INTO missing_runs_user VALUES (9); SELECT * FROM pairs ORDER BY x')"
    expect_equal 1 "$(sql 'SELECT count(run_key) = 0 FROM missing_runs')"
}

test_an_edit_to_what_this_version_does_not_change_stays() {
    start_from 2
    sql 'DROP INDEX runs_by_instance; CREATE INDEX runs_by_instance ON runs (instance_id, cost)'
    upgrade
    expect_no_text err renames
    expect_equal 2 "$(sql "SELECT count(*) FROM pragma_index_info('runs_by_instance')")"
}

run_tests "$@"
