load "old-style.gp"

set xlabel "largest requirement K"
set logscale x 2
place(s) = column("x") * 1.08 ** beside(s)

set multiplot
do for [p = 1:panels] { eval trends(p, log_x . ratio_y) }
unset multiplot
