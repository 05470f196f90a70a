# Performance profile. For each solver, the share of instances on which its cost, as a mean over
# seeds, is within a factor of the best tree of any run. A failure is within no factor. The first
# panel has the solvers that ran every instance. If others ran only some, a second has all solvers
# on the instances they share. Beside gkr, primal-dual is left out: the two share only instances
# that a path solves.

# Run: gnuplot profile.gp. The next report overwrites this file.
figure = "profile"
panel_rows = 2
panel_columns = 1
aspect = 0.65 * panel_rows
key_lines = panel_rows * 5
load "style.gp"

share(entry) = column("entry") == entry ? column("share") : NaN
# After the six filled shapes come +, × and ∗.
shape(place) = (place - 1) % 9 < 6 ? shapes[(place - 1) % 9 + 1] : (place - 1) % 9 - 5

set multiplot layout panel_rows, panel_columns
set bmargin 3.5
set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]

set key title "All instances: 295"
plot \
    "profile.csv" using "factor":(share(1)) with linespoints linestyle 1 pointtype shape(1) pointnumber 9 title "gs", \
    "profile.csv" using "factor":(share(2)) with linespoints linestyle 2 pointtype shape(2) pointnumber 9 title "greedy", \
    "profile.csv" using "factor":(share(3)) with linespoints linestyle 3 pointtype shape(3) pointnumber 9 title "greedy-polish", \
    "profile.csv" using "factor":(share(4)) with linespoints linestyle 4 pointtype shape(4) pointnumber 9 title "gs-derandomized", \
    "profile.csv" using "factor":(share(5)) with linespoints linestyle 5 pointtype shape(5) pointnumber 9 title "gs-polish", \
    "profile.csv" using "factor":(share(6)) with linespoints linestyle 6 pointtype shape(6) pointnumber 9 title "gs-pruned", \
    "profile.csv" using "factor":(share(7)) with linespoints linestyle 7 pointtype shape(7) pointnumber 9 title "krs", \
    "profile.csv" using "factor":(share(8)) with linespoints linestyle 8 pointtype shape(8) pointnumber 9 title "union", \
    $blank using (2):(1) with lines

set key title "Instances that every solver ran: 65"
plot \
    "profile.csv" using "factor":(share(9)) with linespoints linestyle 1 pointtype shape(1) pointnumber 9 title "gs", \
    "profile.csv" using "factor":(share(10)) with linespoints linestyle 2 pointtype shape(2) pointnumber 9 title "greedy", \
    "profile.csv" using "factor":(share(11)) with linespoints linestyle 3 pointtype shape(3) pointnumber 9 title "greedy-polish", \
    "profile.csv" using "factor":(share(12)) with linespoints linestyle 4 pointtype shape(4) pointnumber 9 title "gs-derandomized", \
    "profile.csv" using "factor":(share(13)) with linespoints linestyle 5 pointtype shape(5) pointnumber 9 title "gs-polish", \
    "profile.csv" using "factor":(share(14)) with linespoints linestyle 6 pointtype shape(6) pointnumber 9 title "gs-pruned", \
    "profile.csv" using "factor":(share(15)) with linespoints linestyle 7 pointtype shape(7) pointnumber 9 title "krs", \
    "profile.csv" using "factor":(share(16)) with linespoints linestyle 8 pointtype shape(8) pointnumber 9 title "union", \
    "profile.csv" using "factor":(share(17)) with linespoints linestyle 9 pointtype shape(9) pointnumber 9 title "exact", \
    "profile.csv" using "factor":(share(18)) with linespoints linestyle 10 pointtype shape(10) pointnumber 9 title "gkr", \
    $blank using (2):(1) with lines
unset multiplot
