#!/usr/bin/env bash
# draw: what a picture shows, read from its DOT and its SVG.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

# count PATTERN FILE
count() {
    grep -Ec -- "$1" "$2" || true
}

tree_edges() {
    count 'v[0-9]+ -- .*penwidth=2' "$1"
}

all_edges() {
    count 'v[0-9]+ -- ' "$1"
}

# The texts of a DOT file, one to a line.
texts() {
    sed -n 's/^  [vt][0-9]* .label="\(.*\)", width=.*/\1/p' "$1" | sed 's/\\l$//'
}

test_each_iteration_has_a_colour_and_a_line_in_the_legend() {
    covsteiner generate staircase levels=3 >a.stp
    covsteiner solve a.stp --json >result 2>err
    covsteiner draw a.stp --no-collapse --output a.dot
    expect_equal "$(jq '.edges | length' result)" "$(tree_edges a.dot)"
    expect_equal "$(grep -c '^E ' a.stp)" "$(all_edges a.dot)"
    expect_equal 1 "$(count '^  v.*fillcolor="#111111"' a.dot)"
    expect_equal "$(jq -r '.iterations | to_entries[] | "iteration \(.key + 1), Case \(.value.case)"' result)" \
        "$(grep -o 'iteration [0-9]*, Case I*' a.dot)"
    expect_equal "$(jq '.iterations | length' result)" \
        "$(grep 'v[0-9]* -- .*penwidth=2' a.dot | grep -o 'color="[^"]*"' | sort -u | wc -l)"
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
    expect_equal "4 1 1" "$(all_edges a.dot) $(tree_edges a.dot) $(count 'penwidth=2.*label="2"' a.dot)"
}

test_a_large_instance_shows_its_tree_or_the_top_of_it() {
    covsteiner generate k-mst shape=path vertices=5000 requirement=50 >a.stp
    expect_status 0 covsteiner draw a.stp --algorithm greedy --output a.dot
    expect_text err "only the tree is drawn"
    expect_equal "49 49" "$(all_edges a.dot) $(tree_edges a.dot)"
    expect_status 0 covsteiner draw a.stp --algorithm greedy --max-vertices 10 --output a.dot
    expect_text a.dot "only 10 of the tree's 50 vertices"
    expect_equal 9 "$(all_edges a.dot)"
}

test_hostile_names_stay_text() {
    cat >'<b>&.csv' <<'END'
"<img src=""x""/>","a\N\",1
"a\N\","]]> &amp; "" -- x",1
END
    covsteiner draw '<b>&.csv' --k-mst 3 --output a.svg
    covsteiner draw '<b>&.csv' --k-mst 3 --output a.tex
    expect_text a.tex '{a\textbackslash{}N\textbackslash{}}'
    expect_text a.svg '>&lt;img src=&quot;x&quot;/&gt;<'
    expect_text a.svg '>a\N\<'
    expect_text a.svg '>]]&gt; &amp;amp; &quot; &#45;&#45; x<'
    expect_no_text a.svg '&lt;b&gt;'
}

test_an_iteration_shows_x_the_classes_and_what_it_bought() {
    covsteiner generate domino phases=1 levels=1 >a.stp
    covsteiner solve a.stp --json --fractional >result 2>err
    covsteiner draw a.stp --iteration 1 --no-collapse --output a.dot
    expect_equal "$(jq -r '.iterations[0].fractional[] | 0.4 + 3.6 * .x' result | xargs printf '%.2f\n' | sort)" \
        "$(sed -n 's/^  v[0-9]* -- .*penwidth=\([0-9.]*\).*/\1/p' a.dot | sort)"
    expect_equal "$(jq '[.iterations[0].fractional[] | select(.x >= 0.25)] | length' result)" \
        "$(count '^  v[0-9]* -- .*"#d55e00", style=solid' a.dot)"
    expect_equal "$(jq -r '.iterations[0].groups[].class' result)" "$(texts a.dot | grep -x 'G[123]')"
    expect_text a.dot 'x = 1/4, the threshold'
    covsteiner draw a.stp --iteration 1 --scaling 5 --output a.dot
    expect_text a.dot 'Iteration 1: Case I buys x ≥ 1/5'
    covsteiner draw a.stp --iteration all --output a.dot
    expect_equal "$(jq '.iterations | length' result)" "$(count 'Iteration [0-9]' a.dot)"
}

