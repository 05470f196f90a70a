# shellcheck shell=bash disable=SC2154 # bench.sh sets program, project and data
# The row that compares bound --lp auto with the literal LP, in GLPK and in Clp.

declare -ra set_cover_files=(scp41 scp61 scpa1 scpe1)

# compare_engines FILE [KNOWN_VALUE]: prints the name, the seconds of auto, literal and clp, auto's
# value, and then each value that it can be checked against. A + follows a stopped run's seconds.
compare_engines() {
    local -r file=$1 known=${2:-} name=${1##*/}
    local auto literal clp values
    echo "  ${name%.*}" >&2
    auto=$(cpu_seconds "$program" bound "$file" --lp auto)
    values=$(grep . out)
    literal=$(cpu_seconds "$program" bound "$file" --lp literal)
    if [[ -s out ]]; then values+=" $(cat out)"; else literal+=+; fi
    "$program" bound "$file" --mps literal.mps
    clp=$(cpu_seconds clp literal.mps -solve)
    if [[ -s out ]]; then values+=" $(grep -oP '^Optimal objective \K\S+' out)"; else clp+=+; fi
    echo "${name%.*} $auto $literal $clp $values $known"
}

compare_on_all_files() {
    local -r folder=$project/bench/instances/speed
    local file known
    while IFS=, read -r -u 3 file known; do
        gzip -dc "$folder/$file" >"${file%.gz}"
        compare_engines "${file%.gz}" "$known"
    done 3< <(tail -n +2 "$folder/expected.csv")
    for file in "${set_cover_files[@]}"; do
        if [[ -f $data/orlib-scp/$file.txt ]]; then
            compare_engines "$data/orlib-scp/$file.txt"
        else
            echo "$file" >>left-out
        fi
    done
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

row_lp() {
    local files difference
    compare_on_all_files >comparisons
    list_times >lp-times.md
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
