#!/usr/bin/env bash
# What a suite stands for, and what `run` stores.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

test_lists_multiply_out_and_every_iteration_is_logged() {
    write_small_suite
    run_suite --json
    expect_equal '[19,0,0,3,16]' "$(jq -c '[.runs, .done_before, .to_do, .games, (.statuses | add)]' out)"
    expect_equal true "$(jq '0 < .logging_seconds and .logging_seconds < .seconds' out)"
    expect_equal '16|8|8' "$(sql 'SELECT count(cost), count(DISTINCT instance_id), count(DISTINCT seed) FROM results')"
    expect_equal 0 "$(sql 'SELECT count(*) FROM missing_runs; PRAGMA foreign_key_check')"
    expect_equal 16 "$(sql 'SELECT count(*) FROM results JOIN winning_iterations USING (run_id) WHERE covered_groups = k')"
    expect_equal "$(sql 'SELECT sum(active_groups) FROM iterations')" "$(sql 'SELECT count(*) FROM iteration_groups')"
    expect_equal 'results.db' "$(echo results.db*)"
}

test_a_stored_run_is_what_generate_and_solve_give() {
    local call seed
    write_small_suite
    run_suite
    IFS='|' read -r call seed < <(sql "SELECT instance, seed FROM results WHERE solver = 'krs' AND k = 12")
    xargs covsteiner generate <<<"$call" | covsteiner solve - --algorithm krs --seed "$seed" >solved 2>err
    expect_equal "$(<solved)" "$(sql "SELECT solution FROM runs WHERE solver = 'krs' AND seed = $seed")"
}

test_provenance_is_stored() {
    write_small_suite
    run_suite
    expect_equal "$(uname -n)|1|1|300.0|2|1" "$(sql "
        SELECT DISTINCT hostname, compiler <> '', glpk_version GLOB '[0-9]*.*', time_limit,
               json_extract(options, '$.lambda_factor'), peak_memory > 0 AND seconds > 0
        FROM runs JOIN builds ON builds.id = build_id JOIN machines ON machines.id = machine_id")"
    expect_equal "$(<suite.ini)" "$(sql "SELECT text FROM suites WHERE name = 'suite'")"
}

test_results_do_not_depend_on_jobs_folder_or_position() {
    write_small_suite
    run_suite
    mkdir 'else[where]'
    { sed -n '/^\[solver krs/,$p' suite.ini && sed '/^\[solver krs/,$d; s/2, 12/12, 2/' suite.ini; } >'else[where]/suite.ini'
    expect_status 0 covsteiner run 'else[where]/suite.ini' --db other.db --jobs 3
    expect_equal "$(contents)" "$(contents other.db)"
    sed -i 's/seed = 5/seed = 6/' suite.ini
    run_suite
    expect_equal 32 "$(sql 'SELECT count(DISTINCT key) FROM runs')"
}

test_shards_share_out_the_runs() {
    local shard
    write_small_suite
    run_suite
    for shard in 0 1 2; do
        expect_status 0 covsteiner run suite.ini --db $shard.db --shard $shard/3
        [[ $(sql 'SELECT count(*) FROM runs' $shard.db) -gt 0 ]] || fail "shard $shard is empty"
        contents $shard.db | cut -d '|' -f 1-9 >>parts
    done
    expect_equal "$(contents | cut -d '|' -f 1-9 | sort)" "$(sort parts)"
    for shard in 3/3 -1/2 1 a/b 0/0 0/1/2; do
        expect_status 2 covsteiner run suite.ini --db bad.db --shard $shard
        expect_text err 'I from 0 to N - 1'
    done
}

test_a_dry_run_lists_what_is_missing_and_writes_nothing() {
    write_small_suite
    run_suite --dry-run
    expect_equal 19 "$(wc -l <out)"
    [[ ! -e results.db ]] || fail "the dry run made a database"
    run_suite
    cp results.db before.db
    printf '[solver greedy]\nalgorithm = greedy\n' >>suite.ini
    run_suite --dry-run
    expect_equal '8 8' "$(wc -l <out) $(grep -c '^suite/trees: greedy on hierarchy' out)"
    cmp results.db before.db
}

