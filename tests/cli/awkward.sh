#!/usr/bin/env bash
# Inputs of the kinds that break other Steiner tools, with every algorithm and LP engine.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

readonly awkward=$DATA/awkward
readonly -a configurations=(
    {gs,krs,gkr}" --lp "{auto,literal,approx}
    union greedy exact "gs --polish" "greedy --polish"
)

# cases STATUS: the rows of expected.csv with that exit status, as "FILE OPTIMUM-OR-LINE".
cases() {
    awk -F, -v status="$1" '$2 == status { print $1, $3 $4; found = 1 } END { exit !found }' \
        "$awkward/expected.csv" >rows
}

# expect_each STATUS FILE CHECK...: runs the check after solving in each configuration.
expect_each() {
    local -r status=$1 file=$2
    local configuration
    local -a words
    for configuration in "${configurations[@]}"; do
        read -ra words <<<"$configuration"
        if [[ $configuration == gkr* ]] && needs_several "$file"; then continue; fi
        expect_status "$status" covsteiner solve "$file" --algorithm "${words[@]}"
        "${@:3}"
    done
}

# gkr is for K = 1.
needs_several() {
    [[ $(<"$1") =~ Requirement\ +[0-9]+\ +([2-9]|[0-9]{2}) ]]
}

# expect_message PATTERN
expect_message() {
    [[ $(<err) =~ $1 ]] || fail "'$(<err)' does not match '$1'"
}

# Adds the cost in `out` to the file `costs`.
record_cost() {
    local cost
    read -r _ cost <out
    echo "$cost $configuration" >>costs
}

test_feasible_files_give_verified_trees_and_their_optima() {
    local file optimum
    cases 0
    while read -r file optimum; do
        : >costs
        expect_each 0 "$awkward/$file" record_cost
        expect_status 0 covsteiner verify "$awkward/$file" - <<<"$(<out)"
        expect_equal "" "$(awk -v optimum="$optimum" -v file="$file" '
            $1 < optimum * (1 - 1e-9) || (/exact|polish/ && $1 > optimum * (1 + 1e-9)) {
                print file, $0
            }' costs)"
    done <rows
}

test_no_bound_is_above_the_optimum() {
    local file optimum engine
    cases 0
    while read -r file optimum; do
        for engine in auto literal approx; do
            expect_status 0 covsteiner bound "$awkward/$file" --lp "$engine"
            echo "$(<out) $optimum $file $engine" >>bounds
        done
    done <rows
    expect_equal "" "$(awk '!($1 >= 0 && $1 <= $2 * (1 + 1e-9))' bounds)"
}

test_infeasible_files_name_a_group() {
    local file
    cases 3
    while read -r file _; do
        expect_each 3 "$awkward/$file" expect_message 'groups? [0-9]'
        expect_status 3 covsteiner bound "$awkward/$file"
    done <rows
}

test_malformed_files_name_their_line() {
    local file line
    cases 2
    while read -r file line; do
        expect_each 2 "$awkward/$file" expect_message "^covsteiner: .*/$file:${line:+$line: }"
    done <rows
}

run_tests "$@"
