# shellcheck shell=bash disable=SC2154 # bench.sh sets program and project
# The row that runs SUITES into fresh databases, with one job and with two. Its times are wall times.

# run_suites JOBS: prints the seconds in all, and those spent on the database.
run_suites() {
    local -r database=$PWD/jobs-$1.db
    local -a suites
    read -r -a suites <<<"${SUITES:?names no suite}"
    (cd "$project" && "$program" run "${suites[@]}" --db "$database" --jobs "$1" --json) |
        jq -r '"\(.seconds) \(.logging_seconds)"'
}

row_suites() {
    local one two names share speedup
    one=$(run_suites 1)
    two=$(run_suites 2)
    names=$(xargs basename -s .ini <<<"$SUITES" | paste -sd ' ')
    share="100 * ${one#* } / ${one% *}"
    speedup="${one% *} / ${two% *}"
    verdict "Logging to SQLite, over the suites ${names// /, }" "at most 10%" \
        "$(calculate %.1f "$share")% of $(calculate %.0f "${one% *}") s" "$share <= 10"
    verdict "The same suites, \`--jobs 2\` against \`--jobs 1\`" "1.8×" \
        "$(calculate %.2f "$speedup")×" "$speedup >= 1.8"
}
