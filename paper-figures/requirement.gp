# Approximation ratio against K, at fixed k and N. On the random hierarchies of make bench, a larger
# K helps both gs and krs, and gs gains where it avoids Case II. These are the instances of one
# family, n, k and N that both ran with most values of K. A line is the mean cost over the lower
# bound, with bars between the quartiles, and its band reaches down to the mean cost over the best
# tree. A point is filled if Case II ran in most of its runs, as it always does in krs, and crossed
# if they bought over half of the instance's cost.

# Run: gnuplot requirement.gp. The next report overwrites this file.
figure = "requirement"
aspect = 0.8
load "style.gp"

gs = 1
krs = 2
y(entry) = column("entry") == entry ? column("mean") : NaN
in_case_ii(entry) = column("case_ii") > 0.5 ? y(entry) : NaN
saturated(bought) = bought > 0.5 ? column("mean") : NaN

set key title "hierarchy, n = 4369, k = 64, N = 128"
set xlabel "requirement K"
set ylabel "cost / optimum"
set logscale xy 2
set ytics add (1.2, 1.5, 3, 6)
set xrange [*:*] noextend
set yrange [0.95 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.04, 0

plot \
    "requirement.csv" using "x":(y(gs)):"to_best" with filledcurves linestyle 1 fillstyle transparent solid 0.2 noborder title "bracket", \
    "requirement.csv" using "x":(y(krs)):"to_best" with filledcurves linestyle 2 fillstyle transparent solid 0.2 noborder, "" using "x":(y(krs)):"low":"high" with yerrorlines linestyle 2 title "krs", \
    "requirement.csv" using "x":(y(gs)):"low":"high" with yerrorlines linestyle 101 title "gs, mostly Case I", \
    "requirement.csv" using "x":(in_case_ii(gs)) with points linestyle 1 title "gs, mostly Case II", \
    "requirement.csv" using "x":(saturated(column("bought"))) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    $blank using (1.01 * 1):(1) with lines
