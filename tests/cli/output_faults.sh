#!/usr/bin/env bash
# Output is complete or the command fails, and a computed answer is never lost.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

readonly -a printing_commands=(
    "--version" "--help" "solve --help" "help --format man" "solve a.stp" "solve a.stp --json"
    "bound a.stp" "bound a.stp --json" "bound a.stp --mps -" "verify a.stp a.sol" "convert a.stp"
    "generate staircase" "draw a.stp --output -" "chip --groups 4 --chips 4"
    "chip --groups 4 --chips 4 --json" "replay a.db 1" "query a.db VALUES(1)"
)

prepare() {
    covsteiner generate staircase >a.stp
    covsteiner solve a.stp --output a.sol --db a.db 2>err
}

# expect_all_to_fail CAUSE: with the caller's standard output.
expect_all_to_fail() {
    local command
    local -a words
    local -i status
    for command in "${printing_commands[@]}"; do
        read -ra words <<<"$command"
        status=0
        covsteiner "${words[@]}" 2>err || status=$?
        expect_equal "$command: 1" "$command: $status"
        expect_text err "$1"
    done
}

test_a_full_disk_fails_every_command() {
    prepare
    expect_all_to_fail "No space left on device" >/dev/full
}

test_a_closed_pipe_fails_every_command() {
    prepare
    mkfifo pipe
    : <pipe &
    exec 3>pipe
    wait $!
    expect_all_to_fail "Broken pipe" >&3
}

test_a_closed_stream_does_not_print_into_the_database() {
    prepare
    expect_all_to_fail "Bad file descriptor" >&-
    covsteiner solve a.stp --db b.db >out 2>&-
    expect_equal ok "$(sqlite3 b.db 'PRAGMA integrity_check')"
}

test_an_unwritable_destination_is_found_before_the_instance_is_read() {
    expect_status 1 covsteiner solve missing.stp --output no/such/folder
    expect_text err "no/such/folder: cannot write"
    expect_status 1 covsteiner draw missing.stp --output no/such/folder.svg
    expect_text err "no/such/folder.svg: cannot write"
}

test_a_failure_leaves_the_old_file_and_nothing_else() {
    mkdir kept
    echo old >kept/a.sol
    expect_status 3 covsteiner solve "$DATA/awkward/split-terminals.stp" --output kept/a.sol
    expect_equal "a.sol old" "$(ls -A kept) $(<kept/a.sol)"
}

test_a_solution_that_does_not_fit_goes_to_standard_output() {
    prepare
    mkdir kept
    echo old >kept/a.sol
    (
        ulimit -f 0
        covsteiner solve a.stp --output kept/a.sol 2>/dev/null || echo "exit $?"
    ) | cat >printed
    expect_equal "$(<a.sol)"$'\nexit 1' "$(<printed)"
    expect_equal "a.sol old" "$(ls -A kept) $(<kept/a.sol)"
}

test_a_database_that_fails_does_not_lose_the_tree() {
    prepare
    sqlite3 a.db "CREATE TRIGGER refuse BEFORE INSERT ON runs BEGIN SELECT raise(ABORT, 'no'); END"
    expect_status 1 covsteiner solve a.stp --db a.db --repeats 2
    expect_text err a.db
    covsteiner verify a.stp out >verdict
}

test_output_that_fails_does_not_lose_the_log() {
    prepare
    if covsteiner solve a.stp --db b.db >/dev/full 2>err; then fail "a full disk went unnoticed"; fi
    expect_equal 1 "$(sqlite3 b.db 'SELECT count(*) FROM runs')"
}

test_output_never_replaces_an_input_or_the_database() {
    prepare
    cp a.stp original
    expect_status 2 covsteiner solve a.stp --output ./a.stp
    expect_status 2 covsteiner bound a.stp --mps a.stp
    cmp a.stp original
    expect_status 2 covsteiner solve a.stp --db new.db --output new.db
    expect_status 2 covsteiner solve a.stp --db a.db --output a.db
    expect_equal 1 "$(sqlite3 a.db 'SELECT count(*) FROM runs')"
}

test_output_can_be_a_pipe() {
    prepare
    mkfifo pipe
    cat pipe >received &
    covsteiner solve a.stp --output pipe 2>err
    wait $!
    cmp received a.sol
}

run_tests "$@"
