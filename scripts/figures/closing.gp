figure = "closing"
load "style.gp"

of(name) = strcol("series") eq name ? column("value") : NaN
cost = {{last_cost}}
bound = {{last_bound}}

set title "{{note}}"
set xlabel "seconds"
set xrange [0:*] noextend
set ylabel "cost"
# A first tree can cost many times the last, and would flatten all the rest.
set yrange [0.7 * bound < * : * < 1.2 * cost]

plot \
    "closing.csv" using "seconds":(of("cost")) with steps linestyle 1 title "best tree", \
    "closing.csv" using "seconds":(of("lower bound")) with steps linestyle 2 dashtype solid linewidth 3 title "lower bound", \
    $blank using (0):(1.01 * cost) with lines
