figure = "worst"
panel_rows = {{panels}}
panel_columns = 1
aspect = 0.56 * panel_rows
load "style.gp"

of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 6.5
set bmargin 3.5
set xlabel "x = (1 + log k)(1 + log K)"
set logscale xy 2
set xrange [1.7 : 2 + 1.2 * {{largest_x}}]
set yrange [0.85 : 1.3 * {{largest_mean}}]
{{#panel}}

set ylabel "cost of {{algorithm}} / optimum"
plot \
    "worst.csv" using "x":(of({{panel}}, "ring")) with linespoints linestyle 2 title "ring", \
    "worst.csv" using "x":(of({{panel}}, "ambush")) with points linestyle 3 title "ambush", \
    "worst.csv" using "x":(of({{panel}}, "domino")) with points linestyle 4 title "domino", \
    "worst.csv" using "x":(of({{panel}}, "search")) with points linestyle 1 pointsize 0.8 title "search", \
    $blank using (2):(1) with lines
{{/panel}}
unset multiplot
