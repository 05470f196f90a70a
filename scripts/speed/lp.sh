#!/usr/bin/env bash
# Usage: DATA=DIR scripts/speed/lp.sh PROGRAM JOBS, from the project's root
# Compares bound --lp auto with the literal LP, in GLPK and in Clp, for docs/speed.md.
data=$(realpath -m "${DATA:-data}")
source scripts/speed/measure.sh

declare -ra set_cover_files=(scp41 scp61 scpa1 scpe1)
declare -ri jobs=$2 cpu_limit=60 killed=137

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

# compare_engines FILE [KNOWN_VALUE]: prints the name, the seconds of auto, literal and clp, auto's
# value, and then each value that it can be checked against. A + follows a stopped run's seconds.
compare_engines() {
    local -r file=$1 known=${2:-} name=${1##*/}
    local auto literal clp values
    echo "  ${name%.*}" >&2
    auto=$(cpu_seconds "$program" bound --quiet "$file" --lp auto)
    values=$(grep . out)
    literal=$(cpu_seconds "$program" bound --quiet "$file" --lp literal)
    if [[ -s out ]]; then values+=" $(cat out)"; else literal+=+; fi
    "$program" bound --quiet "$file" --mps literal.mps
    clp=$(cpu_seconds clp literal.mps -solve)
    if [[ -s out ]]; then values+=" $(grep -oP '^Optimal objective \K\S+' out)"; else clp+=+; fi
    echo "${name%.*} $auto $literal $clp $values $known"
}

# Prints KNOWN_VALUE,FILE for each instance.
list_files() {
    local -r folder=$project/bench/data/instances/speed
    local file known
    while IFS=, read -r file known; do
        gzip -dc "$folder/$file" >"${file%.gz}"
        echo "$known,$PWD/${file%.gz}"
    done < <(tail -n +2 "$folder/expected.csv")
    for file in "${set_cover_files[@]}"; do
        if [[ -f $data/orlib-scp/$file.txt ]]; then
            echo ",$data/orlib-scp/$file.txt"
        else
            echo "$file" >>left-out
        fi
    done
}

# compare_share JOB: every JOBS-th file, in a folder of its own.
compare_share() {
    local -i number=0
    local known file
    mkdir "job$1"
    cd "job$1"
    while IFS=, read -r -u 3 known file; do
        if ((number++ % jobs == $1)); then
            compare_engines "$file" "$known" >"../compared$((1000 + number))"
        fi
    done 3<../files
}

compare_on_all_files() {
    local -a children=()
    local -i job failed=0
    list_files >files
    for ((job = 0; job < jobs; job++)); do
        compare_share "$job" &
        children+=($!)
    done
    for job in "${children[@]}"; do wait "$job" || failed=1; done
    ((!failed)) && cat compared*
}

list_times() {
    echo "| Instance | LP value | \`auto\` | \`literal\` | ratio | \`clp\` | ratio |"
    echo '|---|--:|--:|--:|--:|--:|--:|'
    awk '
        function against(seconds) {
            return sprintf(seconds ~ /\+/ ? "stopped at %.0f s | %.0f×" : "%.2f s | %.0f×", seconds,
                           seconds / $2)
        }
        { printf "| %s | %.8g | %.1f ms | %s | %s |\n", $1, $5, 1000 * $2, against($3), against($4) }
    ' comparisons
}

# speedups COLUMN: prints the geometric mean and the least.
speedups() {
    awk -v column="$1" '
        { ratio = $column / $2; sum += log(ratio); if (NR == 1 || ratio < least) least = ratio }
        END { print exp(sum / NR), least }' comparisons
}

# speedup_verdict WORK COLUMN MEAN LEAST
speedup_verdict() {
    local mean least
    read -r mean least < <(speedups "$2")
    verdict "$1" "geometric mean $3×, each $4×" \
        "$(calculate %.0f "$mean")×, least $(calculate %.1f "$least")×" "$mean >= $3 && $least >= $4"
}

# A value that nothing confirms counts as wholly wrong.
largest_difference() {
    awk '
        function note(difference) { if (difference ^ 2 > largest ^ 2) largest = difference }
        NF == 5 { note(1) }
        { for (i = 6; i <= NF; i++) note($5 / $i - 1) }
        END { printf "%.0e", sqrt(largest ^ 2) }' comparisons
}

judge() {
    local files difference
    files="$(wc -l <comparisons) files"
    if [[ -f left-out ]]; then
        files+=", leaving out $(paste -sd ' ' left-out)"
        echo "Left out, as $data/orlib-scp lacks them: $(paste -sd ' ' left-out)." \
            "Run make fetch-data, or give DATA=DIR." >&2
    fi
    difference=$(largest_difference)
    speedup_verdict "\`bound --lp auto\` against \`--lp literal\`, on $files" 3 50 10
    speedup_verdict "The same against \`clp\` on the literal LP" 4 10 1
    verdict "Their values" "equal to 1e-06" "$difference" "$difference <= 1e-6"
}

compare_on_all_files >comparisons
judge >verdicts
list_times | write_section "$page" lp-times
publish lp
