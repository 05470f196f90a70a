# shellcheck shell=bash
# Sourced by each tests/cli script, which defines test_* functions and ends with `run_tests "$@"`.
# Each function runs under `set -e` in an empty folder of its own, with covsteiner on PATH.
# By hand: BUILD_DIR=build bash tests/cli/NAME.sh [test_function ...]

SOURCE_DIR=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD_DIR=$(cd "${BUILD_DIR:-$SOURCE_DIR/build}" && pwd)
export SOURCE_DIR BUILD_DIR DATA="$SOURCE_DIR/tests/data" PATH="$BUILD_DIR:$PATH"
# A sanitizer's report must not pass for the program's own exit status 1.
export ASAN_OPTIONS="exitcode=99:${ASAN_OPTIONS:-}" UBSAN_OPTIONS="exitcode=99:${UBSAN_OPTIONS:-}"

fail() {
    printf 'failed: %s\n' "$*" >&2
    exit 1
}

# expect_status N COMMAND...: leaves the command's output in the files out and err.
expect_status() {
    local expected=$1 status=0
    shift
    "$@" >out 2>err || status=$?
    [[ $status == "$expected" ]] || fail "'$*' exited $status, not $expected: $(cat err)"
}

# expect_equal EXPECTED ACTUAL
expect_equal() {
    [[ $1 == "$2" ]] || fail "expected '$1' but got '$2'"
}

# expect_text FILE TEXT
expect_text() {
    grep -qF -- "$2" "$1" || fail "$1 lacks '$2': $(head -c 2000 "$1")"
}

# expect_no_text FILE TEXT
expect_no_text() {
    [[ -f $1 ]] || fail "$1 does not exist"
    if grep -qF -- "$2" "$1"; then fail "$1 holds '$2'"; fi
}

run_tests() {
    local names=("$@") name folder status failed=0
    (($#)) || mapfile -t names < <(compgen -A function test_)
    ((${#names[@]})) || fail "no test_* function"
    for name in "${names[@]}"; do
        folder=$(mktemp -d)
        # On a line of its own: in a condition, bash would ignore `set -e` inside it.
        (
            set -Eeuo pipefail
            trap 'echo "line $LINENO: $BASH_COMMAND" >&2' ERR
            cd "$folder"
            "$name"
        )
        status=$?
        if ((status == 0)); then echo "ok     $name"; else echo "FAILED $name" && failed=1; fi
        rm -rf "$folder"
    done
    return "$failed"
}
