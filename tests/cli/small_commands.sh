#!/usr/bin/env bash
# bound, verify, convert, generate and chip.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# A path from the root r, whose group needs both of its members.
write_path() {
    printf 'r a 2\na b 3\nb c 4\n' >path.txt
    printf 'g,a,2\ng,b,2\n' >groups.csv
    covsteiner convert path.txt --groups groups.csv --root r >path.stp
}

test_bound_prints_the_value_of_the_first_lp() {
    write_path
    expect_equal 5 "$(covsteiner bound path.stp)"
    expect_equal '{"lower_bound":5,"lp_value":5,"gap":0,"seconds":"number","certified_bound":null}' \
        "$(covsteiner bound path.stp --json | jq -c '.seconds |= type')"
}

test_bound_reports_the_gap_that_approx_reached() {
    covsteiner generate hierarchy >a.stp
    covsteiner bound a.stp --lp approx --epsilon 0.2 --json |
        jq -e '.gap <= 0.2 and (.lp_value / .lower_bound - 1 - .gap | fabs) < 1e-9' >out
}

test_a_general_graph_has_a_bound_but_no_lp() {
    printf 'a b 1\nb c 1\nc a 1\n' >cycle.txt
    covsteiner bound cycle.txt --k-mst 3 --json |
        jq -e '.lower_bound <= 2 and .lp_value == null and .gap == null' >out
    expect_status 2 covsteiner bound cycle.txt --k-mst 3 --mps cycle.mps
    [[ ! -e cycle.mps ]] || fail "a refused LP left a file"
}

test_mps_writes_the_lp_instead_of_solving_it() {
    write_path
    expect_status 0 covsteiner bound path.stp --mps path.mps
    [[ ! -s out ]] || fail "the LP was solved"
    expect_equal ENDATA "$(tail -n 1 path.mps)"
    expect_status 2 covsteiner bound path.stp --mps path.mps --json
}

# expect_rejection REASON SOLUTION
expect_rejection() {
    printf '%b' "$2" >wrong.sol
    expect_status 1 covsteiner verify path.stp wrong.sol
    expect_text err "covsteiner: wrong.sol"
    expect_text err "$1"
}

test_verify_gives_the_reason_for_a_rejection() {
    write_path
    expect_equal "valid, cost 5" "$(printf 'VALUE 5\nr a\nb a\n' | covsteiner verify path.stp -)"
    expect_rejection "the edges cost 5" 'VALUE 4\nr a\na b\n'
    expect_rejection "group g needs 2" 'VALUE 2\nr a\n'
    expect_rejection "the root r" 'VALUE 3\na b\n'
    expect_rejection "not connected" 'VALUE 6\nr a\nb c\n'
    expect_rejection "no edge" 'VALUE 5\nr a\nr b\n'
    expect_rejection "z" 'VALUE 5\nr a\na z\n'
}

test_verify_tells_bad_input_from_a_wrong_answer() {
    write_path
    expect_status 2 covsteiner verify path.stp missing.sol
    expect_status 2 covsteiner verify - - <path.stp
    expect_text err "standard input can be read only once"
}

test_convert_leaves_canonical_stp_as_it_is() {
    write_path
    covsteiner convert path.stp | cmp - path.stp
}

test_a_generated_instance_is_named_by_the_call_that_makes_it() {
    local -a call
    covsteiner generate hierarchy groups=3 --seed 9 >a.stp
    read -ra call < <(sed -n 's/^Name *"\(.*\)"$/\1/p' a.stp)
    covsteiner generate "${call[@]}" | cmp - a.stp
    expect_status 2 covsteiner generate hierarchy grups=3
    expect_text err "groups"
}

test_chip_prints_and_logs_every_round() {
    expect_status 0 covsteiner chip --groups 8 --chips 16 --json --db games.db
    local -r rounds=$(jq .rounds out)
    jq -e '.rounds == (.moves | length) and .rounds <= .ceiling and .moves[-1].chips_left == 0' out >held
    expect_equal "8|16|paper|$rounds|$rounds" "$(sqlite3 games.db \
        'SELECT groups, chips, strategy, rounds, (SELECT count(*) FROM chip_rounds) FROM chip_games')"
    expect_status 0 covsteiner chip --groups 8 --chips 16
    expect_text out "$rounds rounds"
}

test_random_play_follows_the_seed() {
    local -ra game=(covsteiner chip --groups 100 --chips 100 --strategy random)
    expect_equal "$("${game[@]}" --seed 2)" "$("${game[@]}" --seed 2)"
    [[ $("${game[@]}" --seed 2) != "$("${game[@]}" --seed 3)" ]] || fail "the seed made no difference"
}

test_chip_with_other_constants_is_another_game_in_commands_and_suites() {
    printf '%s\n' '[chip both]' 'groups = 16' 'chips = 16' 'case_i_cover = 0.5, 0.75' 'case_i_share = 0.5, 0.25' >suite.ini
    expect_status 0 covsteiner run suite.ini --db games.db
    expect_status 0 covsteiner chip --groups 16 --chips 16 --case-i-cover 0.75 --case-i-share 0.25 --json --db games.db
    expect_equal '24 120' "$(jq -r '"\(.rounds) \(.ceiling)"' out)"
    expect_equal '40 25 24 15' "$(sqlite3 games.db 'SELECT rounds FROM chip_games ORDER BY cover, share' | xargs)"
    expect_equal 25 "$(covsteiner query games.db chip-game --format json | jq '.[].paper')"
}

test_chip_needs_its_sizes() {
    expect_status 2 covsteiner chip --groups 4
    expect_text err "--chips K"
    expect_status 2 covsteiner chip --groups 0 --chips 4
}

run_tests "$@"
