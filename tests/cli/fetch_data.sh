#!/usr/bin/env bash
# scripts/public/fetch.sh, against a git repository made here.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

commit() {
    git -C mirror/owner/repo add .
    git -C mirror/owner/repo -c user.name=test -c user.email=test@example.invalid \
        -c commit.gpgsign=false commit --quiet --message "$1"
}

# The pinned commit is not the latest, and one file has another name there.
make_mirror() {
    local -r repo=mirror/owner/repo
    local pinned
    mkdir -p "$repo"/{steiner/deep,kmst} lists expected/{steiner,kmst-tuwien}
    git init --quiet "$repo"
    git -C "$repo" config core.autocrlf false
    git -C "$repo" config uploadpack.allowFilter true
    printf 'first\r\n' | tee "$repo/steiner/a=1.stp" >"expected/steiner/a=1.stp"
    echo second | tee "$repo/steiner/deep/B 2.STP" >expected/steiner/b.stp
    echo unlisted >"$repo/steiner/c.stp"
    printf '%s\r\n' 4 5 '0 0 1 0' '1 0 2 0' '2 0 3 0' '3 1 3 7' '4 2 1 0' >"$repo/kmst/g01.dat"
    printf '%s\n' '33D32945 STP File, STP Format Version 1.0' '' 'SECTION Graph' 'Nodes 3' \
        'Edges 2' 'E 1 3 7' 'E 2 1 0' END '' EOF >expected/kmst-tuwien/g01.stp
    commit pinned
    pinned=$(git -C "$repo" rev-parse HEAD)
    echo changed >"$repo/steiner/a=1.stp"
    commit later
    printf '%s\n' set,repository,commit,path,authors "steiner,owner/repo,$pinned,steiner,Some" \
        "kmst-tuwien,owner/repo,$pinned,kmst,Others" >lists/sources.csv
    (cd expected && sha256sum -- */*) >lists/SHA256SUMS
}

fetch() {
    "$SOURCE_DIR/scripts/public/fetch.sh" lists "file://$PWD/mirror" "my data" "$@"
}

test_the_listed_files_come_from_the_pinned_commit() {
    make_mirror
    expect_status 0 fetch
    diff -r expected "my data"
}

test_a_damaged_file_is_replaced_and_whole_sets_are_not_fetched_again() {
    make_mirror
    expect_status 0 fetch
    echo damaged >"my data/steiner/b.stp"
    expect_status 0 fetch
    diff -r expected "my data"
    expect_text out "steiner: fetching"
    expect_no_text out "kmst-tuwien: fetching"
}

test_a_file_with_another_hash_is_named_and_left_out() {
    make_mirror
    echo other >expected/steiner/b.stp
    (cd expected && sha256sum -- */*) >lists/SHA256SUMS
    expect_status 1 fetch
    expect_text err "has the hash of: steiner/b.stp"
    rm expected/steiner/b.stp
    diff -r expected "my data"
}

test_a_lost_commit_fails_its_set_alone() {
    make_mirror
    sed -i -E "2s/[0-9a-f]{40}/$(printf '1%.0s' {1..40})/" lists/sources.csv
    expect_status 1 fetch
    expect_text err "steiner: cannot fetch commit"
    diff -r expected/kmst-tuwien "my data/kmst-tuwien"
}

test_sets_are_picked_by_name() {
    make_mirror
    expect_status 2 fetch steine
    expect_text err "the sets are: steiner kmst-tuwien"
    expect_status 0 fetch steiner
    expect_equal steiner "$(ls "my data")"
}

test_every_published_value_has_a_hash_and_a_source() {
    local -r lists=$SOURCE_DIR/bench/data/public
    tail -n +2 "$lists/optima.csv" | cut -d , -f 1 | sort -u >valued
    expect_equal "$(<valued)" "$(cut -c 67- "$lists/SHA256SUMS" | sort)"
    expect_equal "$(cut -d / -f 1 valued | sort -u)" \
        "$(tail -n +2 "$lists/sources.csv" | cut -d , -f 1 | sort)"
}

run_tests "$@"
