#!/usr/bin/env bash
# Usage: DATA=DIR scripts/certify/certify.sh PROGRAM JOBS certify|bench [PATTERN...], from the project's root
# Writes and checks certificates in results/certificates, and prints a table of them. Patterns pick
# instances of the library. `bench` also updates the library's index and docs/certificates.md, and
# exits 1 if a target is missed.
set -euo pipefail
shopt -s inherit_errexit
source scripts/sections.sh

program=$(realpath "$1")
export PATH=${program%/*}:$PATH
declare -r jobs=$2 purpose=$3 here=scripts/certify folder=${FOLDER:-results/certificates}
declare -r database=${DATABASE:-results/results.db} data=${DATA:-data}
declare -r open_seconds=${OPEN_SECONDS:-10} public_seconds=${PUBLIC_SECONDS:-5}
declare -ra patterns=("${@:4}")

# Each of these three prints the arguments of one.sh, a line for each instance.

library_jobs() {
    local name vertices cost bound status
    covsteiner library "${patterns[@]}" --output "$folder/library"
    covsteiner library "${patterns[@]}" | while read -r name vertices _ _ _ _ cost bound status _; do
        local file=$folder/library/$name.stp
        if [[ $purpose == bench && $name == ladder* ]] && ((vertices <= 10000)); then
            mkdir -p "$folder/ladder"
            cp "$file" "$folder/ladder"
            echo "$folder/ladder/$name.stp ladder plain 20 solve --algorithm exact"
        fi
        case $status in
        optimal) echo "$file optimal $cost 60 solve --algorithm exact" ;;
        open) echo "$file open $bound $open_seconds bound" ;;
        esac
    done
}

public_jobs() {
    local file options value kind set
    mkdir -p "$folder/public"
    grep -E '^(pace2018-track[12]|wrp[34])/' bench/data/public/optima.csv |
        while IFS=, read -r file options value kind _; do
            local copy=$folder/public/${file//[\/.]/-}.stp
            if [[ $kind == optimal ]]; then
                [[ -e $data/$file ]] || file+=.gz
                covsteiner convert "$data/$file" ${options:+"$options"} --quiet >"$copy"
                [[ $file == wrp* ]] && set=wrp || set=pace
                echo "$copy $set $value $public_seconds solve --algorithm exact"
            fi
        done
}

denominator_jobs() {
    local reference is_optimum call file
    local -a words
    mkdir -p "$folder/denominators"
    covsteiner query "$database" "$(<$here/denominators.sql)" --format csv | tail -n +2 |
        while IFS=, read -r reference is_optimum call; do
            read -ra words <<<"$call"
            file=${call//[^a-z0-9=.]/-}
            file=$folder/denominators/${file//--/}.stp
            covsteiner generate "${words[@]}" >"$file"
            if ((is_optimum)); then
                echo "$file divisor-optimum $reference 60 solve --algorithm exact"
            else
                echo "$file divisor-bound $reference 0.2,1,$open_seconds bound"
            fi
        done
}

# require TARGET AWK_CONDITION: over the rows, with n, reached and shares summed for each set.
require() {
    awk -F , "{ n[\$1]++; reached[\$1] += \$4 >= \$3; shares[\$1] += \$4 / \$3; positive[\$1] += \$4 > 0 }
              END { exit !($2) }" "$folder/rows.csv" || { echo "missed: $1" >&2 && status=1; }
}

if [[ $purpose == bench && ! -d $data ]]; then
    echo "$data is missing. Run make fetch-data, or give DATA=DIR." >&2
    exit 2
fi
rm -rf "$folder"/{library,ladder,public,denominators}
mkdir -p "$folder"
{
    library_jobs
    if [[ $purpose == bench ]]; then public_jobs; else denominator_jobs; fi
} >"$folder/jobs"
xargs -L 1 -P "$jobs" $here/one.sh <"$folder/jobs" >"$folder/rows.csv"
table=$(sort -t , -k 7n "$folder/rows.csv" |
    awk -v open_seconds="$open_seconds" -v public_seconds="$public_seconds" -f $here/summary.awk)
printf '%s\n\n' "$table"
echo "Each instance has a row in $folder/rows.csv." >&2

declare -i status=0
if [[ $purpose == bench ]]; then
    for proofs in "$folder"/{library,ladder}; do
        if [[ -d $proofs ]]; then covsteiner library --update bench/data/library --certificate "$proofs"; fi
    done
    printf '%s\n\n%s\n' "$table" "Measured on $(describe_hardware), $jobs at a time." |
        write_section docs/certificates.md certificates
    require '60 certified optima' 'reached["optimal"] >= 60'
    require 'a bound for each open instance' 'positive["open"] == n["open"]'
    require '97% of the plain bound on the ladder' 'shares["ladder"] >= 0.97 * n["ladder"]'
fi
exit "$status"
