# Time for the first LP against the size of the hierarchy, by engine. Run from the project's root.
figure = "paper-figures/engine-time"
data = "results/engine-time.csv"
array names = ["literal", "auto", "approx, gap 0.1%", "approx, gap 5%", "hollow: out of time"]
array engines = ["literal", "auto", "approx0.001", "approx0.05"]
load "scripts/figures/old-style.gp"

is_engine(s) = strcol("engine") . strcol("epsilon") eq engines[s]
seconds(s) = is_engine(s) ? column("seconds") : NaN
seconds_if_finished(s) = column("finished") == 1 ? seconds(s) : NaN

# Without this, the rows of the other engines would break each line.
set datafile missing NaN
set logscale xy
set format xy "10^{%T}"
set xrange [200:2e6]
set yrange [*:40]
set xlabel "vertices"
set ylabel "seconds for the first LP"

eval panel(1)
plot for [s = 1:|engines|] data using "vertices":(seconds(s)) with linespoints linestyle s \
         pointtype hollow(s), \
     for [s = 1:|engines|] data using "vertices":(seconds_if_finished(s)) with points linestyle s, \
     for [s = 1:|engines|] keyentry with linespoints linestyle s @legend, \
     for [s = |names|:|names|] keyentry with points linestyle 1 pointtype hollow(1) @legend
