# Approximation ratio against log k·log K. The mean unpolished cost over the value that the axis
# names, against x = (1 + log k)(1 + log K). A bar goes down to the mean cost over the best tree,
# and so holds the true ratio. On the constructed families, gs has 11.0 to 34.4 on ambush with
# crowd=true, 4.4 to 9.5 on domino, 1.8 to 5.0 on staircase, 1.0 to 1.8 on cascade. The curve is the
# least-squares line of domino, on a logarithmic axis. On hierarchy, n and N are fixed, and k grows
# along the line of each K. A point is shaded if Case II ran in most of its runs. Where the axis
# does not name the optimum, 52 of 54 points have no proved optimum, and are hollow.

# Run: gnuplot ratio.gp. The next report overwrites this file.
figure = "ratio"
panel_rows = 2
panel_columns = 1
lines = 6  # in the panel of random groups
own_lines = 0
has_constructed = panel_rows > (lines > 0) + (own_lines > 0)
aspect = 0.72 * panel_rows
key_lines = panel_rows * (own_lines > lines / 3.0 ? own_lines : lines / 3.0)
load "style.gp"

of(name) = strcol("series") eq name && column("panel") == 2 ? column("mean") : NaN
y(entry) = column("entry") == entry ? column("mean") : NaN
in_case_ii(panel) = column("panel") == panel && column("case_ii") > 0.5 ? column("mean") : NaN
proved(value) = strcol("divided_by") eq "optimum" ? value : NaN
unproved(value) = strcol("divided_by") eq "optimum" ? NaN : value
size(factor) = sprintf(",%g", (format eq "svg" ? 2 : 1) * factor * font_size)

set multiplot layout panel_rows, panel_columns
set lmargin 6.5
set bmargin 3.5
set xlabel "x = (1 + log k)(1 + log K)"
set logscale y 2
set offsets 0, graph 0.03, graph 0.04, 0

# A smaller white point makes a filled one hollow.
if (has_constructed) {
    set key title "gs on constructed families"
    set ylabel "cost of gs / optimum"
    set xrange [0:*] noextend
    set yrange [0.5 : 2 < *] noextend
    plot \
        "ratio.csv" using "x":(of("crowded ambush")) with points linestyle 3 title "crowded ambush", "" using "x":(unproved(of("crowded ambush"))) with points linestyle 3 linecolor "white" pointsize 0.5, \
        "ratio.csv" using "x":(of("staircase")) with linespoints linestyle 4 title "staircase", "" using "x":(unproved(of("staircase"))) with points linestyle 4 linecolor "white" pointsize 0.5, \
        "ratio.csv" using "x":(of("cascade")) with points linestyle 5 title "cascade", "" using "x":(unproved(of("cascade"))) with points linestyle 5 linecolor "white" pointsize 0.5, \
        "ratio.csv" using "x":(of("domino")) with points linestyle 1 title "domino", "" using "x":(unproved(of("domino"))) with points linestyle 1 linecolor "white" pointsize 0.5, \
        "ratio.csv" using "x":(of("domino in Case I")) with points linestyle 2 pointtype 2 title "its Case I", \
        "ratio.csv" using "x":(of("domino in Case II")) with points linestyle 6 pointtype 1 title "its Case II", \
        "ratio.csv" using "x":(of("fit")) with lines linestyle 1 linewidth 1 title "3.0 + 0.049x", \
        "ratio.csv" using "x":(column("panel") == 2 ? column("to_best") : NaN):(0):(column("mean") - column("to_best")) with vectors nohead linestyle 100, \
        $blank using (2):(1) with lines
}

set logscale x 2
set xrange [1:*] noextend
set yrange [0.93 : 2 < *] noextend
set ytics add (1.5, 3, 6)

if (lines > 0) {
    set key title "gs on hierarchy, n = 585, N = 64"
    set ylabel "cost of gs / lower bound"
    set label 1 "hollow: no proved optimum\nbar: down to best tree\nshaded: mostly Case II" at graph 0.02, 0.96 font size(0.85)
    plot \
        "ratio.csv" using "x":(in_case_ii(1)) with points pointtype 7 pointsize 2.2 linecolor "#fdd9a8", \
        "ratio.csv" using "x":(y(1)):"to_best":"mean" with yerrorlines linestyle 100 + 1 linewidth 1 title "K = 1", "" using "x":(proved(y(1))) with points linestyle 1, \
        "ratio.csv" using "x":(y(2)):"to_best":"mean" with yerrorlines linestyle 100 + 2 linewidth 1 title "K = 2", "" using "x":(proved(y(2))) with points linestyle 2, \
        "ratio.csv" using "x":(y(3)):"to_best":"mean" with yerrorlines linestyle 100 + 3 linewidth 1 title "K = 4", "" using "x":(proved(y(3))) with points linestyle 3, \
        "ratio.csv" using "x":(y(4)):"to_best":"mean" with yerrorlines linestyle 100 + 4 linewidth 1 title "K = 8", "" using "x":(proved(y(4))) with points linestyle 4, \
        "ratio.csv" using "x":(y(5)):"to_best":"mean" with yerrorlines linestyle 100 + 5 linewidth 1 title "K = 16", "" using "x":(proved(y(5))) with points linestyle 5, \
        "ratio.csv" using "x":(y(6)):"to_best":"mean" with yerrorlines linestyle 100 + 6 linewidth 1 title "K = 32", "" using "x":(proved(y(6))) with points linestyle 6, \
        $blank using (2):(2) with lines
    unset label 1
}

if (own_lines > 0) {
    plot \
        $blank using (2):(2) with lines
}
unset multiplot
