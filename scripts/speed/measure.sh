# shellcheck shell=bash
# Timing and verdicts, for the rows of bench.sh.

declare -ri cpu_limit=60 killed=137

# calculate FORMAT EXPRESSION
calculate() {
    awk "BEGIN { printf \"$1\", ($2) }"
}

# holds CONDITION
holds() {
    awk "BEGIN { exit !($1) }"
}

# verdict WORK TARGET MEASURED CONDITION: one line of the table, without the row's name.
verdict() {
    local word='**missed**'
    if holds "$4"; then word=met; fi
    echo "| $1 | $2 | $3 | $word |"
}

# time_runs COUNT COMMAND...: prints the mean CPU seconds, and returns the command's status.
# The output is left in the files out and err. The kernel ends a run at cpu_limit.
time_runs() {
    local -ri count=$1
    local -i status=0 run
    local TIMEFORMAT='%3U + %3S'
    shift
    (
        ulimit -t "$cpu_limit" -c 0
        time for ((run = 0; run < count && status == 0; run++)); do
            "$@" >out 2>err || status=$?
        done
        exit "$status"
    ) 2>timing || status=$?
    calculate %.5f "($(tail -n 1 timing)) / $count"
    return "$status"
}

# cpu_seconds COMMAND...: as time_runs, with a short command repeated for about a second. A run that
# the kernel ended leaves out empty, and counts for the time it had: on a busy machine the kernel's
# coarser count reaches the limit some seconds early.
cpu_seconds() {
    local seconds
    local -i status=0
    seconds=$(time_runs 1 "$@") || status=$?
    if ((status == killed)) && holds "$seconds > $cpu_limit / 2"; then
        : >out
        holds "$seconds < $cpu_limit" || seconds=$cpu_limit
    elif ((status != 0)); then
        echo "'$*' exited $status after $seconds s: $(cat err)" >&2
        return 1
    elif holds "$seconds < 0.5"; then
        seconds=$(time_runs "$(calculate %d "1 / ($seconds + 0.005)")" "$@")
    fi
    echo "$seconds"
}
