#!/usr/bin/env bash
# The numbers in tables and figures, on runs whose results can be worked out by hand.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# expect_rows NAME ROW...: all the rows of a table or figure, as CSV.
expect_rows() {
    expect_status 0 covsteiner query results.db "$1" --format csv
    expect_equal "$(printf '%s\n' "${@:2}")" "$(tail -n +2 out)"
}

# Runs the suite on standard input.
run_suite() {
    cat >suite.ini
    expect_status 0 covsteiner run suite.ini --db results.db
}

# With j levels, gs takes j + 1 Case I iterations and pays (1 + 0.792 j) times the optimum.
run_staircases() {
    run_suite <<-END
		[instances stairs]
		family = staircase
		levels = 1..3
		[solver gs]
		algorithm = gs
		[solver exact]
		algorithm = exact
		${1:-}
	END
}

test_ratios_and_cases() {
    run_staircases
    expect_rows ratios staircase,optimum,exact,3,0,1,0,1,1 staircase,optimum,gs,3,0,2.584,0.792,1.792,3.376
    expect_rows cases staircase,3,4,9,0,9,0,0,0
    expect_rows ratio '2,3.321928,1,1.792,1.792,1.792,optimum,staircase,Ratio to the optimum,1.792,1.792' \
        '2,5.643856,1,2.584,2.584,2.584,optimum,staircase,Ratio to the optimum,2.584,2.584' \
        '2,7.965784,1,3.376,3.376,3.376,optimum,staircase,Ratio to the optimum,3.376,3.376'
    expect_rows rounds 2,3.321928,1,2,2,2,,staircase,,2,2 2,5.643856,1,3,3,3,,staircase,,3,3 \
        2,7.965784,1,4,4,4,,staircase,,4,4 2,0,1,0,0,0,,ceiling,,0,0 \
        2,7.965784,1,31.8631,31.8631,31.8631,,ceiling,,31.8631,31.8631
}

# The differences are 0.792, 1.584 and 2.376, and t is 4.303 at two degrees of freedom.
test_paired_differences() {
    run_staircases
    expect_rows head-to-head gs,exact,3,0,0,3,0,1.584,-0.383,3.551,optimum
}

test_a_failing_external_solver_is_in_every_comparison() {
    run_staircases $'[solver mine]\ncommand = echo VALUE 0'
    expect_status 0 covsteiner report results.db --output . --only tables
    expect_text ratios.csv staircase,optimum,mine,3,3,,,,
    expect_text head-to-head.csv gs,mine,3,0,0,0,3,,,,optimum
    expect_text outcomes.csv mine,3,0,0,0,0,0,0,3,0
    expect_text err 'runs without a tree'
    expect_equal 'exact 1,gs 1,mine 0' "$(covsteiner query results.db profile --format json |
        jq -r 'group_by(.series) | map("\(.[0].series) \(map(.share) | max)") | join(",")')"
}

test_a_published_value_that_the_runs_contradict_is_pointed_out() {
    cp "$DATA/v1/roads.stp" .
    printf '%s\n' '[suite]' 'published = values.csv' '[instances mine]' 'files = roads.stp' \
        '[solver exact]' 'algorithm = exact' >suite.ini
    local value
    for value in 3 4 5; do
        printf 'file,value\nroads.stp,%s\n' "$value" >values.csv
        expect_status 0 covsteiner run suite.ini --db results.db
        covsteiner report results.db --output report --only tables 2>"$value.err"
    done
    expect_text 3.err 'published values below a proved lower bound'
    expect_no_text 4.err published
    expect_text 5.err 'published values that a checked tree beats'
}

test_an_infeasible_instance_counts_against_nobody() {
    run_staircases $'[instances none]\nfiles = '"$DATA/awkward/split-terminals.stp"
    expect_rows head-to-head gs,exact,3,0,0,3,0,1.584,-0.383,3.551,optimum
    expect_rows outcomes exact,4,3,0,1,0,0,0,0,0 gs,4,0,3,1,0,0,0,0,0
    expect_status 0 covsteiner query results.db ratios --format csv
    expect_text out none,nothing,exact,1,0,,,,
}

