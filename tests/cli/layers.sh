#!/usr/bin/env bash
# The dependencies that docs/architecture.md describes.
source "$(dirname "$0")/../support/cli.sh"

test_no_folders_include_each_other() {
    (cd "$SOURCE_DIR" && grep -rE '^#include "[a-z_]+/' solver bench) |
        sed -nE 's|^[a-z]+/([a-z_]+)/[^:]*:#include "([a-z_]+)/.*|\1 \2|p' >includes
    expect_text includes 'rounding lp'
    expect_status 0 tsort includes
}

test_glpk_and_sqlite_each_stay_in_one_folder() {
    expect_equal solver/glpk "$(folders_that_call glp_)"
    expect_equal bench/store/sqlite "$(folders_that_call sqlite3_)"
}

folders_that_call() {
    (cd "$SOURCE_DIR" && grep -rlE --include='*.[ch]' "\\b$1[a-z0-9_]+\\(" solver generators bench) |
        xargs dirname | sort -u
}

run_tests "$@"
