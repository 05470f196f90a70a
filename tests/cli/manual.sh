#!/usr/bin/env bash
# The manual's first pages work as they are printed, and its links lead somewhere.
source "$(dirname "$0")/../support/cli.sh"

follow() {
    sed -n 's/^    \$ //p' "$SOURCE_DIR/docs/$1" >steps
    expect_status 0 bash -e steps
}

test_the_readme() {
    ln -s "$SOURCE_DIR/examples" .
    sed -n 's/^    \(covsteiner\)/\1/p' "$SOURCE_DIR/README.md" | sed 's/--time-limit 2/--step-limit 8000 --runs 32/' >steps
    expect_status 0 bash -e steps
    expect_text out 'proved: every feasible tree costs at least'
    [[ -s small.pdf ]] || fail 'no drawing'
}

test_solving() {
    follow solve.md
    expect_text out 'valid, cost 7'
    expect_text out 'costs at least 7'
}

test_an_experiment() {
    # shellcheck disable=SC2016 # Markdown's backquotes
    sed -n '/^```ini/,/^```$/{//!p}' "$SOURCE_DIR/docs/experiment.md" >first.ini
    follow experiment.md
    expect_text out 'smaller lambda=2'
    expect_text first/parameter.csv 'smaller lambda=4'
}

anchors() {
    sed -n 's/^##* //p' "$1" | tr '[:upper:]' '[:lower:]' | tr -d '`,:?.·()'"'" | tr ' ' -
}

test_every_link_has_its_file_and_heading() {
    local page link file broken=''
    for page in "$SOURCE_DIR"/README.md "$SOURCE_DIR"/docs/*.md; do
        while read -r link; do
            file=${link%%#*}
            file=${page%/*}/${file:-${page##*/}}
            if [[ ! -e $file ]] || { [[ $link == *#* ]] && ! grep -qxF -- "${link#*#}" <(anchors "$file"); }; then
                broken+=" ${page##*/}:$link"
            fi
        done < <(grep -oE '\]\([^):]+\)|src="[^"]+"' "$page" | sed -E 's/^(\]\(|src=")//; s/.$//')
    done
    expect_equal '' "$broken"
}

run_tests "$@"
