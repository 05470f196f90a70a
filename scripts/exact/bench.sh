#!/usr/bin/env bash
# Usage: scripts/exact/bench.sh PROGRAM DATA, from the project's root
# Rewrites the tables in docs/exact.md. Exits 1 if exact fails to prove a known optimum in time, or
# if a bound lies above one.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C # for decimal points
# shellcheck source=../sections.sh
source scripts/sections.sh

declare -r program=${1:?usage: bench.sh PROGRAM DATA} data=${2:?usage: bench.sh PROGRAM DATA}
declare -r page=docs/exact.md published=bench/public/optima.csv
declare -ri time_limit=60 seeds=3
declare -ra families=(
    "k-mst shape=geometric vertices=100 requirement=20 rooted=false"
    "group-steiner shape=geometric vertices=100 groups=16 size=8 rooted=false"
    "group-steiner shape=geometric vertices=100 groups=8 size=8 requirement=3"
    "group-steiner shape=graph vertices=100 groups=16 size=16 requirement=4 rooted=false"
    "group-steiner shape=tree vertices=500 groups=32 size=16 requirement=3 rooted=false"
    "hierarchy groups=16 size=64 requirement=4"
    "halperin degree=8 groups=128"
)

scratch=$(mktemp -d)
declare -r scratch
trap 'rm -rf "$scratch"' EXIT

# A case is a line "SET|FILE|OPTIONS|OPTIMUM".

# public_cases SET PATTERN
public_cases() {
    local file options value
    grep -E "^$2.*,optimal" "$published" | while IFS=, read -r file options value _; do
        echo "$1|$data/$file|$options|$value"
    done
}

# bundled_cases SET FOLDER PATTERN: the third column of the folder's table is the optimum.
bundled_cases() {
    awk -F , -v set="$1" -v folder="tests/data/$2" -v pattern="$3" \
        'NR > 1 && $1 ~ pattern && $3 != "" { print set "|" folder "/" $1 "||" $3 }' \
        "tests/data/$2/expected.csv"
}

# generated_cases CALL: their optima are not known beforehand.
generated_cases() {
    local -a words
    local -i seed
    read -ra words <<<"$1"
    for ((seed = 1; seed <= seeds; seed++)); do
        "$program" generate "${words[@]}" --seed "$seed" >"$scratch/$1 $seed.stp"
        echo "\`$1\`|$scratch/$1 $seed.stp||"
    done
}

# json_field NAME, of the last answer
json_field() {
    sed -nE "s/.*\"$1\": *\"?([^\",}]*).*/\1/p;T;q" "$scratch/answer"
}

# measure COMMAND [OPTION...]: adds "|STATUS|COST|BOUND|CPU SECONDS" to each case.
measure() {
    local set file options optimum user system TIMEFORMAT='%3U %3S'
    local -a words
    while IFS='|' read -r set file options optimum; do
        read -ra words <<<"$options"
        if ! { time "$program" "$@" "$file" "${words[@]}" --time-limit "$time_limit" --json \
            >"$scratch/answer" 2>"$scratch/error"; } 2>"$scratch/time"; then
            cat "$scratch/error" >&2
            return 1
        fi
        read -r user system <"$scratch/time"
        echo "$set|$file|$options|$optimum|$(json_field status)|$(json_field cost)|$(
            json_field lower_bound)|$(awk "BEGIN { print $user + $system }")"
    done
}

exact_table() {
    echo '| Instances | Count | Proved | Mean CPU seconds | Slowest |'
    echo '|---|--:|--:|--:|--:|'
    awk -F '|' '
        !count[$1]++ { sets[++set_count] = $1 }
        {
            right = $5 == "optimal" && ($4 == "" || ($6 - $4)^2 <= (1e-12 * $4)^2)
            if (!right) print "Not proved: " $2 " " $3 > "/dev/stderr"
            proved[$1] += right
            missed += !right
            sum[$1] += $8
            if ($8 > slowest[$1]) slowest[$1] = $8
        }
        END {
            for (i = 1; i <= set_count; i++) {
                s = sets[i]
                printf "| %s | %d | %d | %.2f | %.2f |\n", s, count[s], proved[s], sum[s] / count[s],
                    slowest[s]
            }
            exit missed > 0
        }' "$@"
}

bound_table() {
    echo '| Graphs | Count | Mean gap | Largest | Mean CPU ms |'
    echo '|---|--:|--:|--:|--:|'
    awk -F '|' '
        !count[$1]++ { sets[++set_count] = $1 }
        {
            gap = 100 * (1 - $7 / $4)
            if (gap < 0) print "A bound above the optimum: " $2 " " $3 > "/dev/stderr"
            wrong += gap < 0
            sum[$1] += gap
            seconds[$1] += $8
            if (gap > largest[$1]) largest[$1] = gap
        }
        END {
            for (i = 1; i <= set_count; i++) {
                s = sets[i]
                printf "| %s | %d | %.1f%% | %.1f%% | %.0f |\n", s, count[s], sum[s] / count[s],
                    largest[s], 1000 * seconds[s] / count[s]
            }
            exit wrong > 0
        }' "$@"
}

if [[ ! -d $data/steinlib-b ]]; then
    echo "$data has no steinlib-b: run 'make fetch-data', or give DATA=DIR" >&2
    exit 1
fi

echo "Proving optima" >&2
{
    bundled_cases tests/data/covering covering .
    bundled_cases tests/data/awkward awkward .
    public_cases steinlib-b steinlib-b/
    public_cases "kmst-tuwien g01–g05" 'kmst-tuwien/g0[1-5]'
    public_cases "wrp3, wrp4 with at most 14 groups" 'wrp./wrp.-1[0-4]\.'
    for family in "${families[@]}"; do generated_cases "$family"; done
} | measure solve --algorithm exact >"$scratch/proofs"

echo "Bounding graphs" >&2
{
    for set in steinlib-b steinlib-c wrp3 wrp4 kmst-tuwien gst-osijek; do
        public_cases "$set" "$set/"
    done
    bundled_cases tests/data/covering covering ^geometric
    awk -F '|' '$1 ~ /shape=(graph|geometric)/ && $5 == "optimal" { print $1 "|" $2 "||" $6 }' \
        "$scratch/proofs"
} | measure bound >"$scratch/bounds"

declare -i status=0
exact_table "$scratch/proofs" >"$scratch/exact" || status=1
bound_table "$scratch/bounds" >"$scratch/bound" || status=1
echo "Hardware: $(describe_hardware)." >"$scratch/hardware"
for section in exact bound hardware; do
    write_section "$page" "$section" <"$scratch/$section"
    cat "$scratch/$section"
    echo
done
exit "$status"
