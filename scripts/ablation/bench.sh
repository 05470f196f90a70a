#!/usr/bin/env bash
# Usage: scripts/ablation/bench.sh PROGRAM DATA, from the project's root
# Runs exact without each of its techniques in turn, and writes the table into docs/exact.md.
# PROGRAM is linked with tests/speed/ablation.c. Fails if an answer contradicts a known optimum.
set -euo pipefail
shopt -s inherit_errexit
source scripts/sections.sh

(($# == 2)) || { echo "usage: $0 PROGRAM DATA" >&2 && exit 2; }
declare -r program=$1 data=$2
[[ -d $data ]] || { echo "$data is missing. Run make fetch-data, or give DATA=DIR." >&2 && exit 2; }
declare -ri limit=2
declare -ra sets=(pace2018-track1 pace2018-track2 steinlib-e wrp4)
declare -ra techniques=(nothing 'long edges' 'special distance' 'short links' dominance 'dear leaves'
    'reduced costs and dives' dives joining 'the full table')
declare -ra calls=(
    'group-steiner shape=geometric vertices=20000 groups=2 size=4 requirement=2'
    'group-steiner shape=geometric vertices=2000 groups=8 size=200 requirement=2'
    'group-steiner shape=geometric vertices=300 groups=64 size=4 requirement=1 rooted=false'
    'k-mst shape=geometric vertices=20000 requirement=20'
)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# solve OPTIMUM FILE [OPTION...], where the optimum may be null
solve() {
    "$program" solve "${@:2}" --algorithm exact --time-limit "$limit" --json 2>"$scratch/messages" |
        jq -c --argjson optimum "$1" --arg file "$2" '
            if $optimum != null and (.lower_bound > $optimum or .cost < $optimum)
            then error("\($file) contradicts its optimum") else {status, seconds} end' ||
        { cat "$scratch/messages" >&2 && return 1; }
}

solve_set() {
    local file options value
    grep "^$1/" bench/data/public/optima.csv | while IFS=, read -r file options value _; do
        [[ -f $data/$file ]] || file+=.gz
        solve "$value" "$data/$file" ${options:+"$options"}
    done
}

solve_generated() {
    local file
    for file in "$scratch"/*.stp; do
        solve null "$file"
    done
}

cell() {
    jq -js '" \(map(select(.status == "optimal")) | length)/\(length), " +
        "\(map(.seconds) | add * 10 | round / 10) s |"'
}

for i in "${!calls[@]}"; do
    read -ra words <<<"${calls[i]}"
    "$program" generate "${words[@]}" >"$scratch/$i.stp"
done
{
    echo "| Left out |$(printf ' %s |' "${sets[@]}") generated |"
    echo "|---|$(printf -- '--:|%.0s' "${sets[@]}")--:|"
    for WITHOUT in "${techniques[@]}"; do
        export WITHOUT
        printf '| %s |' "$WITHOUT"
        for set in "${sets[@]}"; do
            solve_set "$set" | cell
        done
        solve_generated | cell
        echo
    done
    printf '\nHardware: %s.\n' "$(describe_hardware)"
} | tee "$scratch/table"
write_section docs/exact.md ablation <"$scratch/table"
