# Cost and lower bound closing in. The best tree and the best lower bound of one run, as time
# passes; the optimum lies between them. Of the runs with the option time-limit, it is the one in
# which both improved most often. Its instance, solver and seed are in the data. Early values may
# lie outside the picture. Filtered to the runs where suite = 'ladder'.

# Run: gnuplot closing.gp. The next report overwrites this file.
figure = "closing"
load "style.gp"

of(name) = strcol("series") eq name ? column("value") : NaN
cost = 6559
bound = 6158

set title "gs --polish on ladder05, n = 1000"
set xlabel "seconds"
set xrange [0:*] noextend
set ylabel "cost"
# A first tree can cost many times the last, and would flatten all the rest.
set yrange [0.7 * bound < * : * < 1.2 * cost]

plot \
    "closing.csv" using "seconds":(of("cost")) with steps linestyle 1 title "best tree", \
    "closing.csv" using "seconds":(of("lower bound")) with steps linestyle 2 dashtype solid linewidth 3 title "lower bound", \
    $blank using (0):(1.01 * cost) with lines
