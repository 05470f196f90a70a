#!/usr/bin/env bash
# Instances from a command, as docs/suites.md describes them.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# A star whose group needs two leaves, which cost SEED + 1, SEED + 2, ...
write_generator() {
    mkdir -p mine
    cat >mine/star <<-'END'
		#!/bin/sh
		printf 'SECTION Graph\nNodes %d\nEdges %d\n' $(($1 + 1)) "$1"
		for i in $(seq "$1"); do echo "E 1 $((i + 1)) $(($2 + i))"; done
		printf 'END\nSECTION Terminals\nRoot 1\nGroups 1\nRequirement 1 2\n'
		for i in $(seq "$1"); do echo "TG $((i + 1)) 1"; done
		printf 'END\nEOF\n'
	END
    chmod +x mine/star
}

# run_section STATUS LINE...
run_section() {
    mkdir -p mine
    printf '%s\n' '[instances stars]' "${@:2}" '[solver gs]' '[solver greedy]' 'algorithm = greedy' >mine/suite.ini
    expect_status "$1" covsteiner run mine/suite.ini --db results.db
}

sql() {
    sqlite3 results.db "$1"
}

test_parameters_and_seeds_are_recorded_and_plotted() {
    write_generator
    run_section 0 'command = ./star {leaves} {seed}' 'leaves = 3, 5' 'seed = 1..2'
    expect_equal 'stars leaves=3 seed=1|stars|3|1|4|5.0
stars leaves=3 seed=2|stars|3|2|4|7.0
stars leaves=5 seed=1|stars|5|1|6|5.0
stars leaves=5 seed=2|stars|5|2|6|7.0' "$(sql "SELECT instance, family, json_extract(parameters, '$.leaves'),
        json_extract(parameters, '$.seed'), n, cost FROM results WHERE solver = 'gs' ORDER BY 1")"
    expect_status 0 covsteiner query results.db parameter --format csv
    expect_equal $'1,stars,leaves,3,3,2\n1,stars,leaves,5,5,2' "$(grep ,gs, out | cut -d , -f 1-6)"
    expect_status 0 covsteiner query results.db parameter --format csv --where 'n = 4'
    expect_equal $'seed,1\nseed,2' "$(grep ,gs, out | cut -d , -f 3-4)"
}

test_only_changed_instances_run_again_and_replay_needs_no_generator() {
    write_generator
    local -ra section=('command = ./star {leaves} {seed}' 'leaves = 3, 5' 'repetitions = 2')
    run_section 0 "${section[@]}"
    expect_equal 4 "$(sql 'SELECT count(*) FROM instances')"
    echo '# a comment' >>mine/star
    run_section 0 "${section[@]}"
    expect_text err '8 done before'
    # shellcheck disable=SC2016
    sed -i 's/\$2 + i/$2 + i + $1 \/ 5/' mine/star
    run_section 0 "${section[@]}"
    expect_text err '4 done before'
    expect_equal '12|8' "$(sql 'SELECT count(*), (SELECT count(*) FROM results) FROM runs')"
    rm -r mine
    expect_status 0 covsteiner replay results.db "$(sql 'SELECT max(id) FROM runs')"
}

test_a_value_stays_one_argument_and_stays_text() {
    write_generator
    cat >mine/echo <<-'END'
		#!/bin/sh
		printf '%s\n' "$1" >argument
		./star 2 0
	END
    chmod +x mine/echo
    # shellcheck disable=SC2016
    local -r text='a b`touch x`$(touch x)'"'"'<b>%_{seed}'
    run_section 0 'command = ./echo {word}' "word = $text" 'family = my <b>stars'
    expect_equal "$text" "$(cat mine/argument)"
    expect_equal "my <b>stars|$text" "$(sql "SELECT DISTINCT family, json_extract(parameters, '$.word') FROM results")"
    expect_status 0 covsteiner report results.db --output report --figure parameter
    expect_text report/parameter.svg 'my &lt;b>stars'
    expect_no_text report/index.html '<b>stars'
    expect_equal '' "$(find . -name x)"
}

# expect_refusal TEXT LINE...
expect_refusal() {
    run_section 2 "${@:2}"
    expect_text err "$1"
    [[ ! -e results.db ]] || fail "a database was made after: $(cat err)"
}

test_the_manuals_example() {
    mkdir examples
    cp -r "$SOURCE_DIR/examples/family" examples
    sed -n '/^### Your own family/,/^### .*NAME/s/^    \$ //p' "$SOURCE_DIR/docs/suites.md" >walkthrough
    expect_status 0 bash -e walkthrough
    expect_text cover/parameter.svg '>sets<'
    expect_text cover/ratio.svg cover
}

test_mistakes_are_named() {
    write_generator
    expect_refusal 'suite.ini:1: stars size=4: the command exited with status 5: no luck' \
        "command = sh -c 'echo no luck >&2; exit 5' {size}" 'size = 4'
    expect_refusal 'cannot run ./stra' 'command = ./stra'
    expect_refusal "line 4 of the command's output" \
        "command = printf 'SECTION Graph\\nNodes 2\\nEdges 1\\nE 1 9 1\\nEND\\nEOF\\n'"
    expect_refusal "the command's output" 'command = true'
    expect_refusal 'printed another instance' "command = sh -c './star 3 \$\$'"
    expect_refusal 'suite.ini:2: the section has seeds' 'command = ./star 3 1' 'seed = 1..3'
    expect_refusal 'needs its {name}' 'command = ./star 3 1' 'leaves = 3'
    expect_refusal 'suite.ini:3: '"'domino' is a built-in family" 'command = ./star 3 1' 'family = domino'
    expect_refusal "the nearest is 'command'" 'comand = ./star 3 1'
}

test_a_generator_is_held_to_the_memory_limit_and_leaves_nothing() {
    cat >suite.ini <<-'END'
		[suite]
		memory_limit = 1M
		[instances slow]
		command = sh -c 'sleep 100 & echo $! >pid; sleep 100 & sleep 100 & wait'
		[solver gs]
	END
    expect_status 2 covsteiner run suite.ini --db results.db
    expect_text err 'the command passed the limit of 1 MiB'
    [[ ! -s pid ]] || ! kill -0 "$(cat pid)" 2>/dev/null || fail "the generator's child is left"
}

run_tests "$@"
