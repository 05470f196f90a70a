#!/usr/bin/env bash
# Usage: scripts/speed/search.sh PROGRAM PAGE SEED...
# Runs each search for a minute with each seed, and writes the values found into the page.
set -euo pipefail
# shellcheck source=../sections.sh
source "${BASH_SOURCE[0]%/*}/../sections.sh"

declare -r program=$1 page=$2
declare -ra seeds=("${@:3}")
declare -ra searches=('--algorithm gs' '--algorithm gs --vertices 40 --groups 11' '--algorithm krs'
    '--algorithm greedy' '--objective lp-gap')

table() {
    local search seed report
    local -a options
    printf '| Options |%s\n|---|%s\n' "$(printf ' Seed %s |' "${seeds[@]}")" "$(printf -- '--:|%.0s' "${seeds[@]}")"
    for search in "${searches[@]}"; do
        read -ra options <<<"$search"
        printf '| %s |' "\`$search\`"
        for seed in "${seeds[@]}"; do
            echo "search $search --seed $seed" >&2
            report=$("$program" search "${options[@]}" --seed "$seed" --time-limit 60 --quiet --output /dev/null)
            LC_ALL=C printf ' %.2f%s |' "${report%% *}" "$([[ $report != *FRAGILE* ]] || echo ', fragile')"
        done
        echo
    done
    printf '\nMeasured on %s.\n' "$(describe_hardware)"
}

text=$(table)
write_section "$page" search <<<"$text"
echo "$text"
