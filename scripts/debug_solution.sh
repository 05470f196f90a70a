#!/usr/bin/env bash
# Usage: scripts/debug_solution.sh PROGRAM SECONDS
# Solves each instance of the library whose optimum is proved, with its tree as the debug solution.
set -euo pipefail

(($# == 2)) || { echo "usage: $0 PROGRAM SECONDS" >&2 && exit 2; }
declare -r program=$1 seconds=$2
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
"$program" library --output "$folder" >/dev/null

declare -i count=0 failures=0
while IFS=, read -r name _; do
    count+=1
    printf '%-10s ' "$name"
    "$program" solve "$folder/$name.stp" --algorithm exact --time-limit "$seconds" \
        --debug-solution "$folder/$name.sol" 2>&1 >/dev/null | tail -n 1 || failures+=1
done < <(grep ',optimal,' "$folder/index.csv")
echo "$failures of $count instances failed."
((count > 0 && failures == 0))
