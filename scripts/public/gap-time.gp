# Mean gap to the published values against time, by set. Run from the project's root.
figure = "paper-figures/gap-time"
data = "results/public-time.csv"
array names = ["wrp", "orlib-scp", "kmst-tuwien", "steinlib", "gst-osijek", "covering", \
               "other-steiner"]
load "scripts/figures/old-style.gp"

# A logarithmic axis has no 0, so smaller gaps are drawn on its floor.
floor_gap = 0.001
gap(s) = strcol("name") eq names[s] ? larger(column("gap"), floor_gap) : NaN

set logscale xy
set xrange [1e-4:2]
set yrange [floor_gap / 1.5:*]
set format x "10^{%T}"
set format y "%g"
set ytics add ("≤0.001" floor_gap)
set xlabel "seconds of polishing"
set ylabel "mean gap (%)" offset 2.4, 0

eval panel(1)
plot for [s = 1:|names|] data using "seconds":(gap(s)) with linespoints linestyle s \
         pointinterval 6, \
     for [s = 1:|names|] keyentry with linespoints linestyle s @legend
