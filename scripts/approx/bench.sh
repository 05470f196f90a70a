#!/usr/bin/env bash
# Usage: scripts/approx/bench.sh PROGRAM, from the project's root
# Writes results/approx-target.csv, results/engine-time.csv and paper-figures/engine-time.*.
# Exits 1 if approx misses its target, or if its bounds exclude an exact engine's value.
set -euo pipefail
export LC_ALL=C.UTF-8 # for decimal points in awk

declare -r program=${1:?usage: bench.sh PROGRAM}
declare -ri target_seconds=60 sweep_seconds=30
declare -ra epsilons=(0.05 0.001)
declare -ra target_shapes=("2 16" "4 8" "10 5" "18 4" "46 3" "316 2") # degree and depth
declare -ra sweep_depths=(4 5 6 7 8 9 10)

scratch=$(mktemp -d)
declare -r scratch
trap 'rm -rf "$scratch"' EXIT

# Makes the instance that `measure` uses, and prints its number of vertices.
generate() {
    local -ri degree=$1 depth=$2 groups=$3
    "$program" generate hierarchy "degree=$degree" "depth=$depth" "groups=$groups" \
        "size=$groups" requirement=8 >"$scratch/instance.stp"
    awk '$1 == "Nodes" { print $2; exit }' "$scratch/instance.stp"
}

# Prints "lower_bound,lp_value,gap,seconds,finished". An exact engine has no epsilon.
measure() {
    local -r engine=$1 epsilon=$2
    local -ri limit=$3
    if "$program" bound "$scratch/instance.stp" --lp "$engine" ${epsilon:+--epsilon "$epsilon"} \
        --time-limit "$limit" --json >"$scratch/answer" 2>"$scratch/error"; then
        awk -v RS='[,{}]' -F '[": ]+' -v epsilon="$epsilon" '
            { value[$2] = $3 }
            END {
                gap = value["lp_value"] / value["lower_bound"] - 1
                printf "%.10g,%.10g,%.5f,%.4f,%d\n", value["lower_bound"], value["lp_value"], gap,
                    value["seconds"], epsilon == "" || gap <= epsilon + 0
            }' "$scratch/answer"
    elif grep -q 'stopped before' "$scratch/error"; then
        echo ",,,$limit,0"
    else
        cat "$scratch/error" >&2
        return 1
    fi
}

run_target() {
    local -i degree depth vertices
    local shape epsilon outcome
    echo degree,depth,vertices,epsilon,lower_bound,lp_value,gap,seconds,finished
    for shape in "${target_shapes[@]}"; do
        read -r degree depth <<<"$shape"
        vertices=$(generate "$degree" "$depth" 256)
        for epsilon in "${epsilons[@]}"; do
            outcome=$(measure approx "$epsilon" "$target_seconds")
            echo "$degree,$depth,$vertices,$epsilon,$outcome"
        done
    done
}

# An engine that runs out of time sits out the larger sizes.
run_sweep() {
    local -a running=("literal," "auto," "${epsilons[@]/#/approx,}") in_time
    local -i depth vertices groups
    local engine outcome
    echo engine,epsilon,vertices,groups,lower_bound,lp_value,gap,seconds,finished
    for depth in "${sweep_depths[@]}"; do
        groups=$((1 << depth))
        vertices=$(generate 4 "$depth" "$groups")
        in_time=()
        for engine in "${running[@]}"; do
            outcome=$(measure "${engine%,*}" "${engine#*,}" "$sweep_seconds")
            echo "$engine,$vertices,$groups,$outcome"
            if [[ $outcome == *,1 ]]; then in_time+=("$engine"); fi
        done
        running=("${in_time[@]}")
    done
}

check_target() {
    awk -F , -v epsilon="${epsilons[0]}" -v limit="$target_seconds" '
        $4 == epsilon { missed += !$9 || $8 > limit; if ($8 > slowest) slowest = $8 }
        END {
            printf "A gap of %s within %d s: %s, in at most %.2f s\n", epsilon, limit,
                missed ? "MISSED" : "met", slowest
            exit missed > 0
        }' results/approx-target.csv
}

check_brackets() {
    awk -F , '
        NR > 1 && $1 != "approx" && $9 { exact[$3] = $6 }
        $1 == "approx" && $3 in exact && ($5 > exact[$3] * 1.000001 || $6 < exact[$3] * 0.999999) {
            print "The bounds exclude the exact value " exact[$3] ": " $0
            wrong = 1
        }
        END { exit wrong }' results/engine-time.csv
}

run_target | tee "$scratch/approx-target.csv"
echo
run_sweep | tee "$scratch/engine-time.csv"
echo
mkdir -p results paper-figures
mv "$scratch"/*.csv results/
for format in pdf svg png; do
    gnuplot -e "format = '$format'" scripts/approx/engine-time.gp
done
check_brackets
check_target
