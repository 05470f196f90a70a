# shellcheck shell=bash
# For the tests of merge and submit.

# write_suite FOLDER: its mixed.ini fills every table that runs and games have.
write_suite() {
    mkdir -p "$1"
    cp "$DATA"/awkward/{decimal-costs,split-terminals}.stp "$1"
    printf 'file,value\ndecimal-costs.stp,1\n' >"$1/values.csv"
    cat >"$1/mixed.ini" <<'END'
[suite]
repetitions = 2
published = values.csv

[instances trees]
family = hierarchy
depth = 2
groups = 4, 8
requirement = 1, 2

[instances hard]
family = halperin

[instances files]
files = *.stp

[solver paper]
algorithm = gs, gkr
measure = 5

[solver shown]
instances = files
fractional = true

[solver polished]
algorithm = greedy
polish = true
polish_steps = 10

[chip games]
groups = 4, 8
chips = 8
strategy = paper, random
END
}

# expect_same_tables DB DB
expect_same_tables() {
    rm -rf first second
    expect_status 0 covsteiner report "$1" --output first --only tables
    expect_status 0 covsteiner report "$2" --output second --only tables
    [[ -n $(find first -name '*.csv' -size +0) ]] || fail "the report has no table"
    # The page also gives times and machines.
    diff -r --exclude=index.html first second
}
