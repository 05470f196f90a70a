# Approximation ratio against K, at fixed k and N. The instances of one family, n, k and N that both
# gs and krs ran with most values of K. A line is the mean cost over the value that the axis names,
# with bars between the quartiles, and its band reaches down to the mean cost over the best tree. A
# point of gs is shaded if Case II ran in most of its runs; krs has no other. A point is crossed if
# its runs bought over half of the instance's cost. Where the axis does not name the optimum, 14 of
# 14 points have no proved optimum, and are hollow.

# Run: gnuplot requirement.gp. The next report overwrites this file.
figure = "requirement"
aspect = 0.8
load "style.gp"

gs = 1
krs = 2
y(entry) = column("entry") == entry ? column("mean") : NaN
in_case_ii(entry) = column("case_ii") > 0.5 ? y(entry) : NaN
proved(entry) = strcol("divided_by") eq "optimum" ? y(entry) : NaN
saturated(bought) = bought > 0.5 ? column("mean") : NaN

set key title "hierarchy, n = 4369, k = 64, N = 128"
set xlabel "requirement K"
set ylabel "cost / lower bound"
set logscale xy 2
set ytics add (1.2, 1.5, 3, 6)
set xrange [*:*] noextend
set yrange [0.95 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.04, 0

plot \
    "requirement.csv" using "x":(y(gs)):"to_best" with filledcurves linestyle 1 fillstyle transparent solid 0.2 noborder title "to best tree", \
    "requirement.csv" using "x":(in_case_ii(gs)) with points pointtype 7 pointsize 2.2 linecolor "#fdd9a8" title "gs mostly Case II", \
    "requirement.csv" using "x":(y(krs)):"to_best" with filledcurves linestyle 2 fillstyle transparent solid 0.2 noborder, "" using "x":(y(krs)):"low":"high" with yerrorlines linestyle 102 title "krs", "" using "x":(proved(krs)) with points linestyle 2, \
    "requirement.csv" using "x":(y(gs)):"low":"high" with yerrorlines linestyle 101 title "gs", "" using "x":(proved(gs)) with points linestyle 1, \
    "requirement.csv" using "x":(saturated(column("bought"))) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    $blank using (1.01 * 1):(2) with lines
