#!/usr/bin/env bash
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

log_staircase() {
    covsteiner generate staircase levels=2 >staircase.stp
    covsteiner solve staircase.stp --db results.db >/dev/null 2>&1
}

# expect_rows EXPECTED ARGUMENT...: the CSV of a query, with | for each line break.
expect_rows() {
    expect_status 0 covsteiner query results.db "${@:2}" --format csv
    expect_equal "$1" "$(paste -sd '|' out)"
}

test_five_formats() {
    log_staircase
    local -r sql="SELECT 'a_b' AS name, 1.5 AS cost UNION ALL SELECT NULL, 10.25"
    expect_rows 'name,cost|a_b,1.5|,10.25' "$sql"
    expect_equal $'name   cost\n----  -----\na_b    1.50\n      10.25' "$(covsteiner query results.db "$sql")"
    expect_equal '[{"name":"a_b","cost":1.5},{"name":null,"cost":10.25}]' \
        "$(covsteiner query results.db "$sql" --format json | jq -c .)"
    expect_status 0 covsteiner query results.db "$sql" --format markdown
    expect_text out '| ---- | ----: |'
    expect_text out '| a\_b  |  1.50 |'
    expect_status 0 covsteiner query results.db "$sql" --format latex
    expect_text out '\begin{tabular}{lr}'
    expect_text out 'a\_b & 1.50'
}

# The doubles nearest to 0.735, 1.80625 and 1.005 lie below them.
test_a_decimal_half_rounds_away_from_zero_in_every_sqlite() {
    log_staircase
    expect_rows 'a,b,c,d,e,f,g|0.74,-1.8063,3,1.01,0,4503599627370497,' "SELECT round(0.735, 2) a,
        round(-1.80625, 4) b, round(2.5) c, round(1.005 - 1e-15, 2) d, round(-0.0004, 2) e,
        CAST(round(4503599627370497.0) AS INT) f, round(NULL, 1) g"
    expect_rows 'a,b,c|0.74,1240000,100' \
        'SELECT significant(0.735, 2) a, significant(1235000, 3) b, significant(99.95, 3) c'
    expect_rows 'a|"0.74% x  1.01 1,234 1.01e+00 1.01 0.74"' "SELECT printf('%.2f%% %s %*.*f %,d %.2e %.3g %.2f',
        0.735, 'x', 5, 2, 1.005, 1234, 1.005 - 1e-15, 1.005 - 1e-15, '0.735') a"
}

test_printf_is_otherwise_sqlites() {
    log_staircase
    local -r sql="SELECT printf('%5d|%-5d|%05d|%x|%lld|%.2s|%!4s|%q|%Q|%w|%.3c|%+.1f|%g|%s|%d%', 1, 2, 3, 255,
        1 << 40, 'abc', 'é', 'it''s', NULL, 'w', 'λx', 2, 1e20, NULL) AS a"
    expect_rows "a|$(sqlite3 results.db "$sql")" "$sql"
}

test_latex_fits_the_page() {
    log_staircase
    expect_status 0 covsteiner query results.db "
        WITH RECURSIVE numbers (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM numbers WHERE i < 50)
        SELECT i FROM numbers" --format latex
    expect_equal 2 "$(grep -c toprule out)"
    expect_equal "$(seq 50)" "$(grep -o '^[0-9]\+' out)"
    expect_status 0 covsteiner query results.db "SELECT replace(hex(zeroblob(60)), '00', 'a=b')" --format latex
    expect_text out '\linewidth}{\raggedright a=\allowbreak{}ba='
}

# query_steps DB SQL: the work that SQLite does for it, which no load on the machine changes.
query_steps() {
    sqlite3 "$1" '.stats on' "$2" | sed -n 's/^Virtual Machine Steps: *//p'
}

test_the_views_take_linear_work() {
    local size query
    for size in 50 200; do
        printf '%s\n' '[instances paths]' 'family = k-mst' 'vertices = 4' 'requirement = 2' \
            "repetitions = $size" '[solver greedy]' 'algorithm = greedy' >suite.ini
        expect_status 0 covsteiner run suite.ini --db "$size.db"
    done
    for query in 'SELECT * FROM results ORDER BY ratio' \
        'SELECT solver, avg(ratio) FROM results GROUP BY solver' \
        'SELECT rank() OVER (PARTITION BY instance_id ORDER BY ratio) FROM results' \
        'SELECT sum(a.ratio - b.ratio) FROM results AS a JOIN results AS b USING (instance_id)'; do
        (($(query_steps 200.db "$query") < 5 * $(query_steps 50.db "$query"))) ||
            fail "four times the runs take over five times the steps: $query"
    done
}

test_a_run_that_died_before_it_had_its_instance_is_in_the_views() {
    log_staircase
    sqlite3 results.db "UPDATE runs SET instance_id = NULL, status = 'memout', cost = NULL,
                                        lower_bound = NULL"
    expect_rows 'status,reference|memout,' 'SELECT status, reference FROM results'
}

