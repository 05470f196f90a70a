# The worst ratios found. Each algorithm's largest mean cost over a proved optimum, at each x = (1 +
# log k)(1 + log K), on the instances that `search` found for it and on the constructed families.
# The most vertices are 30 for search, 1026 for ring, 18627 for ambush, 25260 for domino.

# Run: gnuplot worst.gp. The next report overwrites this file.
figure = "worst"
panel_rows = 3
panel_columns = 1
aspect = 0.56 * panel_rows
load "style.gp"

of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 6.5
set bmargin 3.5
set xlabel "x = (1 + log k)(1 + log K)"
set logscale xy 2
set xrange [1.7 : 2 + 1.2 * 125.42862]
set yrange [0.85 : 1.3 * 44.3818]

set ylabel "cost of gs / optimum"
plot \
    "worst.csv" using "x":(of(1, "ring")) with linespoints linestyle 2 title "ring", \
    "worst.csv" using "x":(of(1, "ambush")) with points linestyle 3 title "ambush", \
    "worst.csv" using "x":(of(1, "domino")) with points linestyle 4 title "domino", \
    "worst.csv" using "x":(of(1, "search")) with points linestyle 1 pointsize 0.8 title "search", \
    $blank using (2):(1) with lines

set ylabel "cost of krs / optimum"
plot \
    "worst.csv" using "x":(of(2, "ring")) with linespoints linestyle 2 title "ring", \
    "worst.csv" using "x":(of(2, "ambush")) with points linestyle 3 title "ambush", \
    "worst.csv" using "x":(of(2, "domino")) with points linestyle 4 title "domino", \
    "worst.csv" using "x":(of(2, "search")) with points linestyle 1 pointsize 0.8 title "search", \
    $blank using (2):(1) with lines

set ylabel "cost of gkr / optimum"
plot \
    "worst.csv" using "x":(of(3, "ring")) with linespoints linestyle 2 title "ring", \
    "worst.csv" using "x":(of(3, "ambush")) with points linestyle 3 title "ambush", \
    "worst.csv" using "x":(of(3, "domino")) with points linestyle 4 title "domino", \
    "worst.csv" using "x":(of(3, "search")) with points linestyle 1 pointsize 0.8 title "search", \
    $blank using (2):(1) with lines
unset multiplot
