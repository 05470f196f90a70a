#!/usr/bin/env bash
# The tables and verdicts of the timed benchmarks, on suites small enough for a test.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# make_project VALUE: a copy of the project, whose public file has an optimum of 3 and this value.
make_project() {
    mkdir -p bench/data/{public,suites/timed} paper-figures tests/data/covering data/orlib-scp
    cp -r "$SOURCE_DIR"/{scripts,docs} .
    cp "$SOURCE_DIR"/paper-figures/*.gp paper-figures
    cp "$SOURCE_DIR/bench/data/suites/timed/covering.ini" bench/data/suites/timed
    cp "$SOURCE_DIR"/tests/data/covering/{expected.csv,geometric-v20-k3.stp} tests/data/covering
    sed -i 's/^polish = true/&\npolish_steps = 1000/' bench/data/suites/timed/covering.ini
    printf '%s\n' '2 3' '1 2 4' '2 1 3' '2 2 3' | gzip >data/orlib-scp/cover.txt.gz
    printf '%s\n' file,options,value,kind "orlib-scp/cover.txt,--format orlib,$1" >bench/data/public/optima.csv
    suite public '[suite]' 'published = ../../public/optima.csv' '[instances orlib-scp:mine]' \
        "files = \${DATA}/orlib-scp/*" 'format = orlib' '[solver polish]' 'polish = true' 'time_limit = 2'
}

# suite NAME LINE...
suite() {
    printf '%s\n' "${@:2}" >"bench/data/suites/timed/$1.ini"
}

# bench STATUS BENCHMARK [SET...]
bench() {
    DATA=data expect_status "$1" scripts/timed/bench.sh "$BUILD_DIR/covsteiner" 1 "${@:2}"
}

test_the_projects_suites_of_generated_instances_are_well_formed() {
    covsteiner run "$SOURCE_DIR"/bench/data/suites/timed/{library,ladder,approx,speed,cuts-ablation}.ini --dry-run >runs
    grep -q '^ladder/hundred-thousand: exact on ladder11' runs
}

# greedy does not depend on the clock, so a new run also checks the results that the program ships.
test_the_library_ships_what_it_measured() {
    make_project 3,optimal
    local -r shipped=scripts/queries/library/1-shipped.sql
    suite library '[suite]' 'time_limit = 100' '[instances library]' 'library = geo01, tree01' \
        '[solver greedy]' 'algorithm = greedy' 'seed = 1' '[solver altered]' 'scaling = 5'
    bench 0 library
    expect_equal "$(grep -E "'greedy', '(geo|tree)01'" "$SOURCE_DIR/$shipped" | cut -d , -f 1-7)" \
        "$(grep 'INTO shipped VALUES' $shipped | cut -d , -f 1-7)"
    printf '%s\n' '[instances some]' 'library = tree01, geo01' '[solver mine]' 'algorithm = greedy' >mine.ini
    expect_status 0 covsteiner run mine.ini --db mine.db
    expect_status 0 covsteiner query mine.db library --scripts scripts --format json
    expect_equal '[["greedy","shipped"],["mine","here"]] 1' \
        "$(jq -c 'map([.solver, .measured]), (map([.rank, .mean_gap]) | unique | length)' out | xargs -d '\n')"
}

test_public_gaps_keep_their_files_and_columns() {
    make_project 3,optimal
    bench 0 public
    expect_equal "name,seconds,instances,raw_trees,raw_gap,gap,worst,reached,target,worst_target,verdict
orlib-scp,2,1,1,0,0,0,1,0.5,,met" "$(grep -v ^covering results/public.csv)"
    expect_equal "file,options,seconds,value,kind,raw,polished,gap
orlib-scp/cover.txt,--format orlib,2,3,optimal,3,3,0" "$(grep -v ^covering results/public-runs.csv)"
    expect_text results/public-runs.csv covering/geometric-v20-k3.stp,,2,585,optimal,
    expect_text results/public-time.csv covering,2,0
    grep -qE '^\| orlib-scp .* 0 \| +1 \|$' docs/polish.md
    expect_no_text docs/polish.md verdict
    [[ -s paper-figures/gap-time.png ]]
}

test_a_better_value_is_a_miss_but_a_contradiction_writes_nothing() {
    make_project 3,optimal
    printf '%s\n' 'file,value' 'geometric-v20-k3.stp,580' >tests/data/covering/expected.csv
    sed -i '/^\[solver greedy/,$d; s/^polish_steps.*/polish_steps = 0/' bench/data/suites/timed/covering.ini
    bench 1 public covering
    expect_text err "missed target"

    make_project 2,best-known
    bench 1 public
    expect_text err "its bound is above the published 2"
    make_project 4,optimal
    bench 1 public
    expect_text err "its tree is below the published 4"
    diff -r docs "$SOURCE_DIR/docs"
    rm -r data
    bench 2 public
    expect_text err "Run make fetch-data"
}

