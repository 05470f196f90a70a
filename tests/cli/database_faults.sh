#!/usr/bin/env bash
# A database that cannot be used gives a clear message, and is left as it was.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

make_database() {
    write_rival 'cat path.sol'
    run_suite
}

# expect_refusal STATUS MESSAGE COMMAND...
expect_refusal() {
    local before
    before=$(cksum results.db*)
    expect_status "$1" covsteiner "${@:3}"
    expect_text err "results.db: $2"
    expect_equal "$before" "$(cksum results.db*)"
}

# expect_writers_refuse STATUS MESSAGE
expect_writers_refuse() {
    write_rival 'cat path.sol' 'seed = 2'
    expect_refusal "$@" run suite.ini --db results.db
    expect_refusal "$@" solve path.stp --db results.db
    expect_refusal "$@" chip --groups 2 --chips 2 --db results.db
}

test_locked() {
    make_database
    mkfifo commands
    sqlite3 results.db <commands >answers &
    exec 3>commands
    echo "BEGIN EXCLUSIVE; SELECT 'held';" >&3
    eventually test -s answers
    expect_refusal 1 'the database is locked by another program' run suite.ini --db results.db
    # A lock that is let go in time is waited for.
    { sleep 0.3 && echo 'COMMIT;' >&3; } &
    run_suite
    exec 3>&-
    wait
}

test_read_only() {
    make_database
    chmod a-w results.db
    expect_writers_refuse 1 'the database is read-only'
    run_suite --dry-run
}

test_newer() {
    make_database
    sql 'PRAGMA user_version = 99'
    expect_writers_refuse 2 'the database is newer than this program'
    expect_refusal 2 'the database is newer' run suite.ini --db results.db --dry-run
}

test_a_damaged_page() {
    make_database
    local page size
    page=$(sql "SELECT rootpage FROM sqlite_schema WHERE name = 'improvements'")
    size=$(sql 'PRAGMA page_size')
    printf 'scribbled' | dd of=results.db bs=1 seek=$(((page - 1) * size)) conv=notrunc status=none
    expect_writers_refuse 2 'the database is corrupt'
}

test_cut_short() {
    make_database
    truncate -s 20000 results.db
    expect_writers_refuse 2 'the database is corrupt'
}

test_another_programs_database() {
    sql 'CREATE TABLE runs (distance); INSERT INTO runs VALUES (42)'
    expect_writers_refuse 2 'not a covsteiner database: another program made it'
}

test_not_a_database() {
    local text
    for text in "$(seq 1000)" 'notes' 'x'; do
        printf %s "$text" >results.db
        expect_writers_refuse 2 'not a covsteiner database'
    done
}

test_no_room_for_a_new_database() {
    write_rival 'cat path.sol'
    expect_status 1 bash -c 'ulimit -f 8; exec covsteiner run suite.ini --db results.db'
    expect_text err 'results.db: cannot write the database'
    run_suite
    expect_equal 1 "$(sql 'SELECT count(*) FROM runs')"
}

test_no_place_for_a_database() {
    write_rival 'cat path.sol'
    expect_status 1 covsteiner run suite.ini --db missing/results.db
    expect_text err 'missing/results.db: cannot open the database: No such file'
    expect_status 2 covsteiner run suite.ini --db .
    expect_text err 'not a regular file'
}

run_tests "$@"
