# The integrality gap against log k·log N / log log N. The optimum over the first LP on `halperin`,
# whose degree here is 3 log k. Along a line the depth is fixed and k grows. Points are means over
# instances. A hollow point has no proved optimum: it is the most that the integrality gap can be,
# from the best trees, and its bar goes down to the least.

# Run: gnuplot gap.gp. The next report overwrites this file.
figure = "gap"
load "style.gp"

y(entry) = column("entry") == entry ? column("most") : NaN
proved(entry) = column("proved") == 1 ? y(entry) : NaN

set xlabel "x = log k · log N / log log N"
set xrange [0:*]
set ylabel "optimum / LP"
set yrange [0.97 : 1.5 < *] noextend
set offsets 0, 0, graph 0.05, 0
set label "hollow: no proved optimum" at graph 0.03, 0.95

plot \
    "gap.csv" using "x":(y(1)):"least":"most" with yerrorlines linestyle 100 + 1 linewidth 1 title "depth 1", "" using "x":(proved(1)) with points linestyle 1, \
    "gap.csv" using "x":(y(2)):"least":"most" with yerrorlines linestyle 100 + 2 linewidth 1 title "depth 2", "" using "x":(proved(2)) with points linestyle 2, \
    "gap.csv" using "x":(y(3)):"least":"most" with yerrorlines linestyle 100 + 3 linewidth 1 title "depth 3", "" using "x":(proved(3)) with points linestyle 3, \
    "gap.csv" using "x":(y(4)):"least":"most" with yerrorlines linestyle 100 + 4 linewidth 1 title "depth 4", "" using "x":(proved(4)) with points linestyle 4, \
    $blank using (1):(1) with lines
