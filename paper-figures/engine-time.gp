# Time for the first LP against the size of the hierarchy, by engine. A crossed point ran out of time.

# Run: gnuplot engine-time.gp
figure = "engine-time"
aspect = 0.8
load "style.gp"

of(name) = strcol("engine") . strcol("epsilon") eq name ? column("seconds") : NaN
unfinished(name) = column("finished") == 0 ? column(name) : NaN

set logscale xy
set xlabel "vertices"
set xrange [200:2e6]
set xtics ("10³" 1e3, "10⁴" 1e4, "10⁵" 1e5, "10⁶" 1e6)
set ylabel "seconds for the first LP"
set yrange [1e-4:60]

plot \
    "engine-time.csv" using "vertices":(of("literal")) with linespoints linestyle 1 title "literal", \
    "engine-time.csv" using "vertices":(of("auto")) with linespoints linestyle 2 title "auto", \
    "engine-time.csv" using "vertices":(of("approx0.001")) with linespoints linestyle 3 title "approx, 0.1%", \
    "engine-time.csv" using "vertices":(of("approx0.05")) with linespoints linestyle 4 title "approx, 5%", \
    "engine-time.csv" using "vertices":(unfinished("seconds")) with points linestyle 1 pointtype 2 pointsize 2 title "out of time", \
    $blank using (1e3):(1) with lines
