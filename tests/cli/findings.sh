#!/usr/bin/env bash
# The findings in the README and the manual are those of the committed tables and figures.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# ask SQL: over the committed CSV files, as tables of text.
ask() {
    local -a imports=()
    local file
    for file in results/{claims,fits,cases,ratios,head-to-head,settings} paper-figures/{ratio,separation,requirement,gap,constants,worst}; do
        imports+=(-cmd ".import --csv '$SOURCE_DIR/$file.csv' $(tr - _ <<<"${file#*/}")")
    done
    sqlite3 "${imports[@]}" :memory: "$1"
}

# expect_said PAGE SQL: the page holds the query's answer, whatever its line breaks.
expect_said() {
    local answer
    answer=$(ask "$2")
    [[ -n $answer ]] || fail "no answer to $2"
    tr -s '\n ' ' ' <"$SOURCE_DIR/$1" >"${1##*/}"
    expect_text "${1##*/}" "$answer"
}

test_the_tables_are_current() {
    cp "$SOURCE_DIR/docs/findings.md" .
    expect_status 0 "$SOURCE_DIR/scripts/findings.sh" "$SOURCE_DIR/results" findings.md
    diff "$SOURCE_DIR/docs/findings.md" findings.md
}

test_the_worst_cases_are_those_of_the_index() {
    local file ratio
    tr -s '\n ' ' ' <"$SOURCE_DIR/docs/findings.md" >page
    while IFS=, read -r file ratio _; do
        case $file in
        gallery/*) expect_text page "$(printf '%s`: %.2f' "$(basename "$file" .stp)" "$ratio")" ;;
        constants/*) expect_text page "$(printf ' %.1f for ' "$ratio")" ;;
        gs-16-8.stp | krs-16-8.stp) expect_text page "$(printf 'reaches %.1f for both' "$ratio")" ;;
        esac
    done <"$SOURCE_DIR/bench/data/worst-cases/index.csv"
    expect_said docs/findings.md "SELECT printf('reaches %.1f with K = 1 and 20 groups, where \`gkr\` pays %.1f',
                                                gs.mean, gkr.mean)
                                  FROM worst AS gs JOIN worst AS gkr USING (series, x)
                                  WHERE series = 'ring' AND gs.algorithm = 'gs' AND gkr.algorithm = 'gkr'
                                  ORDER BY x + 0 DESC LIMIT 1"
}

test_the_numbers_in_the_text() {
    local page
    for page in README.md docs/findings.md; do
        expect_said $page "SELECT printf('from %.1f to %.1f', min(mean + 0), max(mean + 0)) FROM ratio
                           WHERE series = 'domino'"
        expect_said $page "SELECT printf('reaches %.0f', max(mean + 0)) FROM separation"
        expect_said $page "SELECT printf('%s %.0f.', iif('$page' = 'README.md', 'both reach', 'ratio reaches'),
                                         max(mean + 0)) FROM ratio WHERE series = 'crowded ambush'"
    done
    expect_said README.md "SELECT printf('from %.2f to %.2f', ratio - difference, ratio) FROM settings
                           WHERE constants = 'lambda=1 scaling=1' AND rival = 'gs'"
    expect_said README.md "SELECT printf('on %d of %d', losses, instances) FROM head_to_head
                           WHERE solver = 'gs' AND rival = 'gkr'"
    expect_said $page "SELECT printf('from %.1f to %.1f', min(mean + 0), max(mean + 0)) FROM separation
                       WHERE series = 'krs' AND panel = '1'"
    expect_said $page "SELECT DISTINCT printf('the same %.1f', mean) FROM ratio
                       WHERE series = 'domino in Case II'"
    expect_said $page "SELECT printf('at most %d iterations', max(most_iterations + 0)) FROM cases
                       WHERE family NOT IN ('cascade', 'domino', 'staircase')"
    expect_said $page "SELECT printf('most %.2f of the random mean', value) FROM claims
                       WHERE claim = 'no-coins-cost'"
    expect_said $page "SELECT printf('reaches %.2f at depth 1', max(least + 0)) FROM gap"
    tr -d '#\n' <"$SOURCE_DIR/paper-figures/constants.gp" >caption
    expect_text caption "least, 1.27, at scaling 1 and λ = 1; the paper's setting has 1.96"
    expect_text findings.md "1.27 against the paper's 1.96"
    ask 'SELECT measured FROM claims' >measured
    expect_text measured 'At K = 4096 it runs 2.78 times'
    expect_text findings.md '2.78 times on average at K = 4096'
    expect_text measured 'that is 33.7; the median ratio is 4.8, the 99th percentile 9.5 and the worst 12.2'
    expect_text findings.md 'the median ratio is 4.8 and the worst 12.2, against an allowance of 33.7'
}

test_the_verdicts_in_the_text() {
    expect_equal holds "$(ask "SELECT DISTINCT verdict FROM claims WHERE kind <> 'illustration'")"
    expect_equal 1000 "$(ask "SELECT samples FROM claims WHERE claim = 'cost-tail'")"
    expect_equal 1 "$(ask 'SELECT max(bought + 0) < 0.5 FROM requirement')"
    expect_equal 1 "$(ask "SELECT low + 0 < 0 AND high + 0 > 0 FROM settings
                           WHERE constants = 'lambda_factor=0' AND rival = 'gkr'")"
    expect_equal 1 "$(ask "SELECT min(2 * losses > instances + 0) FROM settings WHERE rival = 'greedy'")"
    expect_equal $'1\n-1' "$(ask "SELECT (low + 0 > 0) - (high + 0 < 0) FROM fits
                                  WHERE family = 'hierarchy' AND predictor IN ('log k', 'log K')")"
    expect_equal 1 "$(ask "SELECT count(DISTINCT mean) = count(*) / 2 FROM separation
                           WHERE series LIKE '%crowd'")"
    local -r cheaper="SELECT family FROM ratios AS a JOIN ratios AS b USING (family, divided_by)
                      WHERE a.mean + 0 < b.mean + 0 AND"
    expect_equal $'domino\nstaircase' "$(ask "$cheaper a.solver = 'krs' AND b.solver = 'gs' ORDER BY 1")"
    ask "$cheaper a.solver = 'gs-pruned' AND b.solver = 'greedy'" >passed
    grep -qx group-steiner passed
    grep -qx k-mst passed
}

run_tests "$@"
