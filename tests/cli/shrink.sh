#!/usr/bin/env bash
# shrink: the ratio stays, and nothing more can go.
source "$(dirname "$0")/../support/cli.sh"

cost() {
    covsteiner solve "$@" --json --quiet 2>/dev/null | jq .cost
}

# reaches FILE ALGORITHM RATIO
reaches() {
    jq -en "$(cost "$1" --algorithm "$2") as \$a | $(cost "$1" --algorithm exact) as \$b | \$b > 0 and \$a >= $3 * \$b" \
        >/dev/null 2>&1
}

test_no_single_removal_keeps_the_ratio() {
    covsteiner search --algorithm greedy --vertices 20 --groups 4 --step-limit 2000 --runs 32 --output bad.stp
    covsteiner shrink bad.stp --algorithm greedy --ratio 2.5 --runs 32 --output small.stp
    reaches small.stp greedy 2.5 || fail 'the ratio was lost'
    expect_equal '' "$(awk '$1 == "E" && ($4 != int($4) || $4 > 30)' small.stp)"

    local line tried=0
    while read -r line; do
        sed "${line}d; /^Edges /d; /^Groups /d; /^Terminals /d" small.stp >smaller.stp
        if reaches smaller.stp greedy 2.5; then fail "line $line of $(cat small.stp) can go"; fi
        if [[ -n $(cost smaller.stp --algorithm exact) ]]; then tried=$((tried + 1)); fi
    done < <(grep -nE '^(E|TG) ' small.stp | cut -d: -f1)
    ((tried >= 4)) || fail "only $tried removals left an instance"

    sed -n 's/^Name "\(.*\)"$/\1/p' small.stp >again.sh
    sh again.sh | cmp - small.stp
}

test_the_smallest_integrality_gap_is_found() {
    covsteiner generate lp-gap requirement=12 >gap.stp
    expect_status 0 covsteiner shrink gap.stp --objective lp-gap --ratio 3 --output small.stp --json
    jq -e '.ratio >= 3 and .vertices <= 7 and .largest_requirement == 3' out
}

test_a_graph_with_decimal_costs_and_no_root_shrinks() {
    printf '%s\n' 'a b 1.93' 'b c 1.91' 'a m 1.01' 'b m 1.02' 'c m 1.03' 'c x 0.4' 'x y 7.7' 'y a 3.1' >graph.txt
    echo a b c >terminals.txt
    expect_status 0 covsteiner shrink graph.txt --terminals terminals.txt --algorithm greedy --ratio 1.2 --runs 32 \
        --output small.stp --json
    reaches small.stp greedy 1.2 || fail 'the ratio was lost'
    jq -e '.vertices <= 4' out
    expect_equal '' "$(awk '$1 == "E" && $4 != int($4)' small.stp)"
}

test_a_random_ratio_stays_above_the_target() {
    covsteiner search --algorithm gkr --vertices 12 --groups 5 --step-limit 1500 --runs 32 --output bad.stp
    expect_status 0 covsteiner shrink bad.stp --algorithm gkr --ratio 1.2 --runs 256 --output small.stp --json
    expect_status 0 covsteiner search --algorithm gkr --start small.stp --step-limit 0 --runs 2000 --output same.stp --json
    jq -e '.high >= 1.2 and .vertices < 12' out
}

test_a_ratio_that_is_not_there_is_refused() {
    covsteiner generate lp-gap >easy.stp
    expect_status 2 covsteiner shrink easy.stp --ratio 2 --runs 32 --output small.stp
    expect_text err 'the ratio is 1 from the start'
    [[ ! -e small.stp ]] || fail 'it wrote a file'
    expect_status 2 covsteiner shrink easy.stp
    expect_text err 'needs --ratio'
    expect_status 2 covsteiner shrink easy.stp --ratio 1 --output easy.stp
    expect_text err 'would replace'
}

run_tests "$@"