test_no_rows_keep_their_header() {
    log_staircase
    expect_rows 'id' 'SELECT id FROM runs WHERE 0'
    expect_equal '[]' "$(covsteiner query results.db 'SELECT id FROM runs WHERE 0' --format json)"
}

test_json_keeps_every_digit_and_every_column() {
    log_staircase
    expect_equal '[{"x": 0.30000000000000004, "x:2": 9007199254740993}]' \
        "$(covsteiner query results.db 'SELECT 0.1 + 0.2 AS x, 9007199254740993 AS x' --format json)"
}

# The staircase's requirement falls from 25 to 5 to 1.
test_named_queries_take_parameters() {
    log_staircase
    expect_rows 'run,group_number,iteration,rounding_case,class,requirement_before|1,1,3,I,G1,1' covered run=1
    expect_equal 3 "$(covsteiner query results.db iterations --format json | jq length)"
    expect_equal 0 "$(covsteiner query results.db iterations run=2 --format json | jq length)"
    expect_status 2 covsteiner query results.db iterations rnu=1
    expect_text err "'rnu=1' sets no parameter"
}

test_a_parameter_stays_text() {
    log_staircase
    expect_rows "x|a' OR 1 --" 'SELECT :x AS x' "x=a' OR 1 --"
}

test_standard_input() {
    log_staircase
    expect_rows 'k|1' - <<<$'-- groups\nSELECT k FROM instances;\n'
}

test_mistakes_are_named() {
    log_staircase
    expect_status 2 covsteiner query results.db ratois
    expect_text err "the nearest is 'ratios'"
    expect_status 2 covsteiner query results.db 'SELECT costs FROM runs'
    expect_text err 'no such column: costs'
    expect_status 2 covsteiner query results.db 'SELECT :limit'
    expect_text err 'needs limit=VALUE'
    expect_status 2 covsteiner query absent.db runs
    expect_text err absent.db
    [[ ! -e absent.db ]] || fail "query made a database"
}

test_cannot_write() {
    log_staircase
    cp results.db before.db
    local sql
    for sql in 'DELETE FROM runs' 'DROP VIEW ratios' 'UPDATE runs SET cost = 0' \
        'SELECT 1; DELETE FROM runs' 'WITH one AS (SELECT 1) DELETE FROM runs' \
        'PRAGMA user_version = 2' 'PRAGMA journal_mode = WAL' "ATTACH 'other.db' AS other" \
        "VACUUM INTO 'other.db'" 'CREATE TABLE extra (x)'; do
        expect_status 2 covsteiner query results.db "$sql"
        expect_text err 'cannot write'
    done
    cmp results.db before.db
    expect_equal 'before.db err out results.db staircase.stp' "$(echo *)"
}

test_a_full_disk_is_a_failure() {
    log_staircase
    expect_status 1 bash -c 'covsteiner query results.db runs >/dev/full'
}

test_every_listed_name_can_be_queried() {
    log_staircase
    expect_status 0 covsteiner query results.db --format json
    local -a names
    mapfile -t names < <(jq -r 'map(select(.kind != "step" or (.name | startswith("lambda."))).name)[]' out)
    local name
    for name in trials gs_ratios lambda lambda.swept results stored.runs timings; do
        [[ " ${names[*]} " == *" $name "* ]] || fail "$name is not listed"
    done
    for name in "${names[@]}"; do
        expect_status 0 covsteiner query results.db "$name"
    done
    expect_rows 'k,max_requirement|1,25' 'SELECT k, max_requirement FROM gs_ratios'
    expect_status 0 covsteiner query results.db lambda.points --format csv
    expect_text out panel,place,series,x,y
    expect_status 2 covsteiner query results.db varied
    expect_text err 'epsilon.varied or lambda.varied'
}

test_the_shell_and_python_give_the_same_rows() {
    expect_status 0 covsteiner run "$DATA/report/everything.ini" --db results.db
    local -r extension=$BUILD_DIR/covsteiner-sql.so python=$(python3 -c 'import sys; print(sys.executable)')
    local -r where="solver <> 'krs'"
    local name
    for name in $(basename -s .sql "$SOURCE_DIR"/scripts/{figures,tables,queries}/*.sql) gs_ratios; do
        covsteiner query results.db "$name" --where "$where" --format json >>query.json
        covsteiner query results.db "$name" --where "$where" --sql >script.sql
        sqlite3 -bail -readonly -json results.db ".load $extension" '.read script.sql' >>shell.json
        "$python" -S "$SOURCE_DIR/examples/python/rows.py" results.db "$extension" <script.sql >>python.json
    done
    # The shell may print fewer digits.
    for name in query shell python; do
        jq -c '.[] | map_values(if type == "number" and . != floor then . * 1e6 + 0.1234 | floor else . end)' \
            "$name.json" >"$name.rows"
    done
    expect_text query.rows median_seconds
    diff query.rows shell.rows
    diff query.rows python.rows
}

run_tests "$@"
