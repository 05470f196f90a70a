#!/usr/bin/env bash
# Usage: scripts/approx/bench.sh PROGRAM, from the project's root
# Writes results/approx-target.csv, results/engine-time.csv, paper-figures/engine-time.* and the
# tables in docs/approx.md. Exits 1 if approx misses its target, or if its bounds exclude an exact
# engine's value.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C.UTF-8 # for decimal points in awk

source scripts/sections.sh
source scripts/approx/tables.sh

declare -r program=${1:?usage: bench.sh PROGRAM}
declare -r target_gap=0.05 fine_gap=0.001
declare -ri target_seconds=60 sweep_seconds=20
# Degree, depth and decay. Root edges cost 10^9, so that the deepest costs do not all round to 1.
declare -ra target_shapes=("2 16 0.5" "2 16 0.9" "4 8 0.25" "4 8 0.5" "10 5 0.1" "10 5 0.5"
    "10 5 1" "46 3 0.5" "316 2 0.01" "316 2 0.5")
declare -ra sweep_depths=(4 5 6 7 8 9 10)
declare -r measured=lower_bound,lp_value,gap,seconds,peak_mb,finished

scratch=$(mktemp -d)
declare -r scratch instance=$scratch/instance.stp
trap 'rm -rf "$scratch"' EXIT

# generate GROUPS KEY=VALUE...: makes the instance, and prints its number of vertices.
generate() {
    "$program" generate hierarchy "groups=$1" "size=$1" requirement=8 "${@:2}" >"$instance"
    awk '$1 == "Nodes" { print $2; exit }' "$instance"
}

# measure ENGINE EPSILON SECONDS: prints the columns in $measured. An exact engine has no epsilon.
measure() {
    local -r engine=$1 epsilon=$2 limit=$3
    if /usr/bin/time -f %M -o "$scratch/kilobytes" "$program" bound "$instance" --lp "$engine" \
        ${epsilon:+--epsilon "$epsilon"} --time-limit "$limit" --json \
        >"$scratch/answer" 2>"$scratch/error"; then
        jq -r --argjson epsilon "${epsilon:-null}" --slurpfile kilobytes "$scratch/kilobytes" '
            [.lower_bound, .lp_value, .gap, .seconds, ($kilobytes[0] * 1024 / 1e6 | ceil),
             if $epsilon == null or .gap <= $epsilon then 1 else 0 end] | @csv' "$scratch/answer"
    elif grep -q 'stopped before' "$scratch/error"; then
        echo ",,,$limit,,0"
    else
        cat "$scratch/error" >&2
        return 1
    fi
}

run_target() {
    local shape degree depth decay vertices outcome solved
    echo "degree,depth,decay,vertices,$measured,solve_seconds"
    for shape in "${target_shapes[@]}"; do
        read -r degree depth decay <<<"$shape"
        vertices=$(generate 256 "degree=$degree" "depth=$depth" "decay=$decay" cost=1000000000)
        outcome=$(measure approx "$target_gap" "$target_seconds")
        solved=$("$program" solve "$instance" --lp approx --epsilon "$target_gap" --json |
            jq .seconds)
        echo "$degree,$depth,$decay,$vertices,$outcome,$solved"
    done
}

# An engine that runs out of time sits out the larger sizes.
run_sweep() {
    local -a running=("literal," "auto," "approx,$fine_gap" "approx,$target_gap") in_time
    local -i depth groups
    local engine vertices outcome
    echo "engine,epsilon,vertices,groups,$measured"
    for depth in "${sweep_depths[@]}"; do
        groups=$((1 << depth))
        vertices=$(generate "$groups" degree=4 "depth=$depth")
        in_time=()
        for engine in "${running[@]}"; do
            outcome=$(measure "${engine%,*}" "${engine#*,}" "$sweep_seconds")
            echo "$engine,$vertices,$groups,$outcome"
            if [[ $outcome == *,1 ]]; then in_time+=("$engine"); fi
        done
        running=("${in_time[@]}")
    done
}

run_target >"$scratch/approx-target.csv"
echo
run_sweep | tee "$scratch/engine-time.csv"
echo
check_brackets "$scratch/engine-time.csv"

mkdir -p results paper-figures
mv "$scratch"/*.csv results/
cp results/engine-time.csv paper-figures/
"$program" redraw paper-figures --figure engine-time
verdict=$(target_verdict results/approx-target.csv "$target_seconds")
write_section docs/approx.md hardware <<<"Measured on $(describe_hardware)."
{ target_table results/approx-target.csv && printf '\n%s\n' "$verdict"; } |
    write_section docs/approx.md target
sweep_table results/engine-time.csv | write_section docs/approx.md sweep
printf '%s\nRewrote docs/approx.md after %d s.\n' "$verdict" "$SECONDS"
[[ $verdict != *missed* ]]
