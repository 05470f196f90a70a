load "style.gp"

# The exact LP has x = 0, and stands to the left of the least epsilon.
exact = 1
if (!is_empty) {
    stats rows using (column("x") > 0 ? column("x") : NaN) nooutput
    exact = STATS_min / 5
}
place(s) = (column("x") > 0 ? column("x") : exact) * beside(s, 1.07)

set xlabel "ε of --lp approx"
set logscale x
set xrange [exact / 1.5 : *]
set xtics add ("exact" exact)
eval ratio_axis

eval trends(1)