# The rival pays 5 where the optimum is 0, which must not pass for a worst ratio of 1.
test_an_optimum_of_zero_divides_nothing() {
    local cost
    for cost in 0 5; do
        printf '%s\n' 'SECTION Graph' 'Nodes 3' 'Edges 2' "E 1 2 $cost" 'E 1 3 5' END \
            'SECTION Terminals' 'Root 1' 'Terminals 1' 'T 2 3' END EOF >"$cost.stp"
    done
    run_suite <<-'END'
		[instances forks]
		files = *.stp
		[solver exact]
		algorithm = exact
		[solver rival]
		command = printf 'VALUE 5\n1 3\n'
	END
    expect_rows ratios forks,optimum,exact,1,0,1,,1,1 forks,optimum,rival,1,0,1,,1,1 \
        forks,nothing,exact,1,0,,,, forks,nothing,rival,1,0,,,,
}

test_the_trace_follows_the_longest_run() {
    run_staircases
    expect_equal '[1,2,3,4]' "$(covsteiner query results.db trace --format json |
        jq -c 'map(select(.series == "G1" and .value == 1) | .iteration)')"
}

test_the_papers_figures_use_the_unpolished_cost() {
    run_suite <<-END
		[instances stairs]
		family = staircase
		levels = 1
		[solver gs]
		polish = true
		polish-steps = 100
		[solver study-exact]
		algorithm = exact
	END
    expect_rows ratios 'staircase,optimum,gs (after polish),1,0,1,,1,1' \
        'staircase,optimum,gs (before polish),1,0,1.792,,1.792,1.792'
    expect_rows ratio '2,3.321928,1,1.792,1.792,1.792,optimum,staircase,Ratio to the optimum,1.792,1.792'
}

test_lucky_optima_are_not_a_sample_of_their_own() {
    run_suite <<-END
		[instances random]
		family = hierarchy
		depth = 3
		groups = 4
		size = 24
		requirement = 4
		seed = 1..10
		[solver gs]
		algorithm = gs
	END
    expect_equal feasible,optimal "$(sqlite3 results.db 'SELECT DISTINCT status FROM runs ORDER BY 1' | paste -sd ,)"
    expect_equal 'lower bound,gs,10' "$(covsteiner query results.db ratios --format csv | tail -n +2 | cut -d , -f 2-4)"
}

test_bench_reports_only_its_own_suites_and_build() {
    run_staircases
    mkdir bin
    # The pictures take most of the time, and are not the subject.
    cat >bin/gnuplot <<-'END'
		#!/bin/sh
		file=${3#*output = ?}
		file=${file%?}
		test -z "$file" || echo picture | tee "$file" >"${file%.*}.pdf"
	END
    chmod +x bin/gnuplot
    local -ra bench=(env PATH="$PWD/bin:$PATH" "$SOURCE_DIR/scripts/bench.sh" covsteiner 1 . . suite.ini)
    sqlite3 results.db "UPDATE builds SET hash = 'another'; UPDATE runs SET cost = 1, rounded_cost = 1"
    expect_status 0 "${bench[@]}"
    expect_text ratios.csv staircase,optimum,gs,3,0,2.584
    expect_equal 12 "$(sqlite3 results.db 'SELECT count(*) FROM runs')"

    expect_status 0 covsteiner chip --groups 3 --chips 3 --db results.db
    expect_status 0 "${bench[@]}"
    expect_text err results-1.db
    expect_equal 1 "$(wc -l <chip-game.csv)"
    expect_equal 1 "$(sqlite3 results-1.db 'SELECT count(*) FROM chip_games')"
}

run_tests "$@"
