#!/usr/bin/env bash
# The dependencies that docs/architecture.md describes.
source "$(dirname "$0")/../support/cli.sh"

# A folder may use those that it names, and whatever they may use.
arrows() {
    cat <<'END'
solver/driver solver/exact solver/paper solver/check
solver/exact solver/presolve
solver/presolve solver/dual solver/heuristics
solver/dual solver/lp
solver/paper solver/lp
solver/lp solver/model
solver/heuristics solver/model
solver/io solver/model
solver/check solver/model
solver/model solver/base
solver/base solver/include
solver/internal solver/driver solver/io
generators solver/internal
bench/util solver/internal
bench/store generators bench/util
bench/run bench/store
bench/report bench/store
bench/cli bench/run bench/report
END
}

# Reads pairs of files, and prints those whose folders no path of arrows joins. The certificate's
# checker is a folder of its own, from which no arrow leads.
against_the_arrows() {
    awk 'function folder(file, part) {
             if (file ~ /^solver\/check\/certificate\//) return "certificate"
             split(file, part, "/")
             return part[1] == "generators" ? part[1] : part[1] "/" part[2]
         }
         function reaches(from, to, step, count, i) {
             if (from == to || (from == "solver/check" && to == "certificate")) return 1
             count = split(uses[from], step, " ")
             for (i = 2; i <= count; i++) if (reaches(step[i], to)) return 1
             return 0
         }
         NR == FNR { uses[$1] = $0; next }
         !reaches(folder($1), folder($2))' <(arrows) -
}

test_every_include_and_call_follows_an_arrow() {
    { includes_of_files && uses_of_symbols; } | sort -u >dependencies
    expect_text dependencies 'solver/driver/solve solver/check/verify'
    expect_equal '' "$(against_the_arrows <dependencies)"
}

test_the_harness_and_the_generators_include_one_private_header_of_the_solver() {
    includes_of_files >includes
    expect_equal solver/internal "$(awk '$1 !~ /^solver/ && $2 ~ /^solver/ { print $2 }' includes | sort -u)"
}

test_a_use_against_an_arrow_is_found() {
    local use
    for use in 'solver/heuristics/a solver/presolve/b' 'solver/io/a solver/lp/b' 'bench/run/a bench/report/b' \
        'solver/check/certificate/a solver/base/b' 'solver/new/a solver/base/b' 'generators/a bench/util/b'; do
        expect_equal "$use" "$(against_the_arrows <<<"$use")"
    done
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
