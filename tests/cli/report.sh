#!/usr/bin/env bash
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

readonly everything=$DATA/report/everything.ini

log_one_run() {
    covsteiner generate group-steiner vertices=8 groups=1 size=2 >one.stp
    covsteiner solve one.stp --db results.db >/dev/null 2>&1
}

# names_in FOLDER: the tables or figures that scripts/FOLDER defines.
names_in() {
    basename -s .sql "$SOURCE_DIR/scripts/$1"/*.sql | grep -vx closing # it needs the clock: see live_gap.sh
}

expect_every_picture() {
    local name
    for name in $(names_in figures); do
        expect_equal '%PDF' "$(head -c 4 "$1/$name.pdf")"
        expect_text "$1/$name.png" IEND
        expect_text "$1/$name.svg" '</svg>'
    done
}

# The second database has other ids, timings and dates, and its runs in another order.
test_the_same_runs_give_the_same_bytes() {
    expect_status 0 covsteiner run "$everything" --db first.db
    expect_status 0 covsteiner report first.db --output first
    expect_every_picture first
    local name
    for name in $(names_in tables) $(names_in figures); do
        (($(wc -l <"first/$name.csv") > 1)) || fail "$name has no rows"
        expect_text first/index.html "<details id=\"$name\">"
        expect_text first/index.html "href=\"#$name\""
        expect_text "$SOURCE_DIR/docs/results.md" "\`$name\`"
    done
    expect_equal "$(sqlite3 first.db "SELECT count(*) FROM current_runs AS run JOIN iterations
                                      ON run_id = run.id AND attempt = winning_attempt")" \
        "$(sed -n '/id="iteration-data"/,/<\/script>/p' first/index.html | grep -c '^\[')"
    expect_text first/index.html "<dt>Runs</dt><dd>$(sqlite3 first.db 'SELECT count(*) FROM runs') on "
    expect_text first/index.html "holds ($(grep -c ',holds,' first/claims.csv))"
    if grep -Eq '(src|href)="[^#d]' first/index.html; then fail "the page loads something"; fi

    expect_status 0 covsteiner run "$everything" --db second.db --shard 1/2
    expect_status 0 covsteiner run "$everything" --db second.db --jobs 2
    expect_status 0 covsteiner report second.db --output second
    diff --recursive --exclude=index.html first second
}

test_one_group_and_empty_series_plot() {
    log_one_run
    expect_status 0 covsteiner report results.db --output report
    expect_every_picture report
    expect_equal 1,1,1,1,1,1,1,optimum,file,1,1 "$(tail -n +2 report/ratio.csv | cut -d , -f 1-11)"
    expect_text report/ratio.svg 'cost of gs / optimum'
    expect_text report/epsilon.svg 'No runs for this figure'
}

test_a_missing_gnuplot_is_named_and_the_tables_are_written() {
    log_one_run
    expect_status 1 env PATH="$BUILD_DIR" covsteiner report results.db --output report
    expect_text err gnuplot
    expect_text report/ratios.csv 'file,optimum,gs,1'
    expect_text report/index.html 'gnuplot did not draw this figure'
    expect_status 0 env PATH="$BUILD_DIR" covsteiner report results.db --output report --only tables
}

test_a_failure_leaves_the_earlier_files() {
    log_one_run
    mkdir bin report
    printf '#!/bin/sh\necho half a picture; echo out of ink >&2; exit 1\n' >bin/gnuplot
    chmod +x bin/gnuplot
    local name
    for name in $(names_in figures); do echo earlier >"report/$name.pdf"; done
    expect_status 1 env PATH="$PWD/bin:$PATH" covsteiner report results.db --output report
    expect_text err 'out of ink'
    expect_equal earlier "$(sort -u report/*.pdf)"

    cp -R report before
    expect_status 1 bash -c "trap '' XFSZ; ulimit -f 4; covsteiner report results.db --output report --only tables"
    expect_text err 'cannot write'
    diff --recursive before report
}

test_a_folder_that_cannot_be_made_is_named() {
    log_one_run
    touch taken
    expect_status 1 covsteiner report results.db --output taken/report
    expect_text err 'taken: cannot make the folder'
}

test_hostile_names_stay_text() {
    # shellcheck disable=SC1003,SC2016
    local -r name='=`touch x`"</script><b>%_\'"'"
    log_one_run
    cat >suite.ini <<-END
		[instances files]
		files = one.stp
		[solver gs]
		algorithm = gs
	END
    expect_status 0 covsteiner run suite.ini --db named.db
    sqlite3 named.db "UPDATE runs SET solver = '${name//\'/\'\'}';
        UPDATE instances SET name = (SELECT solver FROM runs);
        UPDATE suite_runs SET (section, instance) = (SELECT solver, solver FROM runs)"
    expect_status 0 covsteiner report named.db --output report
    expect_equal '' "$(find . -name x)"

    expect_text report/ratios.csv "\"'${name//\"/\"\"}\","
    expect_text report/ratios.tex '=\textasciigrave{}touch x\textasciigrave{}\texttt{\char34}\textless{}/script'
    expect_text report/ratios.tex '\%\_\textbackslash{}\textquotesingle{}'
    expect_text report/profile-tex.tex '\%\_\textbackslash{}\textquotesingle{}'
    expect_no_text report/ratios.md '<b>'
    local figure
    for figure in ratio profile trace; do
        # shellcheck disable=SC1003,SC2016
        expect_text "report/$figure.svg" '=`touch x`"&lt;/script>&lt;b>%_\'"'"
    done
    expect_no_text report/index.html '</script><b>'
    expect_text report/index.html '&lt;/script&gt;&lt;b&gt;'
    expect_equal "$name" "$(covsteiner query named.db runs --format json | jq -r '.[0].instance')"
}

run_tests "$@"
