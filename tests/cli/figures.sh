#!/usr/bin/env bash
# Making figures one's own: restyling, filtering and adding them, as docs/results.md describes.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

log_two_solvers() {
    printf '%s\n' '[instances stairs]' 'family = staircase' 'levels = 1..2' '[solver gs]' \
        '[solver exact]' 'algorithm = exact' >suite.ini
    expect_status 0 covsteiner run suite.ini --db results.db
}

# report_profile OPTION...
report_profile() {
    covsteiner report results.db --output report --figure profile "$@"
}

test_the_manuals_examples() {
    mkdir results
    ln -s "$BUILD_DIR" build
    ln -s "$SOURCE_DIR/examples" examples
    expect_status 0 covsteiner run "$DATA/report/everything.ini" --db results/results.db
    local -r manual=$SOURCE_DIR/docs/results.md
    awk '/^```sh$/ { file = "example-" (100 + ++count); next } /^```$/ { file = "" }
         file { print >file }' "$manual"
    local example name
    for example in example-*; do
        expect_status 0 bash -e "$example"
        if grep -q '^covsteiner query' "$example" && (($(wc -l <out) <= 2)); then
            fail "no rows from: $(cat "$example")"
        fi
    done
    for name in $(basename -s .sql "$SOURCE_DIR"/scripts/queries/*.sql); do
        expect_text "$manual" "| \`$name\` |"
    done

    expect_text mine/lambda.svg 'width="792" height="403"'
    expect_text mine/lambda.svg 'font-family="DejaVu Serif"'
    expect_text mine/lambda-tex.tex '\fontsize{10}{12}'
    expect_text mine/lambda.svg 'G2 covered'
    expect_no_text mine/lambda.svg 'group is in G2'

    expect_text hierarchy/profile.svg krs
    expect_no_text hierarchy/profile.svg greedy
    expect_equal hierarchy "$(tail -n +2 hierarchy/ratios.csv | cut -d , -f 1 | sort -u)"
    for name in index.html ratios.md ratios.tex profile.gp profile-tex.tex; do
        tr -d '#\n' <"hierarchy/$name" >caption
        expect_text caption 'Filtered to the runs where family = '
    done
    [[ ! -e hierarchy/lambda.gp ]] || fail "--figure drew another figure"

    expect_text mine/size.gp 'linestyle 1 title "ambush"'
    expect_text mine/size.svg hierarchy
}

test_panels_stand_side_by_side_where_they_fit() {
    log_two_solvers
    mkdir -p own/figures
    echo 'SELECT column1 AS panel, column1 * column1 AS x FROM (VALUES (1), (2), (3))' >own/figures/three.sql
    printf '%s\n' 'figure = "three"' 'panel_rows = 3' 'panel_columns = 1' 'aspect = 1.5' 'load "style.gp"' \
        'set multiplot layout panel_rows, panel_columns' '{{#panel}}' \
        'plot x title sprintf("{{x}} in %d by %d", panel_rows, panel_columns)' '{{/panel}}' \
        'unset multiplot' >own/figures/three.gp
    expect_status 0 covsteiner report results.db --output . --scripts own --only figures --figure three --width 4
    expect_text three.svg 'width="576" height="864"'
    expect_equal '1 4 9' "$(grep -o '. in 3 by 1' three.svg | cut -c 1 | paste -sd ' ')"
    expect_status 0 covsteiner redraw . --width 7
    expect_text three.svg '9 in 2 by 2'
    expect_status 0 covsteiner redraw . --columns 3 --height 2
    expect_text three.svg '9 in 1 by 3'
    expect_text three.svg 'width="1008" height="288"'
}

test_a_filter_keeps_what_ratios_are_divided_by() {
    log_two_solvers
    expect_equal "$(covsteiner query results.db ratios --format csv | grep -v exact)" \
        "$(covsteiner query results.db ratios --format csv --where "solver = 'gs'")"
}

test_scripts_replace_and_add() {
    log_two_solvers
    mkdir -p own/{tables,queries,samples,figures}
    printf -- '-- Mine\r\nSELECT count(*) AS runs FROM dear;\r\n' >own/tables/claims.sql
    echo 'SELECT :word AS word' >own/queries/echo.sql
    echo "CREATE TEMP VIEW dear AS SELECT * FROM trials WHERE ratio > 1;" >own/samples/dear.sql
    sed 's/share of instances/fraction/' "$SOURCE_DIR/scripts/figures/profile.gp" >own/figures/profile.gp
    expect_status 0 report_profile --scripts own
    expect_equal $'runs\n2' "$(cat report/claims.csv)"
    expect_text report/profile.svg fraction
    expect_equal $'word\nhi' "$(covsteiner query results.db echo word=hi --scripts own --format csv)"
}

test_samples_of_an_earlier_release_still_give_a_report() {
    log_two_solvers
    mkdir own
    cp -r "$SOURCE_DIR"/scripts/samples{,.sql} own
    sed -i '/CREATE TEMP TABLE remarks/d' own/samples.sql
    expect_status 0 report_profile --scripts own
    expect_text err "'profile' cannot be made from your samples.sql: SQL error: no such table: remarks"
    expect_text report/ratios.csv staircase,optimum,gs,2
}

# expect_refusal TEXT OPTION...
expect_refusal() {
    if report_profile "${@:2}" 2>err; then fail "report took ${*:2}"; fi
    expect_text err "$1"
    [[ ! -e report ]] || fail "report wrote something after: $(cat err)"
}

test_mistakes_are_named_before_anything_is_written() {
    log_two_solvers
    expect_refusal "the nearest is 'lambda'" --figure lamda
    expect_refusal 'no such column: famly' --where "famly = 'x'"
    expect_refusal 'no run meets' --where "family = 'x'"
    expect_refusal 'one condition' --where '1); SELECT (1'
    expect_refusal 'NAME,SIZE' --font Times,big
    expect_refusal 'cannot hold quotes' --font "\`touch x\`,7"
    expect_refusal width --width 0
    expect_refusal 'at least 1 inch' --height 0.1
    expect_refusal 'own: cannot open the folder' --scripts own
    mkdir -p own/figures
    printf -- '-- Title\n\nSELECT 1 AS x;\nSELECT nope;\n' >own/figures/profile.sql
    expect_refusal 'own/figures/profile.sql:4: SQL error: no such column: nope' --scripts own
    echo 'SELECT 1 AS x' >own/figures/profile.sql
    printf '\nplot {{y}}\n' >own/figures/profile.gp
    expect_refusal "own/figures/profile.gp:2: the figure's rows have no column 'y'" --scripts own
    printf '\n\n{{#panel}}\n' >own/figures/profile.gp
    expect_refusal 'own/figures/profile.gp:3: {{#panel}} has no {{/panel}}' --scripts own
    mv own/figures/{profile,other}.gp
    expect_refusal 'there is no other.sql' --scripts own
}

test_a_condition_stays_text() {
    log_two_solvers
    expect_status 0 report_profile --where "solver <> '\`touch x\` <b> 5% }\\
system \"touch x\"' -- \\"
    expect_equal '' "$(find . -name x)"
    expect_no_text report/index.html '<b> 5%'
    expect_text report/profile-tex.tex '\textless{}b\textgreater{} 5\% \}\textbackslash{} system'
    expect_text report/profile.svg exact
}

test_names_that_look_like_latex_stay_text() {
    log_two_solvers
    sqlite3 results.db "UPDATE runs SET solver = iif(solver = 'gs', '{\\x}}%', '[l]{\\strut{}\\')"
    expect_status 0 report_profile
    expect_text report/profile-tex.tex '{\strut{}\{\textbackslash{}x\}\}\%}}%'
    expect_text report/profile-tex.tex '[l]{\strut{}\textbackslash{}}}%'
}

test_long_names_are_told_apart() {
    log_two_solvers
    sqlite3 results.db "UPDATE runs SET solver = hex(zeroblob(20)) || solver || hex(zeroblob(20))"
    expect_status 0 report_profile
    expect_text report/profile.svg '00 [1]'
    expect_text report/profile.svg '00 [2]'
}

test_an_old_gnuplot_is_named() {
    log_two_solvers
    mkdir bin
    printf '#!/bin/sh\necho gnuplot 5.2 patchlevel 8\n' >bin/gnuplot
    chmod +x bin/gnuplot
    PATH=$PWD/bin:$PATH expect_status 1 report_profile
    expect_text err 'need gnuplot 5.4 or later, and this is 5.2'
}

# With gnuplot alone: whole, then without the line of its first series, then with one row of data.
test_committed_figures_can_be_cut_down() {
    cp "$SOURCE_DIR"/paper-figures/*.{gp,csv} .
    if grep -w eval ./*.gp; then fail "a script builds its commands as strings"; fi
    local name
    for name in $(basename -s .png "$SOURCE_DIR"/paper-figures/*.png); do
        expect_status 0 gnuplot "$name.gp"
        expect_equal %PDF "$(head -c 4 "$name.pdf")"
        sed -E '0,/^ *("|keyentry).* title ".*, \\$/{//d}' "$name.gp" >fewer
        if cmp -s fewer "$name.gp"; then fail "$name.gp has no series on a line of its own"; fi
        expect_status 0 gnuplot fewer
        sed -i '3,$d' "$name.csv"
        expect_status 0 gnuplot "$name.gp"
    done
}

# LaTeX is too large to be among the packages of `make test`.
test_the_example_paper_compiles_where_latex_is_installed() {
    if ! kpsewhich booktabs.sty ptmr7t.tfm >/dev/null 2>&1; then
        echo "skipped: no LaTeX with booktabs and Times"
        return
    fi
    expect_status 0 covsteiner run "$DATA/report/everything.ini" --db results.db
    expect_status 0 covsteiner report results.db --output results --figures paper-figures \
        --figure epsilon --where "solver NOT LIKE '%\$_{#&^~\\'"
    mkdir -p examples/paper
    cd examples/paper || return
    cp "$SOURCE_DIR/examples/paper/paper.tex" .
    pdflatex -halt-on-error -interaction=batchmode paper.tex >/dev/null || fail "$(tail -n 30 paper.log)"
    expect_text paper.log epsilon-tex.pdf
    expect_no_text paper.log Overfull
}

run_tests "$@"
