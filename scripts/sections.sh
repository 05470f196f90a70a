# shellcheck shell=bash
# For benchmarks that keep a table in the docs. A section lies between the lines
# <!-- begin NAME --> and <!-- end NAME -->.

# read_section FILE NAME
read_section() {
    sed -n "/^<!-- begin $2 -->\$/,/^<!-- end $2 -->\$/{//!p}" "$1"
}

# write_section FILE NAME, with the new text on standard input
write_section() {
    local -r file=$1 begin="<!-- begin $2 -->" end="<!-- end $2 -->"
    if [[ $(grep -cxF -e "$begin" -e "$end" "$file") != 2 ]]; then
        echo "$file needs the lines $begin and $end, once each" >&2
        return 1
    fi
    {
        sed "/^$begin\$/q" "$file"
        cat
        sed -n "/^$end\$/,\$p" "$file"
    } >"$file.new"
    mv "$file.new" "$file"
}

# Copies Markdown without the columns of regression limits, which are for the benchmark's exit status.
without_limits() {
    awk -F '|' '!/^\|/ { print; next }
        !columns++ { for (i = 2; i < NF; i++) hidden[i] = $i ~ /^ *((worst )?target|verdict) *$/ }
        { for (i = 2; i < NF; i++) if (!hidden[i]) printf "|%s", $i; print "|" }'
}

# Such as "AMD EPYC, 2 cores, 24 GiB, Debian GNU/Linux 12 (bookworm)".
describe_hardware() {
    local processor memory system
    processor=$(sed -n '/^model name/{s/.*: *//p;q}' /proc/cpuinfo)
    memory=$(awk '$1 == "MemTotal:" { printf "%.0f", $2 / 2^20 }' /proc/meminfo)
    system=$(sed -n 's/^PRETTY_NAME="\(.*\)"$/\1/p' /etc/os-release)
    echo "${processor:-$(uname -m)}, $(nproc) cores, $memory GiB, ${system:-$(uname -s)}"
}
