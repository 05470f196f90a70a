load "style.gp"

widest = 2
if (!is_empty) {
    stats rows using "factor" nooutput
    widest = larger(widest, 1.05 * STATS_max)
}

set xlabel "factor over the best tree of any run"
set ylabel "share of instances"
set logscale x 2
set xrange [1 / 1.03 : widest]
set yrange [0:1.03]

# `fsteps` would rise too early. The second element carries each curve on to the right edge.
curves(p) = draw(p, each(first(p), last(p)) . 'rows using "factor":(of(s, "share")) \
    with steps linestyle rank(s) ' . legend)

set multiplot
do for [p = 1:panels] { eval curves(p) }
unset multiplot
