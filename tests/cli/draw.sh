#!/usr/bin/env bash
# draw: what a picture shows, read from its DOT and its SVG.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# count PATTERN FILE
count() {
    grep -Ec -- "$1" "$2" || true
}

tree_edges() {
    count ' -- .*penwidth=3' "$1"
}

test_each_iteration_has_a_colour_and_a_line_in_the_legend() {
    covsteiner generate staircase levels=3 >a.stp
    covsteiner solve a.stp --json >result 2>err
    covsteiner draw a.stp --output a.dot
    expect_equal "$(jq '.edges | length' result)" "$(tree_edges a.dot)"
    expect_equal "$(grep -c '^E ' a.stp)" "$(count ' -- ' a.dot)"
    expect_equal 1 "$(count 'peripheries=2' a.dot)"
    expect_equal "$(jq -r '.iterations | to_entries[] | "iteration \(.key + 1), Case \(.value.case)"' result)" \
        "$(grep -o 'iteration [0-9]*, Case I*' a.dot)"
    expect_equal "$(jq '.iterations | length' result)" \
        "$(grep -o ', color="[^"]*"' a.dot | sort -u | wc -l)"
}

test_case_two_is_dashed() {
    covsteiner generate halperin >a.stp
    covsteiner solve a.stp --json 2>err | jq -e '.iterations[0].case == "II"' >held
    covsteiner draw a.stp --output - >a.dot
    expect_text a.dot style=dashed
}

test_a_solution_is_coloured_only_if_the_options_reproduce_it() {
    covsteiner generate halperin >a.stp
    covsteiner solve a.stp --seed 2 --output a.sol 2>err
    covsteiner draw a.stp --seed 2 --output solved.dot
    (head -n 1 a.sol && tail -n +2 a.sol | tac) >reordered.sol
    covsteiner draw a.stp reordered.sol --seed 2 --output given.dot
    cmp solved.dot given.dot
    expect_status 0 covsteiner draw a.stp a.sol --seed 3 --output plain.dot
    expect_text err "drawn plain"
    expect_no_text plain.dot iteration
    expect_equal "$(tree_edges solved.dot)" "$(tree_edges plain.dot)"
}

test_a_wrong_solution_is_not_drawn() {
    covsteiner generate staircase >a.stp
    covsteiner solve a.stp 2>err | sed '$d' >a.sol
    expect_status 1 covsteiner draw a.stp a.sol --output a.svg
    [[ ! -e a.svg ]] || fail "a picture was written"
}

test_a_logged_run_is_drawn_from_the_database_alone() {
    covsteiner generate staircase >a.stp
    covsteiner solve a.stp --db a.db >a.sol 2>err
    covsteiner draw a.stp --output - | grep -e ' -- ' -e Case >expected
    rm a.stp
    covsteiner draw --db a.db --run 1 --output - | grep -e ' -- ' -e Case | cmp - expected
    expect_status 2 covsteiner draw --db a.db --run 2 --output -
    expect_status 2 covsteiner draw --db a.db --output -
}

test_only_the_cheapest_of_parallel_edges_is_in_the_tree() {
    printf 'a b 5\nb a 2\na b 2\nb b 1\n' >a.txt
    covsteiner draw a.txt --k-mst 2 --output a.dot
    expect_equal "4 1 1" "$(count ' -- ' a.dot) $(tree_edges a.dot) $(count '" 2 ".*penwidth' a.dot)"
}

test_a_large_instance_shows_its_tree_or_the_top_of_it() {
    covsteiner generate k-mst shape=path vertices=5000 requirement=50 >a.stp
    expect_status 0 covsteiner draw a.stp --algorithm greedy --output a.dot
    expect_text err "only the tree is drawn"
    expect_equal "49 49" "$(count ' -- ' a.dot) $(tree_edges a.dot)"
    expect_status 0 covsteiner draw a.stp --algorithm greedy --max-vertices 10 --output a.dot
    expect_text a.dot "only 10 of the tree's 50 vertices"
    expect_equal 9 "$(count ' -- ' a.dot)"
}

test_hostile_names_stay_text() {
    cat >'<b>&.csv' <<'END'
"<img src=""x""/>","a\N\",1
"a\N\","]]> &amp; "" -- x",1
END
    covsteiner draw '<b>&.csv' --k-mst 3 --output a.svg
    expect_equal 3 "$(count 'class="node"' a.svg)"
    expect_text a.svg '>&lt;img src=&quot;x&quot;/&gt;<'
    expect_text a.svg '>a\N\<'
    expect_text a.svg '>]]&gt; &amp;amp; &quot; &#45;&#45; x<'
    expect_text a.svg '>&lt;b&gt;&amp;'
}

test_the_extension_picks_the_format() {
    local -r file=$DATA/awkward/single-terminal.stp
    covsteiner draw "$file" --output a.PDF
    expect_equal %PDF "$(head -c 4 a.PDF)"
    expect_status 2 covsteiner draw "$file" --output a.doc
    expect_text err ".svg .pdf .png"
    expect_status 2 covsteiner draw "$file"
}

test_a_missing_or_failing_graphviz_is_named_and_dot_needs_none() {
    local -r file=$DATA/awkward/free-cycle.stp
    echo old >a.svg
    expect_status 1 env PATH="$PWD" "$BUILD_DIR/covsteiner" draw "$file" --output a.svg
    expect_text err "dot was not found on PATH; install Graphviz"
    expect_status 0 env PATH="$PWD" "$BUILD_DIR/covsteiner" draw "$file" --output a.dot
    printf '#!/bin/sh\necho half\necho out of ink >&2\nexit 4\n' >./dot
    chmod +x dot
    expect_status 1 env PATH="$PWD" "$BUILD_DIR/covsteiner" draw "$file" --output a.svg
    expect_text err "status 4: out of ink"
    expect_equal old "$(<a.svg)"
}

run_tests "$@"