test_an_iteration_that_does_not_exist_is_refused() {
    local -r file=$DATA/covering/ragged-v30-k4.stp
    expect_status 2 covsteiner draw "$file" --iteration 99 --output -
    expect_text err 'this run has only'
    expect_status 2 covsteiner draw "$file" --iteration first --output -
    expect_status 2 covsteiner draw "$file" --iteration 1 --algorithm greedy --output -
    expect_text err 'this one has none'
}

test_a_rule_is_drawn_with_its_label() {
    printf 'r a 1\nr b 2\n' >a.txt
    printf '%s\n' 'while read -r _; do echo '"'"'{"buy": ["b"], "label": "the dear one"}'"'"'; done' >rule.sh
    printf 'g: a, b\n' >groups
    covsteiner draw a.txt --groups groups --root r --rule 'sh rule.sh' --iteration all --optimum --output a.dot
    expect_text a.dot 'Iteration 1: the rule (the dear one)'
    expect_text a.dot 'The solution costs 2, and the optimum 1: a ratio of 2.00.'
    # One edge, and the key.
    expect_equal 2 "$(count ' -- .*"#ffdf70"' a.dot)"
}

test_like_branches_are_drawn_once_with_their_count() {
    printf '%s\n' 'r a 5' 'r b 5' 'r c 5' 'r d 6' 'a a1 1' 'b b1 1' 'c c1 1' 'd d1 1' 'd1 d2 0' 'd2 d3 0' >a.txt
    printf '%s\n' 'g: a1, b1, c1, d1, d2, d3' 'h: a1, b1, c1, d1, d2, d3' >groups
    covsteiner draw a.txt --groups groups --root r --requirement 6 --output a.dot
    expect_equal 'r,a ×3,d,a1,d1 +2' "$(grep '^  v' a.dot | texts - | paste -sd,)"
    texts a.dot | grep -qx '×2'
    covsteiner generate domino phases=1 levels=1 >a.stp
    covsteiner draw a.stp --output a.dot
    (($(all_edges a.dot) < 60)) || fail "the domino has $(all_edges a.dot) edges"
    expect_text a.dot '"100000\l"'
}

test_a_picture_has_the_same_bytes_each_time() {
    local file extension
    for file in ragged-v30-k4 geometric-v20-k3; do
        for extension in pdf svg tex; do
            covsteiner draw "$DATA/covering/$file.stp" --output "a.$extension"
            covsteiner draw - --output "b.$extension" <"$DATA/covering/$file.stp"
            cmp "a.$extension" "b.$extension"
        done
    done
}

# Only where LaTeX and TikZ are installed.
test_tikz_compiles_alone_and_inside_a_document() {
    kpsewhich tikz.sty >found 2>&1 || return 0
    # shellcheck disable=SC2016
    printf '%s\n' 'a_$1,\end{x}%,1' 'a_$1,#{Zürich}^~&,2' 'a_$1,東京,3' | sed '1s/^/u,v,cost\n/' >a.csv
    covsteiner draw a.csv --k-mst 3 --iteration all --optimum --output a.tex
    covsteiner draw "$DATA/covering/geometric-v20-k3.stp" --output b.tex
    printf '%s\n' '\documentclass{article}\usepackage{tikz}\begin{document}\input{a}\input{b}\end{document}' >paper.tex
    expect_status 0 pdflatex -halt-on-error -interaction=nonstopmode a.tex
    expect_text out '(1 page'
    expect_status 0 pdflatex -halt-on-error -interaction=nonstopmode paper.tex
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
