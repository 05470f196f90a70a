#!/usr/bin/env bash
# Usage: scripts/speed/release.sh [BUILD], from the project's root
# Prints the path of release 1.1.0's program, for benchmarks that compare with it. The first call
# builds it from its commit, in BUILD/release-1.1.0.
set -euo pipefail

declare -r version=1.1.0 commit=497af30
folder=$(realpath -m "${1:-build}/release-$version")
declare -r folder program=$folder/build/covsteiner

if [[ ! -x $program ]]; then
    if ! git cat-file -e "$commit^{commit}" 2>/dev/null; then
        echo "Release $version is built from commit $commit, which needs a full git clone." >&2
        exit 1
    fi
    echo "Building release $version in $folder" >&2
    mkdir -p "$folder"
    git archive "$commit" | tar -x -C "$folder"
    cmake -S "$folder" -B "$folder/build" --log-level=WARNING >/dev/null
    cmake --build "$folder/build" --parallel "${JOBS:-$(nproc)}" --target covsteiner_program >/dev/null
fi
echo "$program"
