load "old-style.gp"

set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]

curves(p) = draw(p, each(first(p), last(p)) \
    . 'rows using "factor":(of(s, "share")) with steps linestyle rank(s) ' . legend)

set multiplot
do for [p = 1:panels] { eval curves(p) }
unset multiplot
