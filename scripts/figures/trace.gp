load "old-style.gp"

iterations = 1
if (!is_empty) {
    stats rows using "iteration":(column("panel") == 1 ? column("value") : NaN) nooutput
    iterations = int(STATS_max_x)
    if (STATS_min_y > 0 && STATS_max_y > 100 * STATS_min_y) {
        set logscale y
        set format y "10^{%T}"
    } else {
        set yrange [0 : STATS_max_y > 0 ? 1.05 * STATS_max_y : 1]
        set format y STATS_max_y >= 100 && STATS_max_y < 9e4 ? "%.0f" : "%.3g"
    }
}
left_margin = 0.62
set ylabel offset 0, 0
set xrange [0.4 : iterations + 0.6]
every = 1 + (iterations - 1) / 16

set multiplot
set xlabel "iteration"
set xtics 1, every
set ylabel "cost"
eval draw(1, each(first(1), last(1)) \
    . 'rows using "iteration":(of(s, "value")) with linespoints linestyle rank(s) ' . legend)

half(s) = of(s, "value") > 0 ? column("value") / 2 : NaN
array shades = [0.85, 0.5, 0.12]
case_tick(iteration) = (int(iteration) - 1) % every == 0 ? strcol("rounding_case") : ""
set xlabel "case of the iteration (I or II)"
set ylabel "active groups"
unset logscale y
set format y "%g"
set yrange [0 : 5 < *]
look = ' linecolor rgb colour(rank(s)) fillstyle solid shades[rank(s)] border '
classes = each(first(2), last(2))
eval draw(2, classes . 'keyentry with boxes' . look . legend . ', ' . classes \
    . 'rows using "iteration":(of(s, "stacked_on") + half(s)):(0.35):(half(s)) with boxxyerror' . look \
    . ', rows using "iteration":(0):xticlabels(case_tick(column("iteration"))) with dots')
unset multiplot
