load "old-style.gp"

# The exact LP has x = 0, and stands to the left of the least epsilon.
exact = 1
if (!is_empty) {
    stats rows using (column("x") > 0 ? column("x") : NaN) nooutput
    exact = STATS_min / 5
}
place(s) = (column("x") > 0 ? column("x") : exact) * 1.1 ** beside(s)

set xlabel "ε, the gap at which the LP solver stops"
set logscale x
set xtics add ("exact" exact)

eval trends(1, log_x . ratio_y)
