#!/usr/bin/env bash
# The table and the verdicts of make bench-public.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# A copy of what the benchmark reads, with one instance of known optimum 3 and the given value.
make_project() {
    mkdir -p bench/public scripts tests/data/covering data/mine
    cp -r "$SOURCE_DIR/scripts"/{public,sections.sh} scripts
    echo file,lp,optimum >tests/data/covering/expected.csv
    printf '%s\n' '2 3' '1 2 4' '2 1 3' '2 2 3' >data/mine/cover.txt
    printf '%s\n' file,options,value,kind,source "mine/cover.txt,--format orlib,$1,optimal,here" \
        >bench/public/optima.csv
    printf '%s\n' name,sets,seconds,mean_gap,worst_gap mine,mine,{2,1},10, >bench/public/targets.csv
}

bench() {
    scripts/public/bench.sh covsteiner 1 data "$@"
}

test_each_verdict_follows_from_the_costs() {
    make_project 3
    expect_status 0 bench mine
    expect_equal 2 "$(grep -cF "| 0.000% | 0.00% | 1 of 1 | 10%: met |" out)"
    make_project 2
    expect_status 1 bench mine
    expect_text out "| 50.000% | 50.00% | 0 of 1 | 10%: missed |"
    make_project 4
    expect_status 1 bench mine
    expect_text out "below an optimum"
}

test_an_unknown_set_and_a_missing_file_are_named() {
    make_project 3
    expect_status 2 bench yours
    expect_text err "the sets are: mine"
    rm data/mine/cover.txt
    expect_status 2 bench mine
    expect_text err "data/mine/cover.txt is missing"
}

run_tests "$@"
