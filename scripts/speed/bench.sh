#!/usr/bin/env bash
# Usage: SUITES="FILE.ini..." scripts/speed/bench.sh PROGRAM DATA [ROW...], from the project's root
# Measures those rows of the table in docs/speed.md, or all, and rewrites them there. The other rows
# stay if they were measured on the same hardware. Exits 1 if a measured row misses its target.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C.UTF-8 # for decimal points

source scripts/sections.sh
source scripts/speed/measure.sh
source scripts/speed/lp.sh
source scripts/speed/solve.sh
source scripts/speed/suites.sh

# Row NAME is the function row_NAME, which prints verdicts and may write files where it runs.
declare -ra all_rows=(lp k-mst graph cascade suites)

(($# >= 2)) || { echo "usage: $0 PROGRAM DATA [ROW...]" >&2 && exit 2; }
program=$(realpath "$1")
data=$(realpath -m "$2")
hardware="Measured on $(describe_hardware)."
declare -r program data hardware project=$PWD page=$PWD/docs/speed.md
shift 2
(($#)) || set -- "${all_rows[@]}"
for row in "$@"; do
    if [[ $(type -t "row_$row") != function ]]; then
        echo "There is no row '$row'. The rows are: ${all_rows[*]}" >&2
        exit 2
    fi
done

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

list_targets() {
    local row
    echo '| Row | Work | Target | Measured | Verdict |'
    echo '|---|---|---|---|---|'
    for row in "${all_rows[@]}"; do
        if [[ -f $row.row ]]; then
            cat "$row.row"
        elif ! { grep -qxF "$hardware" earlier && grep -F "| \`$row\` |" earlier; }; then
            echo "| \`$row\` | | | | not measured |"
        fi
    done
    printf '\n%s\n' "$hardware"
}

for row in "$@"; do
    echo "Measuring $row" >&2
    "row_$row" | sed "s/^/| \`$row\` /" | tee "$row.row"
done

read_section "$page" targets >earlier
grep -qxF "$hardware" earlier || write_section "$page" lp-times <<<"Not measured."
[[ ! -f lp-times.md ]] || write_section "$page" lp-times <lp-times.md
list_targets | write_section "$page" targets
echo "Rewrote docs/speed.md after $SECONDS s." >&2
if grep -qF '**missed**' ./*.row; then exit 1; fi
