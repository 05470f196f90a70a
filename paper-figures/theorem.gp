# Approximation ratio beside log N·log k. The ratio of gs as only k varies, and as only N does, if
# it does: each panel has the trees of one family, n and K that span most powers of 2. The line is
# the mean cost over the value that the axis names, with bars between the quartiles, and the band
# reaches down to the mean cost over the best tree. A point is shaded if Case II ran in most of its
# runs, and crossed if gs bought over half of the instance's cost. Where the axis does not name the
# optimum, 14 of 17 points have no proved optimum, and are hollow.

# Run: gnuplot theorem.gp. The next report overwrites this file.
figure = "theorem"
panel_rows = 2
panel_columns = 1
aspect = 0.72 * panel_rows
load "style.gp"

of(panel, name) = column("panel") == panel ? column(name) : NaN
proved(panel) = strcol("divided_by") eq "optimum" ? of(panel, "mean") : NaN
in_case_ii(panel) = column("case_ii") > 0.5 ? of(panel, "mean") : NaN
saturated(panel) = column("bought") > 0.5 ? of(panel, "mean") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 7
set bmargin 3.5
set logscale xy 2
set xrange [*:*] noextend
set yrange [0.9 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.1, 0
set label "dashed: (1 + log N)(1 + log k)" at graph 0.02, 0.96

set key title "hierarchy, n = 585, K = 1, N = 64"
set xlabel 1 == 1 ? "groups k" : "group size N"
set ylabel "cost of gs / lower bound"
plot \
    "theorem.csv" using "parameter":(of(1, "x")) with lines linestyle 100 dashtype 2, \
    "theorem.csv" using "parameter":(of(1, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "to best tree", \
    "theorem.csv" using "parameter":(in_case_ii(1)) with points pointtype 7 pointsize 2.2 linecolor "#fdd9a8" title "mostly Case II", \
    "theorem.csv" using "parameter":(saturated(1)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    "theorem.csv" using "parameter":(of(1, "mean")):"low":"high" with yerrorlines linestyle 101 title "no optimum", \
    "theorem.csv" using "parameter":(proved(1)) with points linestyle 1 title "proved optimum", \
    $blank using (1.01 * 2):(2) with lines

set key title "hierarchy, n = 585, K = 1, k = 128"
set xlabel 2 == 1 ? "groups k" : "group size N"
set ylabel "cost of gs / lower bound"
plot \
    "theorem.csv" using "parameter":(of(2, "x")) with lines linestyle 100 dashtype 2, \
    "theorem.csv" using "parameter":(of(2, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "to best tree", \
    "theorem.csv" using "parameter":(in_case_ii(2)) with points pointtype 7 pointsize 2.2 linecolor "#fdd9a8" title "mostly Case II", \
    "theorem.csv" using "parameter":(saturated(2)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    "theorem.csv" using "parameter":(of(2, "mean")):"low":"high" with yerrorlines linestyle 101 title "no optimum", \
    "theorem.csv" using "parameter":(proved(2)) with points linestyle 1 title "proved optimum", \
    $blank using (1.01 * 2):(2) with lines
unset multiplot
