# shellcheck shell=bash
# What the scripts here share. They time what a suite cannot hold: a solver of LPs, and the runner
# itself. Sourcing this from the project's root moves into a scratch folder.
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C.UTF-8 # for decimal points
source scripts/sections.sh

program=$(realpath "${1:?the program is missing}")
scratch=$(mktemp -d)
# shellcheck disable=SC2034 # for those scripts
declare -r program scratch project=$PWD page=$PWD/docs/speed.md
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# calculate FORMAT EXPRESSION
calculate() {
    awk "BEGIN { printf \"$1\", ($2) }"
}

# holds CONDITION
holds() {
    awk "BEGIN { exit !($1) }"
}

# verdict WORK TARGET MEASURED CONDITION: one line of the table.
verdict() {
    local word=missed
    if holds "$4"; then word=met; fi
    echo "| $1 | $2 | $3 | $word |"
}

# publish SECTION: writes the lines in the file verdicts into the page, and fails if one is a miss.
publish() {
    printf '%s\n' '| work | target | measured | verdict |' '|---|---|---|---|' "$(cat verdicts)" '' \
        "Measured on $(describe_hardware)." | without_limits | write_section "$page" "$1"
    cat verdicts
    ! grep -q '| missed |$' verdicts
}
