#!/usr/bin/env bash
# Usage: scripts/bench.sh PROGRAM JOBS TABLE_FOLDER FIGURE_FOLDER SUITE.ini...
# Runs the suites into TABLE_FOLDER/results.db, and writes the report of exactly those suites. Exits
# 1 if a run failed or met a limit, since the report then depends on the machine.
set -euo pipefail

declare -r program=$1 jobs=$2 tables=$3 figures=$4
declare -ra suites=("${@:5}")
declare -r database=$tables/results.db

# count SQL [name=value...]
count() {
    "$program" query "$database" "$@" --format csv 2>/dev/null | tail -n 1
}

# `run` itself leaves out other builds, and what an edited suite no longer asks for. Runs of other
# suites and commands would stay in the tables.
holds_other_work() {
    local -a names=("${suites[@]##*/}")
    local found
    found=$(count "SELECT (SELECT count(*) FROM suites WHERE NOT instr(:files, ' ' || name || '.ini '))
                        + (SELECT count(*) FROM runs WHERE origin <> 'suite')
                        + (SELECT count(*) FROM chip_games WHERE origin <> 'suite')" \
        "files= ${names[*]} ") && ((found > 0))
}

set_aside() {
    local -i number=1
    local suffix
    while [[ -e $tables/results-$number.db ]]; do number+=1; done
    echo "$database holds runs that these suites do not ask for; it is now $tables/results-$number.db" >&2
    for suffix in '' -wal -shm; do
        if [[ -e $database$suffix ]]; then mv "$database$suffix" "$tables/results-$number.db$suffix"; fi
    done
}

# Without gnuplot, report still writes the tables and then names what is missing.
"${BASH_SOURCE[0]%/*}/setup.sh" figures || true
mkdir -p "$tables"
if holds_other_work; then set_aside; fi

"$program" run "${suites[@]}" --db "$database" --jobs "$jobs" --retry-failed
"$program" report "$database" --output "$tables" --figures "$figures"

unfinished=$(count 'SELECT count(*) FROM current_runs WHERE cost IS NULL OR stopped')
if ((unfinished > 0)); then
    echo "$unfinished runs failed or met a limit; see $tables/outcomes.md" >&2
    exit 1
fi