test_files_their_options_and_published_values() {
    mkdir -p 'my suite/data/a' 'my suite/data/b'
    write_path
    cp path.stp "my suite/data/a/it's [1].stp"
    sed 's/E 1 2 4/E 1 2 3/' path.stp >"my suite/data/b/it's [1].stp"
    printf '%s\n' 'File;Options;Value;Kind' "a/it's [1].stp;--k-mst 2;2,5;best-known" \
        "b/it's [1].stp;;1;optimal" >'my suite/values.csv'
    printf '%s\n' '[suite]' 'published = values.csv' '[instances mine]' 'files = data/*/*.stp' \
        'k_mst = 2, 3' '[solver rival]' "command = covsteiner solve {instance} --algorithm exact" \
        >'my suite/s.ini'
    expect_status 0 covsteiner run 'my suite/s.ini' --db results.db
    expect_equal "data/a/it's [1].stp k_mst=2|4.0|2.5
data/a/it's [1].stp k_mst=3|9.0|
data/b/it's [1].stp k_mst=2|3.0|
data/b/it's [1].stp k_mst=3|8.0|" "$(sql 'SELECT instance, cost, reference FROM results ORDER BY 1')"
    expect_equal 4 "$(sql 'SELECT count(*) FROM instance_files')"
    echo "it's [1].stp;--k-mst 2;7" >>'my suite/values.csv'
    expect_status 2 covsteiner run 'my suite/s.ini' --dry-run
    expect_text err 'values.csv:4: line 2 gives'
}

test_published_values_follow_the_lists_of_the_suites() {
    write_path
    local name
    for name in a b; do
        printf '%s\n' '[suite]' "published = $name.csv" '[instances mine]' 'files = path.stp' \
            '[solver rival]' 'command = covsteiner solve {instance}' >"$name.ini"
    done
    printf 'file,value\npath.stp,2\n' >a.csv
    printf 'file,value\npath.stp,3\n' >b.csv
    local -r reference='SELECT reference FROM ratios'
    expect_status 0 covsteiner run a.ini b.ini --db results.db
    expect_equal 2.0 "$(sql "$reference")"
    cp results.db before.db
    echo 'file,value' >a.csv
    expect_status 0 covsteiner run a.ini --db results.db
    expect_equal 3.0 "$(sql "$reference")"
    sed -i /published/d b.ini
    expect_status 0 covsteiner run b.ini --db results.db
    expect_equal "" "$(sql "$reference")"
    expect_status 0 covsteiner merge --update before.db results.db
    expect_equal 0 "$(sqlite3 before.db 'SELECT count(*) FROM published_values')"
}

test_solver_lists_fixed_seeds_and_restrictions() {
    printf '%s\n' '[instances one]' 'family = k-mst' 'vertices = 9' 'requirement = 3' 'seed = 4..5' \
        'repetitions = 2' '[instances two]' 'family = lp-gap' '[solver a]' 'lambda-factor = 1, 2.50' \
        'instances = O*' '[solver b]' 'algorithm = GKR' 'instances = two' >suite.ini
    run_suite
    expect_text err 'skipped: b on lp-gap'
    expect_equal 'a lambda_factor=1|a|4|2
a lambda_factor=2.5|a|4|2' "$(sql "SELECT solver, solver_section, count(*), count(DISTINCT instance) FROM results
                                   WHERE instance GLOB '* --seed [45]' GROUP BY 1")"
    expect_equal '1|0' "$(sql 'SELECT count(*), (SELECT count(*) FROM missing_runs) FROM skipped')"
}

test_a_run_that_two_suites_ask_for_is_done_once() {
    write_small_suite
    cp suite.ini twin.ini
    expect_status 0 covsteiner run suite.ini twin.ini --db results.db --jobs 2
    expect_equal '16|32' "$(sql 'SELECT count(*), (SELECT count(*) FROM results) FROM runs')"
    expect_status 2 covsteiner run suite.ini ./suite.ini --db results.db
    expect_text err "is also named 'suite'"
}

test_bad_input_is_refused_before_any_run() {
    printf '[instances a]\nfiles = %s\n[solver gs]\n' "$DATA/awkward/negative-cost.stp" >suite.ini
    expect_status 2 covsteiner run suite.ini --db results.db
    grep -q 'negative-cost.stp:[0-9]' err
    printf '[solver gs]\n[instances a]\nfiles = none/*.stp\n' >suite.ini
    expect_status 2 covsteiner run suite.ini --db results.db
    expect_text err "suite.ini:3: no file matches 'none/*.stp'"
    printf '[solver gs]\n[instances a]\nfamily = k-mst\nvertices = 5\nrequirement = 2, 6\n' >suite.ini
    expect_status 2 covsteiner run suite.ini --db results.db
    expect_text err 'suite.ini:2: '
    printf '[solver gs]\nseed = 1..9999\n[instances a]\nfamily = k-mst\nseed = 1..9999\n' >suite.ini
    expect_status 2 covsteiner run suite.ini --db results.db
    expect_text err 'suite.ini:3: with this section there are 99980001 runs, and the limit is 1000000'
    [[ ! -e results.db ]] || fail "a refused suite made a database"
}

