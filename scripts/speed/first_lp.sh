#!/usr/bin/env bash
# Usage: SEED=N scripts/speed/first_lp.sh PROGRAM RELEASE WRITE_FLOW_LP [CALL...], from the project's root
# Times bound beside release 1.1.0 and other solvers of LPs, for docs/lp.md. With generator calls,
# it times those instead, and only prints the table.
release=$(realpath "${2:?}") writer=$(realpath "${3:?}")
source scripts/speed/measure.sh
shift 3

declare -r seed=${SEED:-1}
declare -ri release_limit=30 least_rival_limit=5 timed_out=124

# The kind, and the call.
declare -a instances=(
    'large|hierarchy depth=4 degree=10 cost=10000 groups=512 size=256 requirement=4'
    'large|hierarchy depth=8 degree=4 groups=256 size=256 requirement=4'
    'large|halperin depth=4 degree=8 groups=512'
    'large|hierarchy depth=5 degree=5 groups=256 size=128'
    'other|hierarchy depth=6 degree=4 cost=10000 groups=256 size=256 requirement=8'
    'other|group-steiner vertices=10000 groups=1024 size=256 requirement=4'
    'other|group-steiner shape=binary vertices=65535 groups=512 size=256 requirement=8'
    'tiny|group-steiner vertices=10000 groups=5000 size=3'
    'tiny|hierarchy depth=6 degree=4 groups=4000 size=4 requirement=2'
)
if (($#)); then instances=("${@/#/given|}"); fi

# measure LIMIT PATTERN COMMAND...: prints the wall seconds, and the value that follows PATTERN in
# the output. A command that is stopped has the value "-".
measure() {
    local -r limit=$1 pattern=$2 start=$EPOCHREALTIME
    local -i status=0
    shift 2
    timeout --signal=KILL --foreground "$limit" "$@" >out 2>err || status=$?
    if ((status == timed_out || status == 128 + 9)) && holds "$EPOCHREALTIME - $start >= $limit"; then
        echo "$limit -"
    elif ((status == 0)) && grep -qP "$pattern" out; then
        echo "$(calculate %.3f "$EPOCHREALTIME - $start") $(grep -oP "$pattern\\K\\S+" out)"
    else
        echo "'$*' exited $status without a value: $(cat err)" >&2
        return 1
    fi
}

# Prints the kind and the call, and a pair from measure for each solver, between bars.
compare() {
    local -a words results
    local limit solver
    read -ra words <<<"${1#*|}"
    echo "  ${words[*]}" >&2
    "$program" generate "${words[@]}" --seed "$seed" >tree.stp
    "$writer" tree.stp >flow.mps
    results=("$1")
    results+=("$(measure 600 ^ "$program" bound --quiet tree.stp)")
    results+=("$(measure 600 ^ "$program" bound --quiet tree.stp --threads 2)")
    results+=("$(measure "$release_limit" ^ "$release" bound --quiet tree.stp)")
    limit=$(calculate %d "${results[1]% *} * 2 + 1")
    ((limit >= least_rival_limit)) || limit=$least_rival_limit
    results+=("$(measure "$limit" '^Optimal objective ' clp flow.mps -solve)")
    for solver in "${highs_solvers[@]}"; do
        results+=("$(measure "$limit" '^Objective value +: +' \
            highs --solver "$solver" --threads 1 --run_crossover off flow.mps)")
    done
    (IFS='|' && echo "${results[*]}")
}

# Fails if two values differ by more than their accuracy.
tabulate() {
    awk -F '|' -v seed="$seed" -v rivals="clp${highs_solvers[*]:+ ${highs_solvers[*]}}" '
        BEGIN {
            names["clp"] = "clp"; names["ipm"] = "HiGHS IPM"; names["pdlp"] = "HiGHS PDLP"
            head = "| Generator call | LP value | one thread | two | 1.1.0 |"; rule = "|---|--:|--:|--:|--:|"
            count = split(rivals, rival, " ")
            for (i = 1; i <= count; i++) { head = head " " names[rival[i]] " |"; rule = rule "--:|" }
            print head; print rule
        }
        {
            for (i = 3; i <= NF; i++) { split($i, pair, " "); seconds[i] = pair[1]; value[i] = pair[2] }
            printf "| `%s` | %.7g |", $2, value[3]
            for (i = 3; i <= NF; i++) {
                printf value[i] == "-" ? " > %d |" : " %.2f |", seconds[i]
                tolerance = i == 4 ? 0 : i == 5 ? 1e-6 : 1e-5
                if (value[i] != "-" && (value[i] - value[3]) ^ 2 > (tolerance * value[3]) ^ 2) {
                    print $2 ": " value[3] " against " value[i] > "/dev/stderr"; wrong = 1
                }
            }
            print ""
            if ($1 == "large") { large++; one += log(seconds[5] / seconds[3]); two += log(seconds[5] / seconds[4]) }
            if (NR == 1 || seconds[5] / seconds[3] < least) least = seconds[5] / seconds[3]
        }
        END {
            printf "\nWall seconds of the whole command, with seed %s. ", seed
            if (large) printf "On the first %d rows the geometric mean speed-up over 1.1.0 is %.1f on one thread and %.1f on two. ",
                              large, exp(one / large), exp(two / large)
            printf "The least of all rows is %.2f.\n", least
            exit wrong
        }' comparisons
}

declare -a highs_solvers=()
if command -v highs >/dev/null; then
    highs_solvers=(ipm pdlp)
else
    echo 'HiGHS is left out, as highs is not on the PATH.' >&2
fi
for instance in "${instances[@]}"; do compare "$instance"; done >comparisons
tabulate >table
echo "Measured on $(describe_hardware)." >>table
cat table
(($#)) || write_section "$project/docs/lp.md" first-lp <table
