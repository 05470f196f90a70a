#!/usr/bin/env bash
# --fractional and --rule: what a rule sees, what becomes of a faulty one, and rules in suites.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

readonly as_the_paper="jq --unbuffered -c '{case: .paper_case, label: \"as the paper\"}'"
readonly hierarchy=$DATA/covering/hierarchy-d6-h2-k48-n18-r2.stp graph=$DATA/covering/geometric-v40-k10.stp

# write_rule SCRIPT: the program ./rule, which records its process id in the file pids.
write_rule() {
    printf '#!/bin/sh\necho $$ >>pids\n%s\n' "$1" >rule
    chmod +x rule
}

# answer_with LINE
answer_with() {
    printf '%s\n' "$1" >answer
    write_rule 'while read -r line; do cat answer; done'
}

# A killed process may stay a moment, or as a zombie for as long as nobody reaps orphans.
expect_no_process() {
    local pid tries
    while read -r pid; do
        for ((tries = 0; tries < 100; tries++)); do
            [[ $(ps -o stat= -p "$pid") == [^Z]* ]] || continue 2
            sleep 0.05
        done
        fail "process $pid is left"
    done <pids
}

test_cost_times_x_is_the_lp_value_in_json_and_in_the_database() {
    local file
    covsteiner generate domino phases=1 >domino.stp
    for file in domino.stp "$graph"; do
        expect_status 0 covsteiner solve "$file" --fractional --json --db results.db
        expect_equal '[true]' "$(jq -c '[.iterations[] | (.fractional | map({key: "\(.child)", value: .}) | from_entries) as $edge
            | ((.fractional | map(.cost * .x) | add) - .lp_value | fabs) <= 1e-6 * .lp_value,
              ((.bought | map($edge["\(.)"].cost) | add // 0) - .cost | fabs) <= 1e-9 * .cost,
              (.groups | length) == .active_groups, (.groups | map(select(.class == "G1")) | length) == .g1,
              (.groups[] | ((.flow | add) - .requirement | fabs) < 1e-5, $edge["\(.members[])"] != null)] | unique' out)"
        expect_equal "$([[ $file == "$graph" ]] && echo true || echo false)" "$(jq '.iterations[0].embedded' out)"
        expect_equal "$(jq -c '[.iterations[].fractional | sort_by(.child)[] | [.parent, .child]]' out)" \
            "$(sql 'SELECT json_group_array(json_array(parent, child)) FROM (SELECT * FROM fractional_edges
                    JOIN winning_iterations USING (run_id, attempt, iteration)
                    WHERE run_id = (SELECT max(id) FROM runs) ORDER BY iteration, child)')"
        expect_equal "$(jq -c .edges out)" "$(covsteiner solve "$file" --json 2>err | jq -c .edges)"
    done
    expect_equal 0 "$(sql 'SELECT count(*) FROM iterations AS i WHERE NOT coalesce(abs(lp_value -
        (SELECT sum(cost * x) FROM fractional_edges
         WHERE (run_id, attempt, iteration) = (i.run_id, i.attempt, i.iteration))) <= 1e-6 * lp_value, 0)')"
    expect_equal 0 "$(sql 'SELECT max(error > 1e-5) FROM (SELECT abs(total(flow) - requirement_before) AS error
        FROM iteration_groups LEFT JOIN fractional_members USING (run_id, attempt, iteration, group_number)
        GROUP BY run_id, attempt, iteration, group_number)')"
}

test_a_rule_that_answers_as_the_paper_gets_the_tree_of_gs_from_one_process() {
    write_rule "tee -a questions | $as_the_paper"
    local file
    for file in "$hierarchy" "$graph"; do
        rm -f pids questions
        expect_status 0 covsteiner solve "$file" --lambda 3 --repeats 3 --rule ./rule --json
        expect_equal 'rule as the paper' "$(jq -r '"\(.algorithm) \(.iterations[0].label)"' out)"
        expect_equal "$(covsteiner solve "$file" --lambda 3 --repeats 3 --json 2>err | jq -c .edges)" "$(jq -c .edges out)"
        expect_equal 1 "$(wc -l <pids)"
        expect_equal true "$(jq -s 'length >= 3 and (map(.seed) | unique | length) == length' questions)"
    done
}

test_a_vertex_is_bought_with_its_path_by_its_name() {
    printf 'Oslo,Bergen,4\nBergen,"Mo ""i"" Rana",5\nOslo,Bodø,20\n' >roads.csv
    printf 'north,"Mo ""i"" Rana"\nnorth,Bodø\n' >regions.csv
    local -ra solve=(covsteiner solve roads.csv --groups regions.csv --root Oslo --rule ./rule --json)
    answer_with '{"buy": ["Mo \"i\" Rana"], "label": "it'\''s; DROP TABLE runs"}'
    expect_status 0 "${solve[@]}" --db results.db
    expect_equal '9 rule' "$(jq -r '"\(.cost) \(.iterations[0].case)"' out)"
    expect_equal "rule|it's; DROP TABLE runs" "$(sql 'SELECT rounding_case, label FROM iterations')"
    answer_with $'\r\n{"buy": ["Bodø", "Oslo"]}\r'
    expect_status 0 "${solve[@]}"
    expect_equal 20 "$(jq .cost out)"
}

