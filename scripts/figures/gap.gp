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
    "gap.csv" using "x":(y({{entry}})):"least":"most" with yerrorlines linestyle 100 + {{style}} linewidth 1 title "{{series}}", "" using "x":(proved({{entry}})) with points linestyle {{style}}, \
    $blank using (1):(1) with lines
