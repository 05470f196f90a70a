#!/usr/bin/env bash
# Usage: scripts/certify/one.sh FILE.stp SET KNOWN SECONDS[,SECONDS...] COMMAND..., with both programs on PATH
# Writes FILE.cert by the command, solve or bound, and checks it; again with each further time limit,
# until it proves the KNOWN value. That may be "plain", for the bound of the same command without a
# certificate. Prints a row: set, name, known value, proved bound, CPU seconds to write and to check,
# and bytes.
set -euo pipefail

declare -r instance=$1 set=$2 limits=$4 stem=${1%.stp}
declare -ra command=(covsteiner "$5" "$instance" "${@:6}")
known=$3
TIMEFORMAT='%U %S'

# cpu_seconds COMMAND...: its output goes to STEM.log.
cpu_seconds() {
    { time "$@" >"$stem.log" 2>&1; } 2>&1 | awk '{ print $1 + $2 }' || {
        echo "failed: $*" && cat "$stem.log" && return 1
    } >&2
}

if [[ $known == plain ]]; then
    known=$("${command[@]}" --time-limit "$limits" 2>&1 >/dev/null | sed -n 's/.*lower bound \([^,]*\),.*/\1/p')
fi
for seconds in ${limits//,/ }; do
    writing=$(cpu_seconds "${command[@]}" --time-limit "$seconds" --certificate "$stem.cert")
    checking=$(cpu_seconds covsteiner-check "$instance" "$stem.cert")
    proved=$(awk 'END { print $NF }' "$stem.log")
    if awk -v proved="$proved" -v known="$known" 'BEGIN { exit !(proved >= known * (1 - 1e-9)) }'; then break; fi
done
echo "$set,${stem##*/},$known,$proved,$writing,$checking,$(wc -c <"$stem.cert")"
rm "$stem.log"
