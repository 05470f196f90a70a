#!/usr/bin/env bash
# Usage: SHARD=I/N scripts/speed/suites.sh PROGRAM SUITE.ini..., from the project's root
# Runs that shard of the suites into fresh databases, with one job and with two, for docs/speed.md.
source scripts/speed/measure.sh

declare -r shard=${SHARD:-0/1}
declare -ra suites=("${@:2}")

# run_suites JOBS: adds a line to the file JOBS.times, with the wall seconds in all, those spent on
# the database, and the CPU seconds of all processes.
run_suites() {
    local -r database=$PWD/suites.db timing=$PWD/timing
    rm -f "$database"
    (cd "$project" && /usr/bin/time -f '%U %S' -o "$timing" \
        "$program" run "${suites[@]}" --shard "$shard" --db "$database" --jobs "$1" --json) \
        >summary
    jq -r --slurpfile cpu "$timing" '"\(.seconds) \(.logging_seconds) \($cpu | add)"' \
        summary >>"$1.times"
}

# mean_time JOBS COLUMN
mean_time() {
    awk -v column="$2" '{ sum += $column } END { printf "%.3f", sum / NR }' "$1.times"
}

judge() {
    local jobs one two names share speedup cores
    # In this order, a steady drift in the machine's speed cancels out.
    for jobs in 1 2 2 1; do run_suites "$jobs"; done
    one=$(mean_time 1 1)
    two=$(mean_time 2 1)
    names=$(basename -s .ini "${suites[@]}" | paste -sd ' ')
    share="100 * $(mean_time 1 2) / $one"
    speedup="$one / $two"
    cores="$(calculate %.2f "$(mean_time 2 3) / $two") cores busy"
    cores+="; $(calculate %.0f "$(mean_time 2 3)") s of CPU against $(calculate %.0f "$(mean_time 1 3)") s"
    verdict "Logging to SQLite, over shard $shard of ${names// /, }" "at most 10%" \
        "$(calculate %.1f "$share")% of $(calculate %.0f "$one") s" "$share <= 10"
    verdict "The same runs, \`--jobs 2\` against \`--jobs 1\`" "1.8×" \
        "$(calculate %.2f "$speedup")× ($cores)" "$speedup >= 1.8"
}

judge >verdicts
publish suites
