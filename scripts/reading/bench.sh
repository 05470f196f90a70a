#!/usr/bin/env bash
# Usage: scripts/reading/bench.sh MEASURE_READING, from the project's root
# Rewrites the table of reading times in docs/formats.md. Exits 1 if reading is not linear.
set -euo pipefail

source scripts/sections.sh

declare -i status=0
table=$("${1:?usage: bench.sh MEASURE_READING}") || status=$?
echo "$table"
((status == 0)) || exit "$status"
printf '%s\n\nMeasured on %s.\n' "$table" "$(describe_hardware)" |
    write_section docs/formats.md reading
