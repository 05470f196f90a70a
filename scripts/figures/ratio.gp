load "old-style.gp"

set xlabel "(1 + log k)(1 + log K)"
set logscale x 2
place(s) = column("x") * 1.025 ** beside(s)

set multiplot
do for [p = 1:panels] { eval means(p, log_x . ratio_y) }
unset multiplot
