#!/usr/bin/env bash
# `make test-static`: the static program in a root that has no libraries, /proc, /dev or /tmp.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

alone() {
    [[ -e covsteiner ]] || cp "$BUILD_DIR/covsteiner-static" covsteiner
    TMPDIR=/tmp chroot . /covsteiner "$@"
}

test_a_suite_gives_the_runs_and_tables_of_the_usual_program() {
    write_small_suite
    printf '[solver exact]\nalgorithm = exact\n[solver polished]\npolish = true\n' >>suite.ini
    expect_status 0 alone run suite.ini --db 0.db --shard 0/2 --jobs 2
    expect_status 0 covsteiner run suite.ini --db 1.db --shard 1/2
    expect_status 0 alone merge merged.db 0.db 1.db
    expect_status 0 covsteiner run suite.ini --db results.db
    diff <(contents) <(contents merged.db)
    expect_status 0 alone replay results.db 1
    expect_status 0 alone report merged.db --only tables --output there
    expect_status 0 covsteiner report results.db --only tables --output here
    diff -r --exclude=index.html here there
}

test_threads_work() {
    covsteiner library geo03 --output .
    expect_status 0 alone solve geo03.stp --algorithm exact --threads 2
    expect_equal "$(head -n 1 geo03.sol)" "$(head -n 1 out)"
}

test_every_encoding_is_read() {
    local encoding
    for encoding in UTF-8 UTF-16 UTF-32 WINDOWS-1252; do
        printf 'Köln,€,3\n' | iconv -f UTF-8 -t "$encoding" | gzip >edges.csv.gz
        expect_status 0 alone solve edges.csv.gz --k-mst 2
        expect_text out 'Köln €'
    done
}

test_an_external_solver_runs() {
    write_path
    mkdir tmp
    printf '[instances a]\nfiles = *.stp\n[solver s]\ncommand = /covsteiner solve {instance}\n' >suite.ini
    expect_status 0 alone run suite.ini --db results.db
    expect_equal 9.0 "$(sql 'SELECT cost FROM results')"
}

test_a_database_of_version_1_is_upgraded() {
    cp "$DATA"/v1/* .
    chmod u+w results.db
    expect_status 0 alone run suite.ini --db results.db --mix-builds
    expect_text err '28 done before'
}

run_tests "$@"
