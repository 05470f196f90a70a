#!/usr/bin/env bash
# The numbers in tables and figures, on runs whose results can be worked out by hand.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# expect_rows NAME ROW...: all the rows of a table or figure, as CSV.
expect_rows() {
    expect_status 0 covsteiner query results.db "$1" --format csv
    expect_equal "$(printf '%s\n' "${@:2}")" "$(tail -n +2 out)"
}

# expect_columns NAME COLUMN,... ROW...: the same, with only those columns.
expect_columns() {
    expect_status 0 covsteiner query results.db "$1" --format json
    expect_equal "$(printf '%s\n' "${@:3}")" \
        "$(jq -r --arg columns "$2" '.[] | [.[($columns | split(","))[]]] | join(",")' out)"
}

# expect_caption NAME TEXT
expect_caption() {
    expect_status 0 covsteiner query results.db "$1" --format markdown
    sed -i '2,$d' out
    expect_text out "$2"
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
    expect_columns ratio x,mean,divided_by,series 3.321928,1.792,optimum,staircase \
        5.643856,2.584,optimum,staircase 7.965784,3.376,optimum,staircase
    expect_columns rounds x,mean,series 3.321928,2,staircase 5.643856,3,staircase 7.965784,4,staircase \
        1,4,ceiling 7.965784,31.8631,ceiling
}

# Four stars with k = 2 or 8 and K = 1 or 2, on which the runs are then given other costs and cases:
# the best tree costs 20 and the bound is 10, and gs pays 20, or 80 in Case II, which runs at k = 8, K = 1.
test_brackets_borders_and_fits() {
    run_suite <<-END
		[instances stars]
		family = hierarchy
		depth = 1
		degree = 16
		size = 4
		groups = 2, 8
		requirement = 1, 2
		[solver gs]
		[solver greedy]
		algorithm = greedy
	END
    sqlite3 results.db "UPDATE runs SET status = 'feasible', cost = 20, rounded_cost = 20, lower_bound = 10;
        UPDATE runs SET cost = 80, rounded_cost = 80 WHERE algorithm = 'gs' AND instance_id IN
            (SELECT id FROM instances WHERE k = 8 AND max_requirement = 1);
        UPDATE iterations SET rounding_case = iif(run_id IN (SELECT id FROM runs WHERE cost = 80), 'II', 'I');
        UPDATE instances SET total_cost = 100"
    expect_columns grid k,max_requirement,to_best,mean,case_ii,bought,border_left,border_below \
        2,1,1,2,0,0.2,0,0 2,2,1,2,0,0.2,0,0 8,1,4,8,1,0.8,0,1 8,2,1,2,0,0.2,1,0
    expect_columns ratio series,x,to_best,mean 'K = 1,2,1,2' 'K = 1,4,4,8' 'K = 2,4,1,2' 'K = 2,8,1,2'
    expect_columns theorem parameter,x,to_best,mean 2,6,1,2 8,12,4,8
    expect_columns fits predictor,explained,beyond_case,slope,at_fixed_K 'log k,0.333,0,0.5,1' \
        'log K,0.333,0,-1,' 'log k·log K,0.018,0,-0.0526,1' 'log N·log k,0.333,0,0.1667,1' 'Case II ran,1,,2,1'
    expect_columns ratio note 'lower bound' 'lower bound' 'lower bound' 'lower bound'
    expect_caption ratio '4 of 4 points have no proved optimum'
    expect_no_text out domino
}

# t is 4.303 at two degrees of freedom. The pruned runs repeat the others' rounding, and add no sample.
test_separation_has_intervals_over_distinct_seeds() {
    run_suite <<-END
		[instances ambush]
		family = ambush
		levels = 1
		repetitions = 3
		[solver both]
		algorithm = gs, krs
		prune = false, true
	END
    sqlite3 results.db "UPDATE runs SET status = 'optimal', cost = 1, lower_bound = 1, rounded_cost =
        iif(algorithm = 'gs', 1, 4 + (SELECT count(DISTINCT seed) FROM runs AS other WHERE seed <= runs.seed))"
    expect_columns separation series,x,samples,mean,low,high gs,16,3,1,1,1 krs,16,3,6,3.5159,8.4841
}

# With a scaling of 5 the first iteration buys the hub, and gs pays 1.792 at any number of levels.
test_other_constants_never_pass_for_gs() {
    run_suite <<-END
		[instances stairs]
		family = staircase
		levels = 2..3
		[solver gs]
		scaling = 5
		[solver study-exact]
		algorithm = exact
	END
    expect_rows ratios 'staircase,optimum,gs (scaling=5),2,0,1.792,0,1.792,1.792'
    expect_columns ratio series,mean 'gs (scaling=5) on staircase,1.792' 'gs (scaling=5) on staircase,1.792'
    expect_columns parameter series,parameter,x 'gs (scaling=5),levels,2' 'gs (scaling=5),levels,3'
    expect_equal '' "$(covsteiner query results.db cases --format csv | tail -n +2)"
    expect_caption rounds 'Not shown: the solver gs (scaling=5).'
}

test_settings_are_laid_out_and_compared() {
    run_staircases $'[solver study-five]\nscaling = 5'
    expect_columns constants scaling,samples,mean,is_paper 4,3,2.584,1 5,3,1.792,0
    expect_columns settings constants,rival,wins,ties,losses,ratio,difference scaling=5,gs,2,1,0,1.792,-0.792
}

test_every_figure_shows_ones_own_family_or_says_why_not() {
    covsteiner generate staircase levels=2 >stairs.stp
    run_suite <<-END
		[instances mine]
		files = stairs.stp
		[instances design]
		family = hierarchy
		depth = 1
		degree = 16
		size = 4
		groups = 2, 8
		requirement = 1, 2
		[solver gs]
		[solver eager]
		scaling = 8
	END
    local figure
    for figure in $(basename -s .sql "$SOURCE_DIR"/scripts/figures/*.sql); do
        expect_status 0 covsteiner query results.db "$figure" --format markdown
        expect_text out mine
        grep -q 'eager\|^| .*|  *8 |' out || fail "$figure says nothing of the solver"
    done
    expect_status 0 covsteiner query results.db ratio --format csv
    expect_text out 'gs on mine'
    expect_text out 'eager on hierarchy'
    expect_caption grid 'Not shown: the family mine, the solver eager.'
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
    expect_columns ratio mean 1.792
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
