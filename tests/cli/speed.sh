#!/usr/bin/env bash
# The scripted parts of make bench-speed, with stand-ins for the programs that it times.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

[[ -x /usr/bin/time ]] || exit 77

# stand_in NAME SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"$1"
    chmod +x "$1"
}

copy_project() {
    mkdir -p docs bench/data/instances/speed
    cp -r "$SOURCE_DIR/scripts" .
    cp "$SOURCE_DIR/docs/speed.md" docs
    gzip </dev/null >bench/data/instances/speed/one.stp.gz
    printf 'file,lp\none.stp.gz,100\n' >bench/data/instances/speed/expected.csv
}

# bench STATUS SCRIPT ARGUMENT
bench() {
    PATH=$PWD:$PATH DATA=data expect_status "$1" "scripts/speed/$2.sh" ./program "$3"
}

test_the_runner_is_compared_with_one_job_and_two() {
    copy_project
    # shellcheck disable=SC2016 # $8 is the stand-in's: the number of jobs
    stand_in program 'echo "{\"seconds\": $((200 / $8)), \"logging_seconds\": 6}"'
    bench 0 suites a.ini
    expect_text docs/speed.md '| 3.0% of 200 s |'
    expect_no_text docs/speed.md '| met |'
    grep -qE '\| 2\.00× \(0\.[0-9]+ cores busy; [0-9]+ s of CPU against [0-9]+ s\) \| met \|' out
}

test_another_lp_value_is_a_miss_and_absent_files_are_named() {
    copy_project
    stand_in program 'echo 100'
    stand_in clp 'echo Optimal objective 100.01 - 5 iterations'
    bench 1 lp 2
    expect_text out '| 1e-04 | missed |'
    expect_text docs/speed.md 'leaving out scp41 scp61 scpa1 scpe1'
    expect_text err 'DATA=DIR'
}

test_a_failure_leaves_the_page_alone() {
    copy_project
    stand_in program 'echo broken >&2; exit 1'
    bench 1 lp 2
    expect_text err broken
    bench 1 suites a.ini
    cmp "$SOURCE_DIR/docs/speed.md" docs/speed.md
}

run_tests "$@"
