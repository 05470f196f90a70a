#!/usr/bin/env bash
# The log of stages, and the switches of --without.
source "$(dirname "$0")/../support/cli.sh"

readonly graph="$DATA/covering/geometric-v50-k20.stp" optimum=1833

techniques() {
    expect_status 2 covsteiner solve "$graph" --without nothing
    sed -n 's/.* is not one of //p' err | tr -d ,
}

test_the_stages_end_with_the_result_and_never_lose_ground() {
    local options
    for options in 'exact' 'gs' 'greedy --prune --polish --polish-steps 50' 'gs --polish --time-limit 0.5'; do
        # shellcheck disable=SC2086
        covsteiner solve "$graph" --json --algorithm $options >out 2>err
        jq -e '.stages[-1].cost == .cost and .stages[-1].lower_bound == .lower_bound
               and ([.stages[].seconds] | min >= 0) and ([.stages[].seconds] | add) <= .seconds + 1e-4
               and ([.stages[].lower_bound] | . == sort)
               and ([.stages[].cost | values | -.] | . == sort)' out >/dev/null || fail "$(<out)"
    done
    covsteiner solve "$graph" --json --prune --polish --polish-steps 5 >out 2>err
    expect_equal 'initial-bound gs prune polish' "$(jq -r '.stages[].name' out | xargs)"
    expect_equal null "$(jq '.stages[0].cost' out)"
}

test_no_single_switch_changes_the_optimum() {
    local name file
    covsteiner generate group-steiner shape=geometric vertices=40 groups=5 size=3 >labels.stp
    covsteiner generate k-mst vertices=30 requirement=8 rooted=false >knapsack.stp
    covsteiner generate group-steiner shape=graph vertices=20 groups=8 size=6 requirement=2 >cuts.stp
    (($(techniques | wc -w) > 20))
    for file in *.stp; do
        covsteiner solve "$file" --algorithm exact --json 2>err | jq -c '[.cost, .status]' >expected
        for name in $(techniques); do
            covsteiner solve "$file" --algorithm exact --json --without "$name" >out 2>err
            expect_no_text out "\"$name\""
            [[ $name == branch-and-cut ]] || expect_equal "$(<expected)" "$(jq -c '[.cost, .status]' out)"
        done
    done
}

test_without_any_exact_method_there_is_a_tree_and_no_proof() {
    local all
    all=$(techniques | tr ' ' ,)
    covsteiner solve "$graph" --algorithm exact --json --without "$all" >out 2>err
    expect_equal '["feasible",false,0,["greedy"]]' "$(jq -c '[.status, .stopped, .lower_bound, [.stages[].name]]' out)"
    expect_equal 0 "$(covsteiner bound "$graph" --json --without initial-bound 2>err | jq .lower_bound)"
}

test_a_wrong_name_gets_the_list() {
    expect_status 2 covsteiner solve "$graph" --without reductions,dominance
    expect_text err "without: 'dominance' is not one of terminals-to-groups, reductions,"
}

test_an_ablation_is_a_suite_and_a_query_credits_the_methods() {
    cat >ablation.ini <<END
[instances one]
files = $graph

[solver exact]
algorithm = exact
without = none, Branch-And-Cut + reductions
END
    covsteiner run ablation.ini --db results.db 2>err
    expect_equal '|reductions,branch-and-cut' \
        "$(sqlite3 results.db "SELECT json_extract(options, '\$.without') FROM runs ORDER BY 1" | paste -sd '|')"
    covsteiner query results.db methods --format json >out
    jq -e --argjson optimum "$optimum" '
        (map(select(.proved_by == "branch-and-cut" and .cost == $optimum)) | length == 1) and
        (map(select(.proved_by == null and .bounded_by == "initial-bound" and .found_by == "local-search"))
         | length == 1)' out >/dev/null || fail "$(<out)"
    expect_status 0 covsteiner replay results.db 1
    expect_text out 'stages             identical'
    covsteiner solve "$graph" --algorithm greedy --without none --threads 1 --db plain.db >out 2>err
    expect_equal greedy "$(sqlite3 plain.db "SELECT solver FROM runs WHERE options NOT LIKE '%without%'")"
}

run_tests "$@"
