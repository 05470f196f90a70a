#!/usr/bin/env bash
# submit, against a stand-in for sbatch that runs each job at once. `make test-slurm` uses Slurm.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

prepare() {
    mkdir bin
    cat >bin/sbatch <<'END'
#!/usr/bin/env bash
set -eu
declare -i last=0 task
printf '%s\n' "$@" >>calls
while [[ $1 == -* ]]; do
    if [[ $1 == --array=0-* ]]; then last=${1#*0-}; fi
    shift
done
for ((task = 0; task <= last; task++)); do
    (cd / && SLURM_ARRAY_TASK_ID=$task bash "$@") >>jobs.log 2>&1
done
printf 'Welcome to cluster 7\n%d%s\n' $((40 + last)) "${CLUSTER:+;$CLUSTER}"
END
    chmod +x bin/sbatch
    PATH=$PWD/bin:$PATH
    printf '[suite]\nrepetitions = 4\n[instances a]\nfamily = halperin\n[solver s]\nalgorithm = gs\n' >a.ini
}

test_an_array_and_a_merge_that_depends_on_it() {
    prepare
    expect_status 0 covsteiner submit a.ini --db a.db --shards 3 --jobs 2 -- --time=5 --comment='a b'
    expect_equal $'array 42\nmerge 40' "$(<out)"
    expect_text calls --array=0-2
    expect_text calls --cpus-per-task=2
    expect_text calls --dependency=afterok:42
    expect_equal 2 "$(grep -cxF -- '--comment=a b' calls)"
    expect_equal 4 "$(sqlite3 a.db 'SELECT count(*) FROM results')"
    expect_equal "0-of-3.db 1-of-3.db 2-of-3.db job.sbatch" "$(cd a.db.shards && echo *)"
}

test_the_merge_goes_to_the_cluster_that_took_the_array() {
    prepare
    CLUSTER=west expect_status 0 covsteiner submit a.ini --db a.db --shards 1 -- --clusters=east,west
    expect_equal $'array 40\nmerge 40' "$(<out)"
    expect_text err 'the cluster west'
    expect_equal '--clusters=east,west --clusters=east,west --clusters=west' "$(grep ^--clusters calls | xargs)"
}

test_no_more_shards_than_an_array_can_have() {
    prepare
    local -ra submit=(covsteiner submit a.ini --db a.db --dry-run --shards)
    printf '#!/bin/sh\nexit 1\n' >bin/scontrol
    chmod +x bin/scontrol
    expect_status 0 "${submit[@]}" 1001
    expect_status 2 "${submit[@]}" 1002
    expect_text err 'MaxArraySize of 1001'
    printf '#!/bin/sh\necho Configuration data\necho "MaxArraySize            = 4000"\n' >bin/scontrol
    expect_status 0 "${submit[@]}" 4000
    expect_status 2 "${submit[@]}" 4001
    expect_text err 'MaxArraySize of 4000'
}

test_any_path_stays_one_argument() {
    prepare
    local -r odd=$'-a b\'"$(touch x)`touch x`;*%j'
    mkdir -- "$odd"
    mv a.ini "./$odd/$odd.ini"
    cp "$BUILD_DIR/covsteiner" "./$odd"
    local -ra submit=("./$odd/covsteiner" submit "./$odd/$odd.ini" --db "$odd/$odd.db" --shards 2)
    expect_status 0 "${submit[@]}" --dry-run
    [[ ! -e calls && ! -e $odd/$odd.db.shards ]] || fail "a dry run did something"
    sed s/ARRAY_ID/41/ out >printed.sh
    expect_status 0 "${submit[@]}"
    expect_equal 4 "$(sqlite3 "./$odd/$odd.db" 'SELECT count(*) FROM results')"
    mv calls real
    bash printed.sh >out
    cmp calls real
    [[ ! -e x ]] || fail "a path was run as a command"
}

test_mistakes_are_found_before_the_queue() {
    prepare
    expect_status 2 covsteiner submit a.ini
    expect_status 2 covsteiner submit a.ini --db a.ini
    expect_status 1 covsteiner submit a.ini --db no/such/folder.db
    expect_status 2 covsteiner submit a.ini --db a.db -- --array=1-5
    expect_status 2 covsteiner submit --db a.db -- --time=5
    echo 'sead = 1' >>a.ini
    expect_status 2 covsteiner submit a.ini --db a.db
    expect_text err "a.ini:7: "
    [[ ! -e calls ]] || fail "sbatch was called"
}

test_a_missing_or_refusing_sbatch_is_reported() {
    prepare
    expect_status 1 env PATH="$PWD" "$BUILD_DIR/covsteiner" submit a.ini --db a.db
    expect_text err "sbatch was not found on PATH"
    printf '#!/bin/sh\n[ ! -e once ] && touch once && echo 9 && exit\necho over quota >&2\nexit 1\n' >bin/sbatch
    expect_status 1 covsteiner submit a.ini --db a.db
    expect_text out "array 9"
    expect_text err "over quota"
    printf '#!/bin/sh\necho hello\n' >bin/sbatch
    expect_status 1 covsteiner submit a.ini --db a.db
    expect_text err "no job id"
}

run_tests "$@"
