#!/usr/bin/env bash
# Usage: scripts/ablation/cuts.sh JOBS, from the project's root
# Runs exact without each technique of branch and cut in turn, and writes the table into docs/exact.md.
set -euo pipefail
shopt -s inherit_errexit
(($# == 1)) || { echo "usage: $0 JOBS" >&2 && exit 2; }
declare -r jobs=$1
source scripts/sections.sh
source scripts/ablation/variants.sh

# The name, a file of solver/exact, and the edit that takes the technique out.
declare -ra techniques=(
    'regions|regions.c|s/MOST_VERTICES = [0-9]*/MOST_VERTICES = 1/'
    'nested cuts|directed_cuts.c|s/_CUTS = [0-9]*/_CUTS = 1/g'
    'cuts for groups|directed_cuts.c|s/GRANTS = [0-9]*/GRANTS = 0/'
    'fixing by paths|arborescence.c|s/exclude = exclude/exclude = 0 ? exclude : NULL/'
    'steps by cost|sweeps.c|s/\(define BAND\).*/\1 1e100/'
    'deepening|graph.c|s/MANY_EDGES = [0-9]*/MANY_EDGES = INT32_MAX/'
)
declare -ra names=(ladder02 ladder04 ladder08 ladder11 overlapping domino)

# Prints a row of the table.
measure() {
    # shellcheck disable=SC2016
    printf '%s\0' "${names[@]}" | xargs -0 -P "$jobs" -I NAME sh -c \
        '"$1" solve "$2.stp" --algorithm exact --time-limit 8 --json >"$2.json" 2>"$2.log"' \
        sh "$program" "$scratch/NAME"
    local name
    printf '| %s |' "$1"
    for name in "${names[@]}"; do
        jq -r 'if .status == "optimal" then "\(.seconds) s" else "\(100 - 100 * .lower_bound / .cost) %" end' \
            "$scratch/$name.json" | awk '{ printf " %.1f%s |", $1, $2 == "s" ? " s" : "%" }'
    done
    echo
}

build_variant
"$program" library 'ladder*' --output "$scratch" >/dev/null
"$program" generate domino phases=6 levels=3 >"$scratch/domino.stp"
"$program" generate group-steiner shape=graph vertices=400 groups=64 size=32 requirement=1 --seed 3 \
    >"$scratch/overlapping.stp"
{
    echo "| Left out |$(printf ' %s |' "${names[@]}")"
    echo "|---|$(printf -- '--:|%.0s' "${names[@]}")"
    measure nothing
    for entry in "${techniques[@]}"; do
        IFS='|' read -r name file edit <<<"$entry"
        build_variant "solver/exact/$file" "$edit"
        measure "$name"
    done
} | tee "$scratch/table"
write_section docs/exact.md cuts-ablation <"$scratch/table"
