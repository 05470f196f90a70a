# One run, iteration by iteration. Each iteration's LP value and added cost, and its groups by
# class. The run is of your own rule or constants, if there is one, and otherwise of gs. Of those
# that have both cases and meet a group in G2 in Case II, or else of all, it has most iterations;
# its instance and seed are in the data. R marks a rule's own step. On a general graph, values are
# the embedded tree's.

# Run: gnuplot trace.gp. The next report overwrites this file.
figure = "trace"
panel_rows = 2
panel_columns = 1
aspect = 1.3
load "style.gp"

of(name) = strcol("series") eq name ? column("value") : NaN
cost(name) = of(name) / column("first_lp")
half(name) = of(name) > 0 ? column("value") / 2 : NaN
middle(name) = column("stacked_on") + half(name)

iterations = 8
step = 1 + (iterations - 1) / 16
letter(name) = name eq "rule" ? "R" : name
case(iteration) = strcol("series") eq "G1" && (int(iteration) - 1) % step == 0 ? letter(strcol("rounding_case")) : ""

set multiplot layout panel_rows, panel_columns
set lmargin 8
set xrange [0.4 : iterations + 0.6]

solver = "gs with lambda_factor=0"
set key title solver . "\ndomino: k = 476, K = 25, N = 300, λ = 4"
set xlabel "iteration"
set xtics 1, step
set ylabel "cost / value of the first LP"
set yrange [0 : 1 < *]
plot \
    "trace.csv" using "iteration":(cost("cost added")):(0.7) with boxes linestyle 2 dashtype solid fillstyle solid 0.3 title "cost added", \
    "trace.csv" using "iteration":(cost("LP value Z")) with linespoints linestyle 1 title "LP value Z", \
    $blank using (1):(0) with lines

set key notitle
set xtics scale 0 format " "
set xlabel "case of each iteration"
set ylabel "active groups"
set yrange [0 : 5 < *]
plot \
    "trace.csv" using "iteration":(middle("G1")):(0.35):(half("G1")) with boxxyerror linestyle 1 fillstyle solid 0.8 title "G1", \
    "trace.csv" using "iteration":(middle("G2")):(0.35):(half("G2")) with boxxyerror linestyle 3 dashtype solid fillstyle solid 0.6 title "G2", \
    "trace.csv" using "iteration":(middle("G3")):(0.35):(half("G3")) with boxxyerror linestyle 4 dashtype solid fillstyle solid 0.1 title "G3", \
    "trace.csv" using "iteration":(0):(case(column("iteration"))) with labels offset 0, -0.8, \
    $blank using (1):(0) with lines
unset multiplot
