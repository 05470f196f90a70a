load "style.gp"

set xlabel "(1 + log N)(1 + log k)"
set xrange [0 : 2 < *]
eval ratio_axis

set multiplot
do for [p = 1:panels] { eval means(p) }
unset multiplot
