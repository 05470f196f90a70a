#!/usr/bin/env bash
# Usage: DATA=DIR scripts/timed/bench.sh PROGRAM JOBS BENCHMARK [SET...], from the project's root
# Runs the benchmark's suites into results/timed.db, and writes what scripts/timed/queries makes of
# them into results/, paper-figures/ and docs/. Exits 1 if a regression limit is missed, and writes nothing if a
# run crashed or contradicts a known value.
set -euo pipefail
shopt -s inherit_errexit
source scripts/sections.sh

(($# >= 3)) || { echo "usage: DATA=DIR $0 PROGRAM JOBS BENCHMARK [SET...]" >&2 && exit 2; }
program=$(realpath "$1")
DATA=$(realpath -m "${DATA:-data}")
export DATA PATH=${program%/*}:$PATH
declare -r program benchmark=$3
declare database=results/timed.db
declare -i jobs=$2 status=0
declare -ra sets=("${@:4}")

# query NAME FORMAT [OPTION...]
query() {
    "$program" query "$database" "$1" --scripts scripts/timed --format "${@:2}"
}

# run SUITE...
run() {
    local -a suites=("${@/#/bench/data/suites/timed/}") picked=()
    local check rows
    suites=("${suites[@]/%/.ini}")
    if ((${#sets[@]})); then
        picked=(--instances "$(IFS=, && echo "${sets[*]/%/*}")")
    elif [[ ! -d $DATA ]] && grep -qF '{DATA}' "${suites[@]}"; then
        echo "$DATA is missing. Run make fetch-data, or give DATA=DIR." >&2
        exit 2
    fi
    mkdir -p results
    "$program" run "${suites[@]}" "${picked[@]}" --db "$database" --jobs "$jobs"
    for check in contradictions faults; do
        rows=$(query "$check" json)
        if [[ $rows != '[]' ]]; then
            query "$check" table >&2
            echo "These runs of $database are wrong, so no table was written." >&2
            exit 1
        fi
    done
}

# write_csv NAME FILE [OPTION...]: our own --options need no apostrophe to guard a spreadsheet.
write_csv() {
    local rows
    rows=$(query "$1" csv "${@:3}")
    echo "${rows//,\'--/,--}" >"$2"
}

# write_table NAME PAGE [OPTION...]: prints it, and rewrites the page's section of that name.
write_table() {
    local table
    table=$(query "$1" markdown "${@:3}")
    printf '%s\n\n' "$table"
    without_limits <<<"$table" | write_section "$2" "$1"
}

# write_hardware PAGE
write_hardware() {
    write_section "$1" hardware <<<"Measured on $(describe_hardware), with \`--jobs $jobs\`."
}

# redraw FIGURE CSV_NAME
redraw() {
    write_csv "$1" "results/$2.csv"
    cp "results/$2.csv" "paper-figures/$1.csv"
    "$program" redraw paper-figures --figure "$1"
}

# require_met NAME: of a table whose last column is a verdict.
require_met() {
    local rows
    rows=$(query "$1" csv)
    if grep -q ',missed$' <<<"$rows"; then
        echo "The table '$1' has a missed target." >&2
        status=1
    fi
}

bench_library() {
    local -ra only=(--where "suite = 'library'")
    run library
    write_csv library results/library.csv "${only[@]}"
    write_table library-series docs/benchmark-library.md
    write_table library docs/benchmark-library.md "${only[@]}"
    write_hardware docs/benchmark-library.md
    local lines
    lines=$(query library.to_ship csv "${only[@]}" | sed '1d; s/^"//; s/"$//; s/""/"/g')
    printf '%s\n' '-- make bench-library writes this file.' "$lines" >scripts/queries/library/1-shipped.sql
}

bench_multicover() {
    run multicover
    write_csv multicover bench/data/public/multicover.csv
    query multicover table
}

bench_exact() {
    local table
    run ladder proofs covering
    require_met proofs
    for table in ladder proofs; do
        write_csv "$table" "results/$table.csv"
        write_table "$table" docs/exact.md
    done
    write_hardware docs/exact.md
    "$program" report "$database" --output paper-figures --only figures --figure closing \
        --where "suite = 'ladder'"
}

bench_ablation() {
    run ablation
    write_table ablation docs/exact.md
}

bench_cuts-ablation() {
    run cuts-ablation
    write_table cuts-ablation docs/exact.md
}

bench_polish-ablation() {
    run polish-ablation
    write_table polish-ablation docs/polish.md
}

# RELEASE is the program of release 1.1.0. It cannot open a database that this one has written to.
bench_anytime() {
    local -r timed=bench/data/suites/timed
    database=results/anytime.db
    mkdir -p results
    rm -f "$database"{,-wal,-shm}
    PATH=${RELEASE%/*}:$PATH "$RELEASE" run $timed/one-thread.ini --db "$database" --jobs 2
    PATH=${RELEASE%/*}:$PATH "$RELEASE" run $timed/anytime.ini --db "$database" --jobs 1
    jobs=2
    run one-thread
    jobs=1
    run two-threads anytime
    write_table threads docs/speed.md
    write_table anytime docs/speed.md
}

bench_open-trees() {
    database=results/open-trees.db
    mkdir -p results
    rm -f "$database"{,-wal,-shm}
    "$RELEASE" run bench/data/suites/timed/open-trees-release.ini --db "$database" --jobs 2
    jobs=1
    run open-trees
    write_table open-trees docs/speed.md
}

bench_public() {
    run public covering
    require_met public
    if ((${#sets[@]})); then
        query public markdown
        return
    fi
    write_csv public results/public.csv
    write_csv public-runs results/public-runs.csv
    write_table public docs/polish.md
    write_table quick-bounds docs/exact.md
    write_hardware docs/polish.md
    redraw gap-time public-time
}

bench_approx() {
    run approx
    require_met approx-target
    write_csv approx-target results/approx-target.csv
    write_table approx-target docs/lp.md
    write_hardware docs/lp.md
    redraw engine-time engine-time
}

bench_speed() {
    jobs=1
    run speed
    require_met speed
    write_table speed docs/speed.md
    write_hardware docs/speed.md
}

if [[ $(type -t "bench_$benchmark") != function ]]; then
    echo "There is no benchmark '$benchmark'." >&2
    exit 2
fi
"bench_$benchmark"
((status == 0))
