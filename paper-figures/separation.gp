# gs and its predecessor on ambush. The ratios of gs and krs against K. Each panel has one value of
# c′ in λ = max(4, c′·log N), the least and then the greatest. Points are means over the
# solver's seeds on one instance, and bars their 95% intervals (Student's t). A hollow point has no
# proved optimum. The largest means are 1.15 for gs, 34.42 for gs with crowd=true, 44.38 for krs,
# 34.42 for krs with crowd=true.

# Run: gnuplot separation.gp. The next report overwrites this file.
figure = "separation"
panel_rows = 2
panel_columns = 1
aspect = 0.66 * panel_rows
load "style.gp"

# Series stand a little apart, so that their bars can be told from each other.
x(side) = column("x") * 1.04 ** side
of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN
unproved(value) = strcol("divided_by") eq "optimum" ? NaN : value

set multiplot layout panel_rows, panel_columns
set lmargin 7
set bmargin 3.5
set xlabel "largest requirement K; bars are 95% intervals"
set logscale x 2
set xrange [*:*] noextend
set offsets graph 0.05, graph 0.05, 0, 0
set yrange [0:*]

set key title "ambush, λ held at 4"
set ylabel "cost / optimum"
plot \
    "separation.csv" using (x(0)):(of(1, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", "" using (x(0)):(unproved(of(1, "krs"))) with points linestyle 2 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(0)):(of(1, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", "" using (x(0)):(unproved(of(1, "gs"))) with points linestyle 1 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(1)):(of(1, "krs with crowd")):"low":"high" with yerrorlines linestyle 4 title "krs with crowd", "" using (x(1)):(unproved(of(1, "krs with crowd"))) with points linestyle 4 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(-1)):(of(1, "gs with crowd")):"low":"high" with yerrorlines linestyle 3 title "gs with crowd", "" using (x(-1)):(unproved(of(1, "gs with crowd"))) with points linestyle 3 linecolor "white" pointsize 0.5, \
    $blank using (1.01 * 16):(1) with lines

set key title "ambush, λ = 2 log N, from 20 to 28"
set ylabel "cost / optimum"
plot \
    "separation.csv" using (x(0)):(of(2, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", "" using (x(0)):(unproved(of(2, "krs"))) with points linestyle 2 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(0)):(of(2, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", "" using (x(0)):(unproved(of(2, "gs"))) with points linestyle 1 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(1)):(of(2, "krs with crowd")):"low":"high" with yerrorlines linestyle 4 title "krs with crowd", "" using (x(1)):(unproved(of(2, "krs with crowd"))) with points linestyle 4 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(-1)):(of(2, "gs with crowd")):"low":"high" with yerrorlines linestyle 3 title "gs with crowd", "" using (x(-1)):(unproved(of(2, "gs with crowd"))) with points linestyle 3 linecolor "white" pointsize 0.5, \
    $blank using (1.01 * 576):(1) with lines
unset multiplot
