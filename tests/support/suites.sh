# shellcheck shell=bash
# For the tests of `run`. Each works on suite.ini and results.db in the current folder.

# shellcheck source=cli.sh
source "$(dirname "${BASH_SOURCE[0]}")/cli.sh"

# sql QUERY [DATABASE]
sql() {
    sqlite3 -cmd '.timeout 60000' "${2:-results.db}" "$1"
}

# run_suite [OPTION...]
run_suite() {
    expect_status 0 covsteiner run suite.ini --db results.db "$@"
}

# The path 1 - 2 - 3 with both ends as terminals, and its only solution.
write_path() {
    printf '%s\n' 'SECTION Graph' 'Nodes 3' 'Edges 2' 'E 1 2 4' 'E 2 3 5' END \
        'SECTION Terminals' 'Terminals 2' 'T 1' 'T 3' END EOF >path.stp
    printf '%s\n' 'VALUE 9' '1 2' '2 3' >path.sol
}

# write_rival SCRIPT [KEY...]: a suite that runs a shell script on path.stp, with keys of [suite].
write_rival() {
    write_path
    printf '#!/bin/sh\n%s\n' "$1" >rival
    chmod +x rival
    printf '%s\n' '[suite]' "${@:2}" '[instances path]' 'files = path.stp' \
        '[solver rival]' 'command = ./rival {instance} {seed}' >suite.ini
}

# 16 runs and 3 games.
write_small_suite() {
    cat >suite.ini <<'END'
[suite]
seed = 5
repetitions = 2
time_limit = 300
[instances trees]
family = hierarchy
depth = 2
size = 6
groups = 2, 12
requirement = 1, 3
[solver gs]
[solver krs]
algorithm = krs
[chip small]
groups = 5
chips = 8
strategy = paper, random
END
}

# contents [DATABASE]: all that must not depend on how the runs were scheduled.
contents() {
    sql "SELECT suite, section, instance, repetition, solver, seed, status, cost, lower_bound, ratio
         FROM results ORDER BY run_key;
         SELECT key, solution, attempt, iteration, rounding_case, lp_value, group_number, class
         FROM runs JOIN iterations ON run_id = id JOIN iteration_groups USING (run_id, attempt, iteration)
         ORDER BY 1, 3, 4, 7;
         SELECT key, round, chips_left FROM chip_games JOIN chip_rounds ON game_id = id ORDER BY 1, 2" \
        "${1:-results.db}"
}

# eventually COMMAND...: waits up to a minute for it to succeed.
eventually() {
    local -i tries
    for ((tries = 0; tries < 1200; tries++)); do
        if "$@"; then return; fi
        sleep 0.05
    done
    fail "still not: $*"
}

# is_gone PID: a zombie counts, since the system's first process may never wait for it.
is_gone() {
    ! grep -qs '^State:[[:space:]]*[^Z[:space:]]' "/proc/$1/status"
}

# find_child PID: sets `child` to its first child, and fails if it has none.
find_child() {
    child=
    read -r child _ <"/proc/$1/task/$1/children" || [[ -n $child ]]
}
