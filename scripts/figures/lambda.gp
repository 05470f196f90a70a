load "style.gp"

set xlabel "c′ in λ = max(4, c′ log N)"
place(s) = larger(0, column("x") + 0.03 * beside(s))

set multiplot
eval trends(1, linear_x . ratio_y)

set ylabel "probability in Case II"
unset logscale y
set yrange [-0.05:1.05]
set ytics (0, 0.2, 0.4, 0.6, 0.8, 1)
eval trends(2, "")
unset multiplot
