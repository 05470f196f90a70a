# The table of docs/certificates.md, from the rows of one.sh in order of size. Exits 1 if a proved
# bound is above a known optimum.
BEGIN {
    FS = ","
    print "| Instances | Number | Reach the known value | Mean share of it | Least | Median size | Largest | Time to check over time to write | Highest |"
    print "|---|--:|--:|--:|--:|--:|--:|--:|--:|"
}

{
    set = $1
    size[set, ++count[set]] = $7
    share = $4 / $3
    reached[set] += share >= 1 - 1e-9
    shares[set] += share
    if (!(set in least) || share < least[set]) least[set] = share
    writing[set] += $5
    checking[set] += $6
    # The clock cannot compare shorter runs.
    if ($5 >= 0.05 && $6 / $5 > most[set]) most[set] = $6 / $5
    if (set in is_optimum_of && share > 1 + 1e-9) wrong = wrong " " $2
}

function bytes(n) {
    return n < 1e6 ? sprintf("%.1f kB", n / 1e3) : sprintf("%.1f MB", n / 1e6)
}

function row(set, title, n) {
    n = count[set]
    if (n == 0) return
    printf "| %s | %d | %d | %.1f%% | %.1f%% | %s | %s | %.2f | %.2f |\n", title, n, reached[set],
        100 * shares[set] / n, 100 * least[set], bytes(size[set, int((n + 1) / 2)]),
        bytes(size[set, n]), checking[set] / (writing[set] + 1e-9), most[set]
}

BEGIN {
    split("optimal pace wrp divisor-optimum", names, " ")
    for (i in names) is_optimum_of[names[i]]
}

END {
    row("optimal", "Library, against its optimum, in 60 s")
    row("open", "Library, open, against its best bound, in " open_seconds " s")
    row("ladder", "Ladder to 10,000 vertices, against plain `exact`, both in 20 s")
    row("pace", "PACE 2018 tracks 1 and 2, against the optimum, in " public_seconds " s")
    row("wrp", "wrp, against the optimum, in " public_seconds " s")
    row("divisor-optimum", "Denominators that are optima, in 60 s")
    row("divisor-bound", "Denominators that are bounds, in up to " open_seconds " s")
    if (wrong != "") {
        print "a certificate proves more than the known optimum of" wrong > "/dev/stderr"
        exit 1
    }
}