test_progress_is_a_bar_only_on_a_terminal() {
    write_rival 'sleep 0.6; cat path.sol' 'repetitions = 3'
    run_suite
    grep -Eq '^[12]/3 runs, 0:[0-9:]+ left$' err || fail "no plain line: $(<err)"
    expect_no_text err $'\r'
    TERM=xterm script -qec 'covsteiner run suite.ini --db other.db' /dev/null >screen </dev/null
    expect_text screen $'\r[########                ] 1/3 runs, 0:'
}

test_text_that_is_not_utf8_is_stored_escaped() {
    mkdir $'\xfc'
    cd $'\xfc' || return
    write_rival "printf 'tr\\350s mal' >&2; exit 3"
    mv path.stp $'caf\xe9.stp'
    sed 's/path.stp/*.stp/' suite.ini >$'\xe0.ini'
    expect_status 0 covsteiner run $'\xe0.ini' --db results.db
    expect_status 0 covsteiner solve $'caf\xe9.stp' --db results.db
    sql .dump | iconv -f UTF-8 -t UTF-8 >/dev/null
    expect_equal '\xe0|caf\xe9.stp' "$(sql 'SELECT suite, instance FROM results WHERE suite NOTNULL')"
    (cd .. && expect_status 0 covsteiner replay $'\xfc/results.db' 1 --run-command)
}

test_every_column_refuses_a_value_of_another_type() {
    expect_status 0 covsteiner merge results.db "$DATA/v1/results.db"
    sql 'INSERT INTO bound_improvements VALUES (1, 1, 0.5, 2)'
    expect_status 0 covsteiner solve "$DATA/v1/roads.stp" --fractional --polish --db results.db
    sql "SELECT printf('UPDATE %s SET [%s] = %s;', owner.name, col.name,
                       iif(col.type = 'TEXT', 'zeroblob(1)', quote('word')))
         FROM sqlite_schema AS owner, pragma_table_info(owner.name) AS col
         WHERE owner.type = 'table'" >updates.sql
    expect_status 1 sqlite3 results.db <updates.sql
    expect_equal "$(wc -l <updates.sql)" "$(grep -c 'CHECK constraint failed\|datatype mismatch' err)"
}

test_a_variable_names_the_data_and_sections_can_be_picked() {
    mkdir 'my [data]*'
    (cd 'my [data]*' && write_path)
    # shellcheck disable=SC2016 # the suite's own syntax
    printf '%s\n' '[instances here]' 'files = ${FOLDER}/*.stp' '[instances absent]' \
        'files = absent.stp' '[solver gs]' >suite.ini
    FOLDER=$PWD/'my [data]*' run_suite --instances 'h*'
    expect_equal "here|path.stp|9.0" "$(sql 'SELECT section, instance, cost FROM results')"
    expect_status 2 covsteiner run suite.ini --dry-run --instances here
    expect_text err "suite.ini:2: no file matches '\${FOLDER}/*.stp'"
    expect_status 2 covsteiner run suite.ini --dry-run --instances here,absnet
    expect_text err "the nearest is 'absent'"
}

test_a_published_row_that_fits_two_instances_is_used_for_neither() {
    mkdir A B C
    write_path
    cp path.stp A/i1.stp
    cp path.stp C/i1.stp
    sed 's/E 1 2 4/E 1 2 85/' path.stp >B/i1.stp
    printf 'file,value\ni1.stp,9\n' >values.csv
    printf '%s\n' '[suite]' 'published = values.csv' '[instances a]' 'files = [AC]/i1.stp' '[solver gs]' >suite.ini
    run_suite
    expect_no_text err ambiguous
    expect_equal 1 "$(sql 'SELECT count(*) FROM published_values')"
    printf '%s\n' '[instances b]' 'files = B/i1.stp' >>suite.ini
    run_suite
    expect_text err 'values.csv:2: i1.stp is ambiguous: it fits both A/i1.stp and B/i1.stp'
    expect_equal 0 "$(sql 'SELECT count(*) FROM published_values')"
    expect_equal $'9.0\n90.0' "$(sql 'SELECT total_cost FROM instances ORDER BY 1')"
}

run_tests "$@"
