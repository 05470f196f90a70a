# shellcheck shell=bash
# Builds a copy of the program, as $program, with one edit to its source. Needs $jobs.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# shellcheck disable=SC2034
declare -r program=$scratch/build/covsteiner
mkdir "$scratch/source"
cp -r CMakeLists.txt cmake solver generators bench scripts "$scratch/source"
cmake -S "$scratch/source" -B "$scratch/build" -DCOVSTEINER_INSTALL=OFF --log-level=WARNING >/dev/null

# build_variant [FILE SED-SCRIPT]
build_variant() {
    if (($#)); then
        sed "$2" "$1" >"$scratch/source/$1"
        ! cmp -s "$1" "$scratch/source/$1" || { echo "$2 no longer changes $1" >&2 && return 1; }
    fi
    cmake --build "$scratch/build" --parallel "${jobs:?}" --target covsteiner_program >"$scratch/messages" 2>&1 ||
        { cat "$scratch/messages" >&2 && return 1; }
    if (($#)); then cp "$1" "$scratch/source/$1"; fi
}
