#!/usr/bin/env bash
# search: what it finds is true, within its sizes, and can be found again.
source "$(dirname "$0")/../support/cli.sh"

SMALL=(--vertices 9 --groups 3 --runs 32 --quiet)

cost() {
    covsteiner solve "$@" --json --quiet 2>/dev/null | jq .cost
}

expect_json() {
    jq -e "$1" out >/dev/null || fail "not $1: $(cat out)"
}

test_the_ratio_is_that_of_solve_on_the_file() {
    expect_status 0 covsteiner search --algorithm greedy "${SMALL[@]}" --step-limit 5000 --output bad.stp --json
    local greedy optimum
    greedy=$(cost bad.stp --algorithm greedy)
    optimum=$(cost bad.stp --algorithm exact)
    expect_json ".optimum == $optimum and (.ratio - $greedy / $optimum | fabs) < 1e-9 and .ratio > 1.2"
    expect_json '.vertices <= 9 and .groups <= 3 and .steps == 5000 and .fragile == false'
}

test_a_random_ratio_is_the_mean_over_the_first_seeds() {
    expect_status 0 covsteiner search --algorithm gkr "${SMALL[@]}" --step-limit 5000 --output bad.stp --json
    local seed sum=0
    for seed in {1..32}; do sum=$((sum + $(cost bad.stp --algorithm gkr --seed "$seed"))); done
    expect_json "(.ratio - $sum / 32 / .optimum | fabs) < 1e-9 and .low < .ratio and .ratio < .high"
    expect_json '.largest_requirement == 1'
}

test_the_name_finds_the_same_bytes_on_any_number_of_threads() {
    covsteiner search --algorithm krs --lambda 3 "${SMALL[@]}" --time-limit 0.4 --threads 3 --output first.stp
    local -a again
    read -ra again < <(sed -n 's/^Name "\(.*\)"$/\1/p' first.stp)
    "${again[@]}" --threads 1 >second.stp
    cmp first.stp second.stp
}

test_limits_on_requirements_and_overlap_hold() {
    expect_status 0 covsteiner search --objective lp-gap --vertices 12 --groups 3 --max-requirement 3 --disjoint \
        --step-limit 2000 --output gap.stp --json
    expect_json '.largest_requirement <= 3 and .ratio > 1.9'
    expect_json "(.ratio - $(cost gap.stp --algorithm exact) / $(covsteiner bound gap.stp) | fabs) < 1e-6"
    expect_equal '' "$(awk '$1 == "TG" && seen[$2]++' gap.stp)"
}

test_a_rival_and_iterations_are_objectives() {
    expect_status 0 covsteiner search --algorithm greedy --against 'exact' "${SMALL[@]}" --step-limit 3000 \
        --output bad.stp --json
    expect_json "(.ratio - $(cost bad.stp --algorithm greedy) / $(cost bad.stp --algorithm exact) | fabs) < 1e-9"
    expect_json '.ratio > 1 and .optimum == null'
    expect_status 0 covsteiner search --against 'gs prune' --prune "${SMALL[@]}" --step-limit 100 --output same.stp --json
    expect_json '.ratio == 1'
    expect_status 0 covsteiner search --objective iterations "${SMALL[@]}" --step-limit 0 --output long.stp --json \
        --start <(covsteiner generate lp-gap requirement=3)
    expect_json ".ratio == $(covsteiner solve long.stp --json | jq '.iterations | length')"
}

# Four of the five leaves, or a hub at the price of the fractional solution that uses the leaves.
lp_tie() {
    local -i leaf group
    printf '%s\n' 'SECTION Graph' 'Nodes 7' 'Edges 6' 'E 1 7 5'
    for leaf in {2..6}; do echo "E 1 $leaf 4"; done
    printf '%s\n' END 'SECTION Terminals' 'Root 1' 'Groups 5'
    for group in {1..5}; do
        for leaf in {2..7}; do ((leaf == group + 1)) || echo "TG $leaf $group"; done
    done
    printf '%s\n' END EOF
}

test_a_ratio_that_rests_on_a_tie_is_marked() {
    lp_tie >tie.stp
    expect_status 0 covsteiner search --start tie.stp --step-limit 0 --runs 64 --output same.stp
    expect_text out FRAGILE
    sed 's/E 1 7 5/E 1 7 6/' tie.stp >clear.stp
    expect_status 0 covsteiner search --start clear.stp --step-limit 0 --runs 64 --output same.stp
    expect_text out '3.3333 times the optimum of 6'
    expect_no_text out FRAGILE
}

