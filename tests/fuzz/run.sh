#!/usr/bin/env bash
# Usage: tests/fuzz/run.sh BUILD SECONDS NAME
# Runs one fuzzer for that much CPU time. Its corpus, log and findings stay under BUILD.
set -euo pipefail

readonly build=$1 name=$3 here=${BASH_SOURCE[0]%/*}
declare -ri seconds=$2
readonly corpus=$build/corpus/$name log=$build/$name.log

mkdir -p "$corpus"
for seed in "$here/seeds/$name"/*; do
    cp "$seed" "$corpus"
    gzip -nc "$seed" >"$corpus/${seed##*/}.gz"
    iconv -t UTF-16 "$seed" >"$corpus/${seed##*/}.utf16"
done

# libFuzzer's own limit counts wall time, so the kernel counts instead and ends it with SIGXCPU.
declare -i status=0
{
    (
        ulimit -c 0
        ulimit -S -t "$seconds"
        exec "$build/fuzz_$name" -dict="$here/words.dict" -max_len=4096 -timeout=120 \
            -artifact_prefix="$build/$name-" "$corpus"
    )
} >"$log" 2>&1 || status=$?

if ((status != 128 + $(kill -l XCPU))); then
    tail -n 50 "$log" >&2
    echo "fuzz_$name ended early; its log is $log" >&2
    exit 1
fi
echo "fuzz_$name: no fault in $seconds s of CPU; $(grep '^#[0-9]' "$log" | tail -n 1)"
