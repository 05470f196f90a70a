load "style.gp"

set xlabel "c′"
set xrange [0 : 1 < *]

set multiplot
eval ratio_axis
eval trends(1)

set ylabel "probability in Case II"
set yrange [-0.05:1.05]
eval trends(2)
unset multiplot
