#!/usr/bin/env bash
# Usage: tests/fuzz/run.sh BUILD SECONDS NAME
# Runs one fuzzer for that much CPU time. Its corpus, log and findings stay under BUILD.
# It starts from the files in seeds/NAME, if there are any.
set -euo pipefail
shopt -s nullglob

readonly build=$1 name=$3 here=${BASH_SOURCE[0]%/*}
declare -ri seconds=$2
readonly corpus=$build/corpus/$name log=$build/$name.log

mkdir -p "$corpus"
for seed in "$here/seeds/$name"/*; do
    cp "$seed" "$corpus"
    gzip -nc "$seed" >"$corpus/${seed##*/}.gz"
    iconv -c -f UTF-8 -t UTF-16 "$seed" >"$corpus/${seed##*/}.utf16"
done

if ! (
    ulimit -S -t "$seconds"
    exec "$build/fuzz_$name" -dict="$here/words.dict" -max_len=10000 -timeout=120 \
        -print_final_stats=1 -artifact_prefix="$build/$name-" "$corpus"
) >"$log" 2>&1; then
    tail -n 50 "$log" >&2
    echo "fuzz_$name found a fault; its log is $log" >&2
    exit 1
fi
executions=$(sed -n 's/^stat::number_of_executed_units: *//p' "$log")
echo "fuzz_$name: no fault in $seconds s of CPU and $executions executions"
