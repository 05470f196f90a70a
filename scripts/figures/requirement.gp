load "style.gp"

set xlabel "largest requirement K"
set logscale x 2
set offsets graph 0.04, graph 0.04
place(s) = column("x") * beside(s, 1.06)
eval ratio_axis

set multiplot
do for [p = 1:panels] { eval trends(p) }
unset multiplot
