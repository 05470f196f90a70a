#!/usr/bin/env bash
# A long solve shows its cost, bound and gap on a terminal, and a figure shows them afterwards.
# shellcheck source=../support/suites.sh
source "$(dirname "$0")/../support/suites.sh"

# The input comes late, so that the first seconds pass without work.
write_long_solve() {
    covsteiner generate group-steiner shape=graph vertices=60 edges=150 groups=12 size=3 >a.stp
    cat >long <<'END'
echo $$ >pid
exec covsteiner solve - --embeddings 1000000 --db a.db --output a.sol "$@" < <(sleep 2 && cat a.stp)
END
}

test_the_line_is_drawn_and_makes_way_for_the_summary() {
    write_long_solve
    TERM=xterm script -qefc 'bash long' screen </dev/null >/dev/null &
    eventually grep -qs ', gap ' screen
    kill -TERM "$(<pid)"
    wait $!
    local cost bound gap
    read -r cost bound gap < <(tr '\r' '\n' <screen |
        sed -nE 's/^[0-9]+ s: cost (.*), lower bound (.*), gap (.*)%.*/\1 \2 \3/p' | tail -n 1)
    expect_equal '1|1|1' "$(sql "SELECT $cost IN (SELECT cost FROM attempts UNION SELECT cost FROM improvements),
        EXISTS (SELECT 1 FROM bound_improvements WHERE abs(lower_bound - $bound) < 1e-6),
        $gap - 100.0 * ($cost - $bound) / $bound BETWEEN -1e-6 AND 0.01" a.db)"
    expect_text screen $'\r\033[Kfeasible: cost '
}

test_a_short_or_quiet_solve_or_a_file_gets_no_line() {
    write_long_solve
    TERM=xterm script -qec 'covsteiner solve a.stp --algorithm greedy' screen </dev/null >/dev/null
    expect_text screen ': cost '
    expect_no_text screen $'\033'
    sed -i 's/--db a.db --output a.sol/--polish --time-limit 2.3/' long
    TERM=xterm script -qec 'bash long --quiet' screen </dev/null >/dev/null &
    expect_status 0 bash long
    wait $!
    expect_no_text screen $'\033'
    expect_no_text err $'\r'
}

test_only_a_timed_run_gets_the_figure_and_it_ends_at_the_result() {
    write_long_solve
    expect_status 0 covsteiner solve a.stp --polish --polish-steps 5 --db results.db
    expect_status 0 covsteiner solve a.stp --polish --polish-steps 5 --time-limit 600 --db results.db
    expect_status 0 covsteiner report results.db --only figures --figure closing --output timed
    expect_text timed/closing.svg 'gs --polish on a.stp, n = 60'
    covsteiner query results.db closing --format json >rows
    expect_equal true "$(jq --argjson run "$(sql 'SELECT json_array(cost, lower_bound) FROM runs WHERE id = 2')" \
        'group_by(.series) | map(map(.value)) | .[0] == (.[0] | sort | reverse) and .[1] == (.[1] | sort)
         and .[0][-1] == $run[0] and (.[1][-1] - $run[1] | fabs) < 1e-6' rows)"
    expect_status 0 covsteiner query results.db closing --where 'run_id = 1' --format json
    expect_equal 0 "$(jq length out)"
    # Without gnuplot the sources are still written, which is quicker.
    expect_status 1 env PATH="$BUILD_DIR" covsteiner report results.db --where 'run_id = 1' --output untimed
    [[ -e untimed/profile.gp && ! -e untimed/closing.gp ]] || fail "the report has $(ls untimed)"
}

run_tests "$@"
