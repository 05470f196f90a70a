#!/usr/bin/env bash
# Usage: scripts/ablation/polish.sh DATA JOBS, from the project's root
# Builds a copy of the program without each technique of polishing in turn, and writes the table
# into docs/polish.md.
set -euo pipefail
shopt -s inherit_errexit
source scripts/sections.sh

(($# == 2)) || { echo "usage: $0 DATA JOBS" >&2 && exit 2; }
declare -r data=$1 jobs=$2
[[ -d $data ]] || { echo "$data is missing. Run make fetch-data, or give DATA=DIR." >&2 && exit 2; }

# The name, a file of solver/polish, and the edit that takes the technique out.
declare -ra techniques=(
    'shortcuts|annealing.c|s/\(define SHORTCUT_SHARE\).*/\1 0.0/'
    'prices|market.c|s/\(define LEAST_PRICED_REQUIREMENT\).*/\1 INT32_MAX/'
    'sprouting|annealing.c|s/\(define SPROUT_SHARE\).*/\1 0.0/'
    'seeding|seed.c|s/\(define OVERGROWTH\).*/\1 1.0/'
    'weighting|search.c|s/if (has_rival_groups/if (0 \&\& has_rival_groups/'
    'rewiring|weighting.c|s/if (!cs_is_tree/if (0 \&\& !cs_is_tree/'
    'flooding|search.c|s/step == FLOODING/0/'
    'reductions|stages.c|s/\(define REDUCING_WORK\).*/\1 1e9/'
)
# The name, a generator call or a file in DATA, and options.
declare -ra instances=(
    'overlapping|group-steiner shape=graph vertices=400 groups=64 size=32 requirement=8|'
    'geometric|group-steiner shape=geometric vertices=10000 groups=64 size=100 requirement=10|'
    'k-MST|k-mst shape=geometric vertices=20000 requirement=2000 rooted=false|'
    'hierarchy|hierarchy groups=256 size=64 requirement=4|--polish-steps 30000'
    'cascade|cascade phases=3 levels=3|--polish-steps 2000'
    'e13|steinlib-e/e13.stp|--polish-steps 20000'
    'PACE 3, 154|pace2018-track3/instance154.gr|'
    'many groups|group-steiner shape=graph vertices=2000 groups=300 size=40 requirement=1|'
)
source scripts/ablation/variants.sh

# Prints each instance's mean cost.
mean_costs() {
    local entry source options file seed
    local -a words
    for entry in "${instances[@]}"; do
        IFS='|' read -r _ source options <<<"$entry"
        file=$data/$source
        if [[ $source != */* ]]; then
            file=$scratch/generated.stp
            read -ra words <<<"$source"
            "$program" generate "${words[@]}" >"$file"
        fi
        [[ -f $file ]] || file+=.gz
        read -ra words <<<"$options"
        for seed in 1 2; do
            "$program" solve "$file" --algorithm greedy --polish --seed "$seed" --json "${words[@]}" \
                2>"$scratch/messages" || { cat "$scratch/messages" >&2 && return 1; }
        done | jq -s 'map(.cost) | add / length'
    done
}

build_variant
mean_costs >"$scratch/whole"
{
    echo "| Left out |$(printf ' %s |' "${instances[@]%%|*}")"
    echo "|---|$(printf -- '--:|%.0s' "${instances[@]}")"
    awk 'BEGIN { printf "| nothing |" } { printf " %.1f |", $1 } END { print "" }' "$scratch/whole"
    for entry in "${techniques[@]}"; do
        IFS='|' read -r name file edit <<<"$entry"
        build_variant "solver/polish/$file" "$edit"
        mean_costs | paste - "$scratch/whole" | awk -v name="$name" '
            BEGIN { printf "| %s |", name }
            { printf " %s |", $1 == $2 ? "0" : sprintf("%+.2f%%", 100 * ($1 / $2 - 1)) }
            END { print "" }'
    done
} | tee "$scratch/table"
write_section docs/polish.md ablation <"$scratch/table"
