#!/usr/bin/env bash
# `make test-install`: installs covsteiner as its users do, and uses it away from any checkout. The
# clones are of the last commit. The package is installed on this system, and removed again.
# shellcheck source=../support/cli.sh
source "$(dirname "$0")/../support/cli.sh"

PATH=${PATH#"$BUILD_DIR:"}
readonly repository=file://$SOURCE_DIR

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# use_program PREFIX
use_program() {
    local -r program=$1/bin/covsteiner
    expect_status 0 "$program" run "$1/share/covsteiner/suites/quick.ini" --db results.db --jobs "${JOBS:-1}"
    expect_equal "feasible,optimal" "$(sqlite3 results.db \
        'SELECT group_concat(status) FROM (SELECT DISTINCT status FROM runs ORDER BY 1)')"
    expect_status 0 "$program" report results.db --output report
    local kind
    for kind in csv md tex pdf svg png html; do
        [[ -n $(find report -name "*.$kind" -size +0) ]] || fail "the report has no .$kind file"
    done
    "$program" library tree01 --output library
    expect_status 0 "$program" solve library/tree01.stp --algorithm exact --certificate proof --output tree
    expect_status 0 "$1/bin/covsteiner-check" library/tree01.stp proof tree
}

# use_examples PREFIX
use_examples() {
    cp -r "$1/share/doc/covsteiner/examples" examples
    local suite
    for suite in rule/compare family/cover; do
        expect_status 0 "$1/bin/covsteiner" run "examples/$suite.ini" --db examples.db
    done
    expect_equal 1 "$(sqlite3 examples.db "SELECT count(*) = count(cost) AND max(algorithm = 'rule') FROM runs")"
    PATH=$1/bin:$PATH expect_status 0 sh examples/questions.sh results.db
}

# build_example FOLDER CMAKE_FLAG...
build_example() {
    expect_status 0 cmake -S "$1" -B example-build "${@:2}"
    expect_status 0 cmake --build example-build --parallel "${JOBS:-1}"
    expect_equal "cost 6 with 3 edges" "$(example-build/example)"
}

# use_library PREFIX
use_library() {
    local -r example=$1/share/doc/covsteiner/examples/library
    local -a flags
    read -ra flags < <(PKG_CONFIG_PATH=$(echo "$1"/lib*/pkgconfig | tr ' ' :) \
        pkg-config --cflags --libs covsteiner)
    cc "$example/example.c" "${flags[@]}" -o example
    expect_equal "cost 6 with 3 edges" "$(./example)"
    build_example "$example" -DCMAKE_PREFIX_PATH="$1"

    cp -r "$example" shared
    sed -i 's/covsteiner::covsteiner/covsteiner::shared/' shared/CMakeLists.txt
    rm -r example-build
    build_example shared -DCMAKE_PREFIX_PATH="$1"
    ldd example-build/example >needed
    expect_text needed covsteiner/libcovsteiner.so
}

test_from_the_debian_package() {
    if dpkg --status covsteiner >out 2>err; then
        fail "the package covsteiner is installed already, and this test would remove it"
    fi
    local -r version=$("$BUILD_DIR/covsteiner" --version)
    trap 'as_root dpkg --purge covsteiner >/dev/null' EXIT
    expect_status 0 as_root dpkg --install "$BUILD_DIR/${version/ /_}"_*.deb
    use_program /usr
    use_examples /usr
    use_library /usr
}

test_from_a_clone() {
    git clone --quiet "$repository" clone
    expect_status 0 make -C clone install PREFIX="$PWD/prefix" BUILD=build
    rm -rf clone
    use_program "$PWD/prefix"
    use_library "$PWD/prefix"
}

test_through_fetch_content() {
    build_example "$SOURCE_DIR/examples/library" -DCOVSTEINER_GIT="$repository" \
        -DCOVSTEINER_TAG="$(git -C "$SOURCE_DIR" rev-parse HEAD)"
}

run_tests "$@"
