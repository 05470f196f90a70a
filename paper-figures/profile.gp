# Performance profile. For each solver, the share of instances on which its cost, as a mean over
# seeds, is within a factor of the best tree of any run. A failure is within no factor. The first
# panel has the solvers that ran every instance. If others ran only some, a second has all solvers
# on the instances they share. Beside gkr, primal-dual is left out: the two share only instances
# that a path solves.

# Run: gnuplot profile.gp. The next report overwrites this file.
figure = "profile"
panels = 2
aspect = 0.65 * panels
key_lines = panels * 5
load "style.gp"

share(entry) = column("entry") == entry ? column("share") : NaN
# There are six shapes, so the next six solvers have them hollow.
look(place) = place <= 6 ? place : 100 + place

set multiplot layout panels, 1
set bmargin 3.5
set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]

set key title "All instances: 295"
plot \
    "profile.csv" using "factor":(share(1)) with linespoints linestyle look(1) pointnumber 9 title "gs", \
    "profile.csv" using "factor":(share(2)) with linespoints linestyle look(2) pointnumber 9 title "greedy", \
    "profile.csv" using "factor":(share(3)) with linespoints linestyle look(3) pointnumber 9 title "greedy-polish", \
    "profile.csv" using "factor":(share(4)) with linespoints linestyle look(4) pointnumber 9 title "gs-derandomized", \
    "profile.csv" using "factor":(share(5)) with linespoints linestyle look(5) pointnumber 9 title "gs-polish", \
    "profile.csv" using "factor":(share(6)) with linespoints linestyle look(6) pointnumber 9 title "gs-pruned", \
    "profile.csv" using "factor":(share(7)) with linespoints linestyle look(7) pointnumber 9 title "krs", \
    "profile.csv" using "factor":(share(8)) with linespoints linestyle look(8) pointnumber 9 title "union", \
    $blank using (2):(1) with lines

if (panels > 1) {
    set key title "Instances that every solver ran: 65"
    plot \
        "profile.csv" using "factor":(share(9)) with linespoints linestyle look(1) pointnumber 9 title "gs", \
        "profile.csv" using "factor":(share(10)) with linespoints linestyle look(2) pointnumber 9 title "greedy", \
        "profile.csv" using "factor":(share(11)) with linespoints linestyle look(3) pointnumber 9 title "greedy-polish", \
        "profile.csv" using "factor":(share(12)) with linespoints linestyle look(4) pointnumber 9 title "gs-derandomized", \
        "profile.csv" using "factor":(share(13)) with linespoints linestyle look(5) pointnumber 9 title "gs-polish", \
        "profile.csv" using "factor":(share(14)) with linespoints linestyle look(6) pointnumber 9 title "gs-pruned", \
        "profile.csv" using "factor":(share(15)) with linespoints linestyle look(7) pointnumber 9 title "krs", \
        "profile.csv" using "factor":(share(16)) with linespoints linestyle look(8) pointnumber 9 title "union", \
        "profile.csv" using "factor":(share(17)) with linespoints linestyle look(9) pointnumber 9 title "exact", \
        "profile.csv" using "factor":(share(18)) with linespoints linestyle look(10) pointnumber 9 title "gkr", \
        $blank using (2):(1) with lines
}
unset multiplot