# expect_fault TEXT [OPTION...]
expect_fault() {
    expect_status 1 covsteiner solve path.stp --root 1 --rule ./rule "${@:2}"
    expect_text err "$1"
    expect_no_process
}

test_a_faulty_rule_gets_a_clear_error_and_leaves_no_process() {
    write_path
    local answer
    local -rA faults=(['hello']='is not a JSON object' ['{}']='either "buy" or "case"'
        ['{"buy": [3], "case": "I"}']='either "buy" or "case"' ['{"case": "III"}']='"I" or "II"'
        ['{"buy": 3}']='a list of vertices' ['{"buy": [9]}']='buys 9, which is no vertex'
        ['{"buy": [[3]]}']='a number or a string' ['{"buy": [3], "label": 1}']='under "label"'
        ['{"buy": []}']='makes no progress' ['{"buy": [2]}']='makes no progress'
        [$'{"buy": [2]}\n{"buy": [3]}']='must answer with one line')
    for answer in "${!faults[@]}"; do
        answer_with "$answer"
        expect_fault "${faults[$answer]}"
    done
    write_rule 'sleep 600 & echo $! >>pids; echo first >&2; echo "no luck" >&2; exit 3'
    expect_fault 'exited with status 3: no luck'
    write_rule 'kill -s KILL $$'
    expect_fault 'died of signal 9'
    write_rule 'exec cat /dev/zero'
    expect_fault 'does not end'
    write_rule 'trap "" TERM; sleep 600 & echo $! >>pids; wait'
    expect_fault 'no answer in iteration 1 within 0.3 s' --rule-timeout 0.3
    expect_fault 'the rule was stopped before it had a tree' --time-limit 0.3
    rm rule
    expect_fault 'cannot run ./rule'
    expect_status 2 covsteiner solve path.stp --rule ./rule --algorithm greedy
    expect_status 2 covsteiner solve path.stp --rule 'a | b'
}

test_the_rule_ends_when_the_program_is_killed() {
    write_path
    write_rule 'sleep 600 & echo $! >>pids; : >ready; wait'
    covsteiner solve path.stp --rule ./rule --rule-timeout 600 2>err &
    until [[ -e ready ]]; do sleep 0.05; done
    kill -KILL $!
    wait $! || true
    expect_no_process
}

test_a_rule_in_a_suite_is_named_resumed_replayed_and_stale_when_edited() {
    mkdir folder
    (cd folder && write_rule "exec jq --unbuffered -c --arg text \"\$1\" '{buy: [.groups[0].members[0]], label: \$text}'")
    cat >folder/suite.ini <<'END'
[instances small]
family = hierarchy
depth = 2
groups = 3
[solver gs]
[solver first]
rule = ./rule '{text}, #{lambda}' ; a comment
text = a, "it's \ ""b"""
lambda = 5
[solver broken]
rule = sh -c 'echo oops >&2'
END
    local -ra run=(covsteiner run folder/suite.ini --db results.db)
    "${run[@]}" >out 2>err || true
    expect_equal "a, #5|it's \\ \"b\", #5" "$(sql 'SELECT DISTINCT label FROM iterations WHERE label NOTNULL ORDER BY 1' | paste -sd '|')"
    expect_equal 'rule|first text=a' "$(sql "SELECT algorithm, solver FROM results WHERE solver LIKE '%=a'")"
    expect_equal 'crashed|1' "$(sql "SELECT status, reason LIKE '%oops' FROM results WHERE solver = 'broken'")"
    expect_equal 0 "$("${run[@]}" --dry-run --json 2>err | jq .to_do)"

    local -r id=$(sql "SELECT run_id FROM results WHERE solver = 'first text=a'")
    rm folder/pids
    expect_status 0 covsteiner replay results.db "$id"
    [[ ! -e folder/pids ]] || fail "replay ran the database's command unasked"
    expect_status 0 covsteiner replay results.db "$id" --run-command
    expect_text out identical
    sed -i 's/members\[0\]/members[-1]/' folder/rule
    expect_status 1 covsteiner replay results.db "$id" --run-command
    expect_equal 2 "$("${run[@]}" --dry-run --json 2>err | jq .to_do)"
}

test_the_walkthrough_ends_with_a_figure_of_the_rule_beside_gs() {
    local -r page=$SOURCE_DIR/docs/own-rule.md
    cp "$SOURCE_DIR"/examples/rule/* .
    # shellcheck disable=SC2016
    sed -n '/^```python/,/^```$/{/^```/!p}' "$page" | cmp - threshold.py
    sed -n 's/^    \$ //p' "$page" >walkthrough
    expect_status 0 bash -e walkthrough
    expect_equal true "$(jq -s '.[1].cost < .[0].cost' gs.json mine.json)"
    expect_text compare/parameter.svg '>threshold<'
    expect_text compare/parameter.svg '>gs<'
    expect_equal '12|24' "$(sql "SELECT sum(solver = 'gs'), sum(solver = 'threshold') FROM runs" compare.db)"
}

run_tests "$@"