test_it_finds_where_a_rule_that_nobody_has_seen_fails() {
    cat >first.sh <<'END'
jq --unbuffered -c '{buy: [.fractional[] | select(.x > 1e-6) | .child]}'
END
    expect_status 0 covsteiner search --rule 'sh first.sh' "${SMALL[@]}" --step-limit 1000 --output bad.stp --json
    expect_json "(.ratio - $(cost bad.stp --rule 'sh first.sh') / .optimum | fabs) < 1e-9 and .ratio > 1.2"
}

test_an_external_solver_is_searched_and_checked() {
    cc -O1 -o prim "$SOURCE_DIR/examples/solver/prim.c"
    expect_status 0 covsteiner search --command './prim {instance}' "${SMALL[@]}" --step-limit 100 --output bad.stp --json
    expect_json "(.ratio - $(./prim bad.stp | sed -n 's/^VALUE //p') / .optimum | fabs) < 1e-9"

    expect_status 1 covsteiner search --command 'printf "VALUE 0\n1\n"' "${SMALL[@]}" --step-limit 100 --output wrong.stp
    expect_text err 'the solver failed on the instance in wrong.stp.failed'
    printf 'VALUE 0\n1\n' >empty.sol
    expect_status 1 covsteiner verify wrong.stp.failed empty.sol
}

test_a_solver_that_hangs_is_ended_with_what_it_started() {
    expect_status 1 covsteiner search --command "sh -c 'sleep 600 & echo \$! >child; wait'" --rule-timeout 0.5 \
        --threads 1 --output bad.stp
    expect_text err 'no answer after 0.5 s'
    [[ $(ps -o stat= -p "$(<child)") != [RS]* ]] || fail 'its child is still there'
}

test_the_committed_worst_cases_have_their_ratios() {
    local -r found=$SOURCE_DIR/bench/data/worst-cases
    expect_equal "$(cd "$found" && find . -name '*.stp' | cut -c 3- | sort)" "$(tail -n +2 "$found/index.csv" | cut -d, -f1 | sort)"
    mkdir few
    cp -r "$found/gallery" few
    grep -E '^(file|gallery/g)' "$found/index.csv" >few/index.csv
    "$SOURCE_DIR/scripts/worst_cases.sh" covsteiner few figures
    [[ -s figures/gallery/gs.png ]] || fail 'no drawing'
    sed -i 's/^E 2 7 1$/E 2 7 2/' few/gallery/gs.stp
    expect_status 1 "$SOURCE_DIR/scripts/worst_cases.sh" covsteiner few
    expect_text err 'gs.stp: index.csv records 3.7500, but it is 3.0000'
}

test_an_interrupt_keeps_the_best() {
    set -m
    covsteiner search --algorithm greedy --vertices 9 --groups 3 --runs 32 --threads 1 --output bad.stp --json \
        --time-limit 200 >out 2>err &
    until grep -q 'steps' err; do sleep 0.1; done
    kill -INT $!
    wait $!
    expect_json "(.ratio - $(cost bad.stp --algorithm greedy) / .optimum | fabs) < 1e-9 and .ratio > 1"
}

test_sizes_without_an_instance_or_a_quick_proof_are_refused() {
    expect_status 2 covsteiner search --vertices 1
    expect_text err 'admit no instance'
    expect_status 2 covsteiner search --groups 0
    expect_text err 'admit no instance'
    expect_status 2 covsteiner search --vertices 5000
    expect_text err 'too large to prove'
    expect_status 2 covsteiner search --algorithm greedy --objective iterations --step-limit 100
    expect_text err 'only an algorithm that rounds'
    lp_tie >start.stp
    expect_status 2 covsteiner search --start start.stp --groups 2
    expect_text err 'start.stp: with 7 vertices, 5 groups, K = 1, it is beyond'
    expect_status 2 covsteiner search --start start.stp --disjoint
    expect_text err 'its groups overlap'
    grep -v Root start.stp >unrooted.stp
    expect_status 2 covsteiner search --start unrooted.stp
    expect_text err 'a tree with a root'
}

run_tests "$@"
