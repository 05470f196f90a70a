#!/usr/bin/env bash
# The benchmark library: listing, writing out, suites on it, its table, and taking records into it.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# field NAME KEY, from the bundled index
field() {
    covsteiner library "$1" --json | jq -r ".[0].$2"
}

# set_record NAME COST BOUND STATUS, in lib/index.csv
set_record() {
    awk -F , -v OFS=, -v name="$1" -v cost="$2" -v bound="$3" -v status="$4" \
        '$1 == name { $9 = cost; $10 = bound; $11 = status; $16 = $17 = "" } 1' lib/index.csv >edited
    mv edited lib/index.csv
}

test_the_list_has_solved_and_open_instances_of_every_size() {
    covsteiner library --json >all.json
    jq -e 'length >= 100 and (map(select(.status == "optimal")) | length) * 2 >= length
           and (map(select(.status == "open")) | length) >= 15
           and (map(.n) | min >= 100 and max >= 100000)' all.json
    (($(cat "$SOURCE_DIR"/bench/data/library/* | wc -c) < 5000000))
    expect_status 0 covsteiner library 'GEO0[12]' geo01
    expect_equal "name geo01 geo02" "$(awk '!/^-/ { print $1 }' out | xargs)"
    expect_status 2 covsteiner library goe01
    expect_text err "the nearest is 'geo01'"
    expect_status 2 covsteiner library --update lib
}

test_written_files_are_the_generators_and_earlier_ones_stay_listed() {
    covsteiner library geo01 --output deep/lib
    covsteiner library 'casc01' --output deep/lib
    local name
    for name in geo01 casc01; do
        field "$name" call | xargs covsteiner generate | cmp - "deep/lib/$name.stp"
        expect_equal "valid, cost $(field "$name" best_cost)" \
            "$(covsteiner verify "deep/lib/$name".{stp,sol})"
        grep -qxF "$(grep "^$name," "$SOURCE_DIR/bench/data/library/index.csv")" deep/lib/index.csv
    done
}

test_writing_out_loses_no_record_and_no_other_index() {
    covsteiner library geo01 --output lib
    set_record geo01 1 0.5 open
    expect_status 2 covsteiner library geo01 --output lib
    expect_text err "better record for geo01"
    echo mine >lib/index.csv
    expect_status 2 covsteiner library geo01 --output lib
    expect_equal mine "$(cat lib/index.csv)"
}

test_ratios_use_the_index_and_the_table_ranks_an_external_solver() {
    covsteiner library geo01 --output lib
    cat >suite.ini <<'END'
[instances small]
library = geo01, tree01
[solver greedy]
algorithm = greedy
[solver exact]
algorithm = exact
[solver copy]
command = sh -c "sleep 0.2; cat lib/geo01.sol"
time_limit = 0.1, 300
END
    run_suite --jobs 1
    expect_no_text err "new record"
    local -r best=$(field geo01 best_cost)
    covsteiner query results.db library --format json >table.json
    expect_equal '["exact",2,2,0] ["greedy",0,0] ["copy",1,0,50,100,50]' "$(jq -c '
        map(select(.measured == "here")) | (.[0] | [.solver, .optima_reached, .proofs, .mean_gap]),
        (.[1] | [.solver, .optima_reached, .proofs]),
        (.[2] | [.solver, .optima_reached, .proofs, .mean_gap, .["gap_0.1_s"], .gap_10_s])' \
        table.json | xargs -d '\n')"
    expect_equal 'gs 2,polish 2' "$(jq -r 'map(select(.measured == "shipped") | "\(.solver) \(.instances)") |
        sort | join(",")' table.json)"
    expect_status 0 covsteiner report results.db --output report --only tables
    expect_text report/library.md '| copy '
    expect_text report/library.md 'The shipped rows are from covsteiner'

    printf '%s\n' '[instances one]' 'library = geo01' '[solver greedy]' 'algorithm = greedy' >suite.ini
    run_suite
    expect_text err "1 done before"
    expect_equal "geo01|published|$best.0|1" "$(sql "SELECT instance, reference_kind, reference,
        ratio = cost / $best FROM results")"
    expect_status 0 covsteiner replay results.db "$(sql 'SELECT run_id FROM results')"
}

test_a_suite_names_the_line_of_a_bad_pattern() {
    printf '%s\n' '[instances some]' 'library = geo01, none*' '[solver gs]' >suite.ini
    expect_status 2 covsteiner run suite.ini --dry-run
    expect_text err "suite.ini:2: no instance of the library matches 'none*'"
}

test_an_update_takes_a_tree_then_a_proof_with_the_commands_that_repeat_them() {
    covsteiner library geo01 --output lib
    set_record geo01 99999 1 open
    echo 'mine1,lp-gap requirement=5' >>lib/index.csv
    covsteiner solve lib/geo01.stp --seed 3 --repeats 2 --db results.db >first.sol
    expect_status 0 covsteiner library --update lib --db results.db
    expect_text out "geo01: cost $(sed -n 's/^VALUE //p' first.sol), was 99999"
    cmp first.sol lib/geo01.sol
    expect_text lib/index.csv ",open,covsteiner solve geo01.stp --seed 3 --repeats 2,"
    grep -qE '^mine1,lp-gap requirement=5,[0-9a-f]{16},11,10,1,5,9,,,open,' lib/index.csv

    covsteiner solve lib/geo01.stp --algorithm exact --db results.db >best.sol
    expect_status 0 covsteiner library --update lib --db results.db
    local -r best=$(field geo01 best_cost) exact="covsteiner solve geo01.stp --algorithm exact"
    expect_text lib/index.csv ",$best,$best,optimal,$exact,$exact,"
    cmp best.sol lib/geo01.sol
    expect_status 0 covsteiner library --update lib --db results.db
    expect_text err "no run of results.db beats"
}

test_the_command_of_a_record_has_the_limit_at_which_its_suite_stopped_it() {
    covsteiner library geo01 --output lib
    set_record geo01 99999 1 open
    covsteiner solve lib/geo01.stp --algorithm greedy --db results.db >/dev/null
    sql 'UPDATE runs SET stopped = 1, time_limit = 20'
    expect_status 0 covsteiner library --update lib --db results.db
    expect_text lib/index.csv ',open,covsteiner solve geo01.stp --algorithm greedy --time-limit 20,'
}

test_an_update_refuses_a_false_tree_a_false_bound_and_a_bad_row() {
    covsteiner library geo01 --output lib
    covsteiner solve lib/geo01.stp --algorithm greedy --db results.db >/dev/null
    set_record geo01 99999 99998 open
    cp -r lib before
    expect_status 1 covsteiner library --update lib --db results.db
    expect_text err "the bound 99998"
    sql 'UPDATE runs SET cost = 1'
    expect_status 1 covsteiner library --update lib --db results.db
    expect_text err "its cost is not that of its tree"
    diff -r before lib
    echo '../up,lp-gap' >>lib/index.csv
    expect_status 2 covsteiner library --update lib --db results.db
    expect_text err "lib/index.csv:3: a row needs a name"
}

run_tests "$@"