test_a_bound_above_another_runs_tree_is_a_contradiction() {
    covsteiner solve "$DATA/covering/geometric-v20-k3.stp" --db my.db >/dev/null
    covsteiner solve "$DATA/covering/geometric-v20-k3.stp" --algorithm exact --db my.db >/dev/null
    expect_equal '[]' "$(covsteiner query my.db contradictions --format json)"
    sqlite3 my.db "UPDATE runs SET status = 'optimal'"
    expect_equal "1 its bound is above a checked tree of 585.0" \
        "$(covsteiner query my.db contradictions --format json | jq -r '.[] | "\(.run_id) \(.fault)"')"
}

test_gaps_follow_from_the_runs_and_only_a_lost_proof_fails() {
    make_project 3,optimal
    suite ladder '[instances thousand]' 'library = ladder06' '[solver exact]' 'algorithm = greedy' \
        '[solver polish]' 'polish = true' 'polish_steps = 1' 'time_limit = 100' 'instances = thousand' \
        '[instances small]' 'family = lp-gap'
    suite proofs '[instances wrp3]' 'family = lp-gap' '[solver exact]' 'algorithm = exact' 'time_limit = 100'
    bench 0 exact
    local -r gap=$(covsteiner query results/timed.db --format csv "SELECT printf('%.1f',
        100 - 100 * lower_bound / cost) FROM results WHERE section = 'thousand' AND solver = 'exact'")
    expect_equal "${gap##*$'\n'}" "$(awk -F , '$1 == "ladder06" { printf "%.1f", $5 }' results/ladder.csv)"
    expect_text results/proofs.csv wrp3,1,1,
    sed -i 's/^algorithm = exact/algorithm = greedy/' bench/data/suites/timed/covering.ini
    bench 1 exact
    expect_text results/proofs.csv covering,1,0,
}

test_records_under_a_requirement_are_read_back_and_only_improve() {
    make_project 3,optimal
    suite multicover '[suite]' 'published = ../../public/multicover.csv' '[instances orlib-scp]' \
        "files = \${DATA}/orlib-scp/*" 'requirement = 2' '[solver exact]' 'algorithm = exact'
    local -r list=bench/data/public/multicover.csv row='orlib-scp/cover.txt,--requirement 2'
    printf '%s\n' file,options,value,kind,source,lower_bound "$row,9,best-known,mine,5" >$list
    bench 0 multicover
    grep -qE "^$row,7,optimal,covsteiner .*,7\$" $list
    sed -i 's/covsteiner [^,]*/mine/' $list
    bench 0 multicover
    expect_text $list "$row,7,optimal,mine,7"
}

test_engines_are_timed_to_their_first_lp_and_must_agree() {
    make_project 3,optimal
    suite approx '[instances small]' 'family = hierarchy' 'requirement = 4' '[solver auto]' \
        '[solver target]' 'lp = approx'
    bench 0 approx
    expect_text results/approx-target.csv degree,depth,decay,vertices,lower_bound,lp_value,gap,seconds,peak_mb,finished,solve_seconds
    expect_text results/engine-time.csv engine,epsilon,vertices,groups,lower_bound,lp_value,gap,seconds,peak_mb,finished
    grep -qE '^4,4,0.5,341,.*,met$' results/approx-target.csv
    expect_equal 2 "$(sqlite3 results/timed.db 'SELECT count(*) FROM bound_improvements AS bound
        JOIN iterations USING (run_id) WHERE iteration = 1 AND lp_lower_bound = bound.lower_bound')"
    sqlite3 results/timed.db 'UPDATE iterations SET lp_value = lp_value / 2'
    bench 1 approx
    expect_text err "a bound above the solution of target"
}

test_a_speed_target_is_met_or_missed() {
    make_project 3,optimal
    suite speed '[instances cascade]' 'family = cascade' 'phases = 2' 'levels = 2' '[instances graph]' \
        'family = lp-gap' '[solver gs]' 'instances = cascade' '[solver command]' \
        'command = covsteiner solve {instance}'
    bench 1 speed
    grep -qE ' s, 5 iterations +\| missed +\|$' out
    grep -qE '^\| Unrooted graph.* MB +\| met +\|$' out
    grep -qE '^\| cascade [^|]*\| [^|]* s, 5 iterations +\|$' docs/speed.md
}

test_an_ablation_has_a_row_for_each_switch() {
    make_project 3,optimal
    suite polish-ablation '[instances cascade]' 'family = cascade' 'phases = 3' 'levels = 3' 'seed = 1' \
        '[solver polish]' 'algorithm = greedy' 'polish = true' 'polish_steps = 10' \
        'without = none, whole-tree-start, rewiring'
    bench 0 polish-ablation
    expect_equal 'none 320000.0,rewiring 0,whole-tree-start +' "$(sed -n '/begin polish-abl/,/end polish-abl/p' \
        docs/polish.md | tr -d '|' | awk '/^ [nrw][oeh]/ { print $1, ($2 ~ /^\+/ ? "+" : $2) }' | paste -sd ,)"
}

run_tests "$@"
