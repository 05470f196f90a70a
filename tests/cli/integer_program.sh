#!/usr/bin/env bash
# convert --to mps and --to lp, solved by glpsol.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# by_glpsol FORMAT ARGUMENT...: prints the optimum, or nothing if there is none.
by_glpsol() {
    covsteiner convert --quiet --to "$@" >model
    glpsol "--${1/mps/freemps}" model -o report >log
    if grep -q 'INTEGER OPTIMAL' report; then awk '$1 == "Objective:" { print $4 }' report; fi
}

test_awkward_instances_keep_their_optima() {
    local file status optimum format rows=0
    while IFS=, read -r file status optimum _; do
        # Costs from 1e-6 to 1e9 are beyond glpsol's tolerances.
        [[ $status != 2 && $file != tiny-and-huge-costs.stp ]] || continue
        for format in mps lp; do
            expect_equal "$file $optimum" "$file $(by_glpsol "$format" "$DATA/awkward/$file")"
        done
        rows=$((rows + 1))
    done < <(tail -n +2 "$DATA/awkward/expected.csv" | tr -d '\r')
    expect_equal 15 "$rows"
}

test_names_are_the_users_and_stay_distinct_and_harmless() {
    local -r long=a-name-that-is-much-longer-than-thirty-two-letters
    printf '%s\n' 'Basel,New York,1' 'New York,New_York,2' 'New_York,New_York__2,4' 'New_York__2,Zürich,8' \
        'Zürich,End >= 1 \ x:,16' "End >= 1 \\ x:,${long}1,32" "${long}1,${long}2,64" "${long}2,Basel,200" >a.csv
    printf '%s\n' group,vertex 'free: all,Basel' "far.end,${long}2" >groups.csv
    expect_equal 127 "$(by_glpsol mps a.csv --groups groups.csv)"
    expect_text model "'MARKER' 'INTORG'"
    expect_equal 127 "$(by_glpsol lp a.csv --groups groups.csv)"
    expect_text model ' + 2 x.New_York__2.New_York'
    expect_text model 'f.far_end__2.New_York__2__4.Z_rich__5'
}

test_a_model_past_the_limit_is_refused_before_any_output() {
    awk 'BEGIN { for (i = 1; i <= 3000; i++) print i, i % 3000 + 1, 1 }' >cycle
    seq 400 >terminals
    expect_status 2 covsteiner convert cycle --terminals terminals --to mps
    expect_text err 'limit of 2000000 variables'
    expect_equal '' "$(cat out)"
}

test_a_rooted_tree_past_the_limit_needs_no_flows() {
    awk 'BEGIN { for (i = 1; i <= 3000; i++) print i, i + 1, 2 }' >path
    seq 2001 2900 >terminals
    expect_equal 5798 "$(by_glpsol lp path --terminals terminals --root 1)"
    expect_no_text model balance
}

run_tests "$@"
