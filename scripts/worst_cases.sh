#!/usr/bin/env bash
# Usage: scripts/worst_cases.sh PROGRAM FOLDER [FIGURE_FOLDER]
# Measures the instances that FOLDER/index.csv lists, without searching, and exits 1 if a value is not
# the recorded one or is fragile. Draws those in FOLDER/gallery, with their iterations if they round an LP.
set -euo pipefail

declare -r program=$1 folder=$2 figures=${3:-}
declare -i wrong=0
declare -a options

while IFS=, read -r file recorded words; do
    read -ra options <<<"$words"
    report=$("$program" search "${options[@]}" --start "$folder/$file" --step-limit 0 --output /dev/null)
    if [[ ${report%% *} != "$recorded" || $report == *FRAGILE* ]]; then
        printf '%s: index.csv records %s, but it is %s\n' "$folder/$file" "$recorded" "$report" >&2
        wrong+=1
    fi
    if [[ -n $figures && $file == gallery/* ]]; then
        mkdir -p "$figures/gallery"
        if [[ $report == *'--lp literal'* ]]; then options+=(--iteration all); fi
        "$program" draw "$folder/$file" "${options[@]}" --optimum --width 3.4 --quiet \
            --output "$figures/${file%.stp}.png"
    fi
done < <(tail -n +2 "$folder/index.csv")

((wrong == 0))
