#!/usr/bin/env bash
# The parser, help, the man page and completion.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

readonly small=$DATA/awkward/overlap-forces-surplus.stp

listed_commands() {
    covsteiner --help | awk '/^Commands:/ { on = 1; next } /^$/ { on = 0 } on && /^  [a-z]/ { print $1 }'
}

# expect_refusal TEXT ARGUMENT...
expect_refusal() {
    expect_status 2 covsteiner "${@:2}"
    expect_text err "$1"
    [[ ! -s out ]] || fail "a refusal printed a result"
}

test_no_arguments_is_bad_usage() {
    expect_refusal "Usage: covsteiner COMMAND"
}

test_version_is_the_one_to_cite() {
    expect_equal "covsteiner $(sed -n 's/^version: //p' "$SOURCE_DIR/CITATION.cff")" \
        "$(covsteiner --version)"
}

test_options_take_either_form_in_any_place() {
    covsteiner solve "$small" --seed 7 --algorithm krs --json 2>err | jq 'del(.seconds, .stages[].seconds)' >spaced
    covsteiner solve --json --seed=7 --algorithm=KRS "$small" 2>err | jq 'del(.seconds, .stages[].seconds)' >joined
    cmp spaced joined
    expect_equal "7 krs" "$(jq -r '"\(.seed) \(.algorithm)"' joined)"
}

test_two_dashes_end_the_options() {
    cp "$small" ./--json
    expect_status 0 covsteiner solve -- --json
    expect_text out VALUE
}

test_a_mistyped_name_gets_the_nearest() {
    expect_refusal "unknown command 'slove'; the nearest is 'solve'" slove
    expect_refusal "no option '--timelimit'; the nearest is '--time-limit'" solve x --timelimit=1
    expect_refusal "no option '-seed'; the nearest is '--seed'" solve x -seed 1
    expect_refusal "staircase" generate stairs
    expect_refusal "the nearest is '--time-limit'" solve x --time 1
    expect_refusal "the nearest is '--polish'" solve x --polishing
    expect_refusal "the nearest is '--polish-steps'" solve x --polish-stesp 1
}

test_no_name_is_suggested_when_none_is_near() {
    expect_refusal "no option '--zeta'; see 'covsteiner solve --help'" solve x --zeta 2
    expect_refusal "no option '-x'; see" solve x -x
    expect_refusal "unknown command 'optimise'; see" optimise
    expect_refusal "no family 'torus'; see" generate torus
}

test_an_option_of_another_command_is_refused() {
    expect_refusal "convert has no option '--polish'" convert "$small" --polish
    expect_refusal "a command must come before '--json'" --json solve "$small"
}

test_bad_values_are_refused_before_any_file_is_read() {
    expect_refusal "--seed needs a value" solve missing --seed
    expect_refusal "--output needs a value" solve missing --output --json
    expect_refusal "--db needs a value" solve missing --db=
    expect_refusal "not '1.5'" solve missing --seed 1.5
    expect_refusal "not '-1'" solve missing --time-limit -1
    expect_refusal "not 'nan'" solve missing --epsilon nan
    expect_refusal "auto|literal|approx|fast" bound missing --lp simplex
    expect_refusal "gs|krs|gkr|primal-dual|union|greedy|exact" solve missing --algorithm best
}

test_operands_are_counted() {
    expect_refusal "verify needs FILE SOLUTION" verify "$small"
    expect_refusal "unexpected argument 'extra'" solve "$small" extra
}

test_every_command_has_help_that_fits_a_terminal() {
    local command
    for command in $(listed_commands); do
        expect_status 0 covsteiner help "$command"
        [[ $(<out) == "Usage: covsteiner $command "* ]] || fail "$command has no help"
        cat out >>pages
    done
    covsteiner -h >>pages
    expect_equal "" "$(awk 'length > 80' pages)"
}

test_help_lists_algorithms_families_and_parameters() {
    expect_status 0 covsteiner solve --help
    expect_text out "Konjevod, Ravi and Srinivasan"
    expect_status 0 covsteiner generate --help
    expect_text out "  cascade "
    expect_status 0 covsteiner generate cascade --help
    expect_text out "  phases="
    covsteiner help generate cascade | cmp - out
}

test_the_manual_names_every_command_and_option() {
    local -r page=$(covsteiner help --format man | sed 's/\\-/-/g')
    local -r index=$(<"$SOURCE_DIR/docs/commands.md") manual=$(cat "$SOURCE_DIR"/docs/*.md)
    local command option
    for command in $(listed_commands); do
        [[ $page == *$'.SS\ncovsteiner '"$command "* ]] || fail "the man page lacks $command"
        [[ $index == *"covsteiner $command "* ]] || fail "commands.md lacks $command"
    done
    for option in $(for command in $(listed_commands); do covsteiner "$command" --help; done |
        grep -o '^  --[a-z-]*' | grep -v -e --help); do
        [[ $page == *$'.B\n'"$option"* ]] || fail "the man page lacks $option"
        [[ $manual == *"$option"* ]] || fail "the manual lacks $option"
    done
}

# completions WORD...: what bash offers for the last word.
completions() {
    COMP_WORDS=(covsteiner "$@")
    COMP_CWORD=$#
    _covsteiner
    echo "${COMPREPLY[*]}"
}

test_completion_offers_what_the_parser_takes() {
    # shellcheck source=/dev/null
    source <(covsteiner help --format bash)
    trap - ERR # compgen fails when nothing matches
    expect_equal "solve" "$(completions so)"
    expect_equal "--time-limit" "$(completions solve a.stp --ti)"
    expect_equal "gs gkr greedy" "$(completions solve --algorithm g)"
    expect_equal "auto approx" "$(completions bound --lp = a)"
    expect_equal "--json" "$(completions solve --polish --js)"
    expect_equal "" "$(completions solve --output '')"
    expect_equal "cascade" "$(completions generate casc)"
    expect_equal "phases=" "$(completions generate cascade ph)"
}

run_tests "$@"
