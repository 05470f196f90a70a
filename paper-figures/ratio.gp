# Approximation ratio against log k·log K. On domino the ratio of gs grows as log k·log K, through
# the cost of Case I; on the random hierarchies of make bench it follows whether Case II runs.
# Above, the families that are built to be hard, with the least-squares line of domino. Below,
# random groups at fixed n and N, with a line for each K along which k grows, or a line for each
# family if there is no such design. A point is filled if Case II ran in most of its runs. Its bar
# goes from the mean cost over the lower bound down to that over the best tree, and so holds the
# true ratio.

# Run: gnuplot ratio.gp. The next report overwrites this file.
figure = "ratio"
panels = 2
lines = 6  # in the typical panel
aspect = 0.72 * panels
key_lines = panels * lines / 3.0
load "style.gp"

of(name) = strcol("series") eq name && column("panel") == 2 ? column("mean") : NaN
y(entry) = column("entry") == entry ? column("mean") : NaN
in_case_ii(entry) = column("case_ii") > 0.5 ? y(entry) : NaN
has_worst = panels == 2 || lines == 0

set multiplot layout panels, 1
set lmargin 6.5
set bmargin 3.5
set xlabel "x = (1 + log k)(1 + log K)"
set xrange [0:*]

if (has_worst) {
    set key title "Worst case"
    set ylabel "cost of gs / optimum"
    set yrange [0:*]
    plot \
        "ratio.csv" using "x":(of("domino")) with points linestyle 1 title "domino", \
        "ratio.csv" using "x":(of("domino in Case I")) with points linestyle 102 title "its Case I", \
        "ratio.csv" using "x":(of("domino in Case II")) with points linestyle 3 pointtype 1 title "its Case II", \
        "ratio.csv" using "x":(of("fit")) with lines linestyle 1 linewidth 1 title "3.0 + 0.049x", \
        "ratio.csv" using "x":(of("staircase")) with linespoints linestyle 4 title "staircase", \
        "ratio.csv" using "x":(of("cascade")) with points linestyle 5 title "cascade", \
        "ratio.csv" using "x":(column("panel") == 2 ? column("to_best") : NaN):(0):(column("mean") - column("to_best")) with vectors nohead linestyle 100, \
        $blank using (2):(1) with lines
}

if (lines > 0) {
    set key title "Typical: hierarchy, n = 585, N = 64"
    set xlabel "x = (1 + log k)(1 + log K), as k grows"
    set ylabel "cost of gs / optimum"
    set label "filled: mostly Case II\nbar: from best tree\nto lower bound" at graph 0.02, 0.95
    set logscale xy 2
    set xrange [1:*] noextend
    set yrange [0.93 : 2 < *] noextend
    set offsets 0, graph 0.03, graph 0.04, 0
    plot \
        "ratio.csv" using "x":(y(1)):"to_best":"mean" with yerrorlines linestyle 100 + 1 linewidth 1 title "K = 1", "" using "x":(in_case_ii(1)) with points linestyle 1, \
        "ratio.csv" using "x":(y(2)):"to_best":"mean" with yerrorlines linestyle 100 + 2 linewidth 1 title "K = 2", "" using "x":(in_case_ii(2)) with points linestyle 2, \
        "ratio.csv" using "x":(y(3)):"to_best":"mean" with yerrorlines linestyle 100 + 3 linewidth 1 title "K = 4", "" using "x":(in_case_ii(3)) with points linestyle 3, \
        "ratio.csv" using "x":(y(4)):"to_best":"mean" with yerrorlines linestyle 100 + 4 linewidth 1 title "K = 8", "" using "x":(in_case_ii(4)) with points linestyle 4, \
        "ratio.csv" using "x":(y(5)):"to_best":"mean" with yerrorlines linestyle 100 + 5 linewidth 1 title "K = 16", "" using "x":(in_case_ii(5)) with points linestyle 5, \
        "ratio.csv" using "x":(y(6)):"to_best":"mean" with yerrorlines linestyle 100 + 6 linewidth 1 title "K = 32", "" using "x":(in_case_ii(6)) with points linestyle 6, \
        $blank using (2):(1) with lines
}
unset multiplot
