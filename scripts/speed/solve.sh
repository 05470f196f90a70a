# shellcheck shell=bash disable=SC2154 # bench.sh sets program
# The rows that time a whole solve, from reading the file to printing the checked answer.

# time_solve GENERATOR_CALL...: prints the seconds and the peak megabytes; the answer is in out.
time_solve() {
    local seconds
    "$program" generate "$@" >instance.stp
    seconds=$(cpu_seconds /usr/bin/time -o memory -f %M "$program" solve instance.stp --json)
    echo "$seconds $(calculate %.0f "$(tail -n 1 memory) * 1024 / 1e6")"
}

# size_verdict WORK MOST_SECONDS SECONDS MEGABYTES
size_verdict() {
    verdict "$1" "$2 s, 1000 MB" "$(calculate %.2f "$3") s, $4 MB" "$3 <= $2 && $4 <= 1000"
}

row_k-mst() {
    local shape small large growth
    for shape in tree path; do
        small=$(time_solve k-mst shape=$shape vertices=100000 requirement=10000)
        large=$(time_solve k-mst shape=$shape vertices=1000000 requirement=100000)
        growth="${large% *} / ${small% *}"
        size_verdict "k-MST on a $shape of 1,000,000 vertices, K = 100,000" 5 \
            "${large% *}" "${large#* }"
        verdict "The same against a tenth of the size" "at most 15×" \
            "$(calculate %.1f "$growth")×" "$growth <= 15"
    done
}

row_graph() {
    local usage
    usage=$(time_solve group-steiner shape=graph vertices=100000 edges=400000 groups=32 size=32 \
        rooted=false)
    size_verdict "Unrooted graph of 100,000 vertices, 400,000 edges, 32 groups of 32" 10 \
        "${usage% *}" "${usage#* }"
}

row_cascade() {
    local usage
    local -i iterations
    usage=$(time_solve cascade phases=6 levels=4)
    iterations=$(jq '.iterations | length' out)
    verdict "\`cascade phases=6 levels=4\`" "10 s, 25 iterations" \
        "$(calculate %.2f "${usage% *}") s, $iterations iterations" \
        "${usage% *} <= 10 && $iterations == 25"
}
