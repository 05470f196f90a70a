# Mean excess, cost / published value − 1, against the time spent polishing, by set of instances.

# Run: gnuplot gap-time.gp
figure = "gap-time"
aspect = 0.85
load "style.gp"

# A logarithmic axis has no 0, so smaller values are drawn on its floor.
least = 0.001
of(name) = strcol("name") ne name ? NaN : column("gap") > least ? column("gap") : least

set logscale xy
set xlabel "seconds of polishing"
set xrange [1e-4:2]
set ylabel "mean excess over the published value (%)"
set yrange [least / 1.5 : *]
set ytics add ("≤0.001" least)

plot \
    "gap-time.csv" using "seconds":(of("wrp")) with linespoints linestyle 1 pointinterval 6 title "wrp", \
    "gap-time.csv" using "seconds":(of("orlib-scp")) with linespoints linestyle 2 pointinterval 6 title "orlib-scp", \
    "gap-time.csv" using "seconds":(of("kmst-tuwien")) with linespoints linestyle 3 pointinterval 6 title "kmst-tuwien", \
    "gap-time.csv" using "seconds":(of("steinlib")) with linespoints linestyle 4 pointinterval 6 title "steinlib", \
    "gap-time.csv" using "seconds":(of("gst-osijek")) with linespoints linestyle 5 pointinterval 6 title "gst-osijek", \
    "gap-time.csv" using "seconds":(of("covering")) with linespoints linestyle 6 pointinterval 6 title "covering", \
    "gap-time.csv" using "seconds":(of("other-steiner")) with linespoints linestyle 7 pointtype 2 pointinterval 6 title "other-steiner", \
    $blank using (1):(1) with lines
