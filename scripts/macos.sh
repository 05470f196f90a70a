#!/usr/bin/env bash
# Usage: scripts/macos.sh [FILE.c...]
# Compiles the product's sources for macOS with zig, which carries Apple's headers: $ZIG, or else
# the one on PATH. The libraries' headers are this system's. Nothing is linked or run.
set -euo pipefail
cd "${BASH_SOURCE[0]%/*}/.."

declare -r zig=${ZIG:-zig}
if ! command -v "$zig" >/dev/null; then
    echo "This needs zig: micromamba create -p DIR -c conda-forge zig, then ZIG=DIR/bin/zig" >&2
    exit 1
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
ln -s /usr/include/{glpk,sqlite3,sqlite3ext,jansson,jansson_config,ini,zlib,zconf}.h \
    /usr/include/uni{case,conv,ctype,norm,str,types,width}.h /usr/include/unistring \
    /usr/include/*-linux-gnu/gmp.h "$scratch"

declare -a sources=("$@")
(($#)) || mapfile -t sources < <(find solver generators bench examples -name '*.c' | sort)
declare -i failed=0
for source in "${sources[@]}"; do
    "$zig" cc -target aarch64-macos -std=c11 -O0 -g0 -fno-sanitize=all -Wall -Wextra -Werror \
        -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -Isolver/include -Isolver -Igenerators -Ibench \
        -isystem "$scratch" -c "$source" -o "$scratch/object.o" || failed+=1
done
echo "${#sources[@]} files for macOS, $failed failed"
((failed == 0))
