load "style.gp"

iterations = 1
if (!is_empty) {
    stats rows using "iteration" nooutput
    iterations = int(STATS_max)
}
is_named(iteration) = (int(iteration) - 1) % (1 + iterations / 16) == 0
tick(iteration) = is_named(iteration) ? sprintf("%d\n%s", iteration, strcol("rounding_case")) : ""

set xlabel "iteration and its case"
set xrange [0.4 : iterations + 0.6]
set yrange [0 : 1 < *]
bar(s) = column("iteration") + 0.26 * (rank(s) - (last(panel_of[s]) - first(panel_of[s])) / 2.0 - 1)
set boxwidth 0.26
array fills = [1, 0.5, 0.12]
columns(p) = draw(p, each(first(p), last(p)) . 'rows using (bar(s)):(of(s, "value")) with boxes \
    linecolor rgb colour(rank(s)) fillstyle solid fills[rank(s)] border ' . legend \
    . ', rows using "iteration":(NaN):xticlabels(tick(column("iteration")))')

set multiplot
set ylabel "cost"
eval columns(1)

set ylabel "active groups"
eval columns(2)
unset multiplot
