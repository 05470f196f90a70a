#!/usr/bin/env bash
# `cmake --install` into a scratch prefix, which is then moved. `make test-install` goes further.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

test_the_installed_tree_is_complete_and_can_be_moved() {
    # Naming the one component keeps the manifest of the user's own installation as it is.
    cmake --install "$BUILD_DIR" --prefix "$PWD/staged" --component Unspecified >log
    mv staged moved
    expect_equal "$(covsteiner --version)" "$(moved/bin/covsteiner --version)"
    expect_equal covsteiner.h "$(ls moved/include)"
    expect_text moved/share/man/man1/covsteiner.1 ".TH COVSTEINER 1"
    covsteiner help --format bash | cmp - moved/share/bash-completion/completions/covsteiner
    diff -r "$SOURCE_DIR/bench/data/suites" moved/share/covsteiner/suites
    moved/bin/covsteiner library geo01 --output library
    moved/bin/covsteiner verify library/geo01.stp library/geo01.sol
    moved/bin/covsteiner bound library/geo01.stp --certificate geo01.cert
    moved/bin/covsteiner-check library/geo01.stp geo01.cert
    moved/bin/covsteiner solve library/geo01.stp --db solved.db >tree
    expect_status 0 moved/bin/covsteiner report solved.db --output report --only tables \
        --scripts moved/share/covsteiner/scripts
    diff -r "$SOURCE_DIR/docs" moved/share/doc/covsteiner/docs
    expect_text moved/lib*/cmake/covsteiner/covsteiner-targets.cmake covsteiner::covsteiner

    local -a flags
    read -ra flags < <(pkg-config --cflags --libs moved/lib*/pkgconfig/covsteiner.pc)
    if ((${SANITIZED:-0})); then flags+=("-fsanitize=address,undefined"); fi
    cc -std=c11 -Wall -Wextra -Werror moved/share/doc/covsteiner/examples/library/example.c \
        "${flags[@]}" -o example
    expect_equal "cost 6 with 3 edges" "$(./example)"

    read -ra flags < <(pkg-config --cflags --libs "$PWD"/moved/lib*/pkgconfig/covsteiner-shared.pc)
    if ((${SANITIZED:-0})); then flags+=("-fsanitize=address,undefined"); fi
    cc -std=c11 -Wall -Wextra -Werror moved/share/doc/covsteiner/examples/rule/heaviest.c \
        "${flags[@]}" -o heaviest
    covsteiner generate domino | ./heaviest >costs
    expect_text costs "gs $(covsteiner generate domino | covsteiner solve - --json | jq .cost), heaviest "
    nm -D heaviest >imported
    expect_text imported 'U cs_solve'
    # The exports are the functions of the header.
    expect_equal "$(cc -E -P moved/include/covsteiner.h | grep -v ^typedef | grep -o 'cs_[a-z_]*(' | tr -d '(' | sort)" \
        "$(nm -D --defined-only moved/lib*/covsteiner/libcovsteiner.so | awk '$2 == "T" { print $3 }' | sort)"
}

run_tests "$@"
