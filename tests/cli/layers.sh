#!/usr/bin/env bash
# The dependencies that docs/architecture.md describes.
source "$(dirname "$0")/../support/cli.sh"

test_no_folders_include_each_other() {
    (cd "$SOURCE_DIR" && grep -rE '^#include "[a-z_]+/' solver bench) |
        sed -nE 's|^[a-z]+/([a-z_]+)/[^:]*:#include "([a-z_]+)/.*|\1 \2|p' >includes
    expect_text includes 'paper lp'
    expect_status 0 tsort includes
}

# A file is NAME.c with NAME.h. It depends on those that it includes and those whose symbols it uses.
# The tables of algorithms, families and commands name their rows, which does not count.
test_no_two_files_depend_on_each_other() {
    { includes_of_files && uses_of_symbols | grep -Ev '^(solver/driver/algorithms/algorithm|generators/families|bench/cli/commands) '; } |
        sort -u >dependencies
    expect_text dependencies 'solver/base/error solver/base/arena'
    expect_text dependencies 'bench/store/sqlite/connection bench/store/sqlite/statement'
    expect_equal '' "$(awk '($2, $1) in seen { print $1, "and", $2 } { seen[$1, $2] }' dependencies)"
}

includes_of_files() (
    cd "$SOURCE_DIR" || exit
    local file header top
    grep -rE --include='*.[ch]' '^#include "' solver generators bench |
        sed -E 's|\.[ch]:#include "(.*)\.h".*| \1|' | while read -r file header; do
        for top in solver generators bench; do
            if [[ -f $top/$header.h ]]; then echo "$file $top/$header"; fi
        done
    done
)

# CMake compiles TOP/PATH.c to TOP/CMakeFiles/TARGET.dir/PATH.c.o.
uses_of_symbols() (
    cd "$BUILD_DIR" || exit
    local source
    local -a objects=()
    while read -r source; do
        objects+=("${source%%/*}"/CMakeFiles/*.dir/"${source#*/}.o")
    done < <(cd "$SOURCE_DIR" && find solver generators bench -name '*.c')
    nm -A -g -P "${objects[@]}" | sed -E 's|CMakeFiles/[^/]*/||; s|\.c\.o:||' |
        awk '$3 == "U" { used[$1 " " $2] = $2 } $3 != "U" { home[$2] = $1 }
             END { for (use in used) if (used[use] in home) { split(use, word); print word[1], home[used[use]] } }'
)

test_glpk_and_sqlite_each_stay_in_one_folder() {
    expect_equal solver/lp/glpk "$(folders_that_call glp_)"
    expect_equal bench/store/sqlite "$(folders_that_call sqlite3_)"
}

folders_that_call() {
    (cd "$SOURCE_DIR" && grep -rlE --include='*.[ch]' "\\b$1[a-z0-9_]+\\(" solver generators bench) |
        xargs dirname | sort -u
}

run_tests "$@"
