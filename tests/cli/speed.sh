#!/usr/bin/env bash
# The bookkeeping of make bench-speed, with stand-ins for the programs that it times.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

[[ -x /usr/bin/time ]] || exit 77

# stand_in NAME SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

copy_project() {
    mkdir -p docs bench/instances/speed
    cp -r "$SOURCE_DIR/scripts" .
    cp "$SOURCE_DIR/docs/speed.md" docs
    sed -i 's/^Measured on .*/Measured on an abacus./' docs/speed.md
}

# bench STATUS ROW...
bench() {
    PATH=$PWD:$PATH SUITES=a.ini expect_status "$1" scripts/speed/bench.sh ./program data "${@:2}"
}

test_a_row_is_met_or_missed_and_the_others_stay_on_the_same_hardware() {
    copy_project
    stand_in program "echo '{\"iterations\": [1, 2]}'"
    bench 1 cascade
    expect_text docs/speed.md ' s, 2 iterations | **missed** |'
    expect_text docs/speed.md "| \`graph\` | | | | not measured |"

    # shellcheck disable=SC2016 # $6 is the stand-in's: the number of jobs
    stand_in program 'echo "{\"seconds\": $((200 / $6)), \"logging_seconds\": 6}"'
    bench 0 suites
    expect_text docs/speed.md '| 3.0% of 200 s | met |'
    grep -qE '\| 2\.00× \(0\.[0-9]+ cores busy; [0-9]+ s of CPU against [0-9]+ s\) \| met \|' docs/speed.md
    expect_text docs/speed.md ' s, 2 iterations | **missed** |'
    expect_no_text docs/speed.md abacus
}

test_another_lp_value_is_a_miss_and_absent_files_are_named() {
    copy_project
    gzip </dev/null >bench/instances/speed/one.stp.gz
    printf 'file,lp\none.stp.gz,100\n' >bench/instances/speed/expected.csv
    stand_in program 'echo 100'
    stand_in clp 'echo Optimal objective 100.01 - 5 iterations'
    bench 1 lp
    expect_text docs/speed.md '| 1e-04 | **missed** |'
    expect_text docs/speed.md 'leaving out scp41 scp61 scpa1 scpe1'
    expect_text err 'DATA=DIR'
}

test_a_failure_or_an_unknown_row_leaves_the_page_alone() {
    copy_project
    cp docs/speed.md before.md
    stand_in program "[ \"\$1\" = generate ] || { echo broken >&2; exit 1; }"
    bench 1 graph
    expect_text err broken
    bench 2 grph
    expect_text err 'The rows are: lp k-mst'
    cmp before.md docs/speed.md
}

run_tests "$@"
