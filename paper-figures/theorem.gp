# Approximation ratio beside log N·log k. On the random hierarchies of make bench, the ratio of gs
# jumps once, when Case II sets in, and stays far below the term of the theorem. Above, only k
# varies, and below, only N: each panel has the trees of one family, n and K that span most powers
# of 2. The line is the mean cost over the lower bound, with bars between the quartiles, and the
# band reaches down to the mean cost over the best tree. A point is filled if Case II ran in most of
# its runs, and crossed if gs bought over half of the instance's cost.

# Run: gnuplot theorem.gp. The next report overwrites this file.
figure = "theorem"
panels = 2
aspect = 0.72 * panels
load "style.gp"

of(panel, name) = column("panel") == panel ? column(name) : NaN
in_case_ii(panel) = column("case_ii") > 0.5 ? of(panel, "mean") : NaN
saturated(panel) = column("bought") > 0.5 ? of(panel, "mean") : NaN

set multiplot layout panels, 1
set lmargin 7
set bmargin 3.5
set logscale xy 2
set xrange [*:*] noextend
set yrange [0.9 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.1, 0
set label "dashed: (1 + log N)(1 + log k)" at graph 0.02, 0.96

set key title "hierarchy, n = 585, K = 1, N = 64"
set xlabel "groups k"
set ylabel "cost of gs / optimum"
plot \
    "theorem.csv" using "parameter":(of(1, "x")) with lines linestyle 100 dashtype 2, \
    "theorem.csv" using "parameter":(of(1, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "bracket", \
    "theorem.csv" using "parameter":(of(1, "mean")):"low":"high" with yerrorlines linestyle 101 title "mostly Case I", \
    "theorem.csv" using "parameter":(in_case_ii(1)) with points linestyle 1 title "mostly Case II", \
    "theorem.csv" using "parameter":(saturated(1)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    $blank using (1.01 * 2):(1) with lines

if (panels > 1) {
    set key title "hierarchy, n = 585, K = 1, k = 128"
    set xlabel "group size N"
    set ylabel "cost of gs / optimum"
    plot \
        "theorem.csv" using "parameter":(of(2, "x")) with lines linestyle 100 dashtype 2, \
        "theorem.csv" using "parameter":(of(2, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "bracket", \
        "theorem.csv" using "parameter":(of(2, "mean")):"low":"high" with yerrorlines linestyle 101 title "mostly Case I", \
        "theorem.csv" using "parameter":(in_case_ii(2)) with points linestyle 1 title "mostly Case II", \
        "theorem.csv" using "parameter":(saturated(2)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
        $blank using (1.01 * 2):(1) with lines
}
unset multiplot
