# Rounded cost against epsilon. The unpolished ratio of gs when the approximate LP stops within 1 +
# ε of the LP's optimum, on the instances that it ran with most values of ε. The exact LP on the
# same instances is at x = 0 in the data. Points are means, with a bar between the quartiles. A
# hollow point has no proved optimum.

# Run: gnuplot epsilon.gp. The next report overwrites this file.
figure = "epsilon"
load "style.gp"

# The exact LP has x = 0. Series stand a little apart, so that their bars can be told from each other.
exact = 0.0002
x(place) = (column("x") > 0 ? column("x") : exact) * 1.1 ** (place - 2)
y(entry) = column("entry") == entry ? column("mean") : NaN
look(place, divisor) = divisor eq "optimum" ? place : 100 + place

set xlabel "ε: the LP is solved to a factor of 1 + ε"
set logscale x
set xrange [exact / 1.6 : *] noextend
set xtics add ("exact" exact)
unset mxtics
set ylabel "cost / lower bound"
set logscale y 2
set ytics add (1.5, 3, 6)
set yrange [1 : 2 < *] noextend

plot \
    "epsilon.csv" using (x(1)):(y(1)):"low":"high" with yerrorlines linestyle look(1, "lower bound") title "group-steiner", \
    "epsilon.csv" using (x(2)):(y(2)):"low":"high" with yerrorlines linestyle look(2, "lower bound") title "halperin", \
    "epsilon.csv" using (x(3)):(y(3)):"low":"high" with yerrorlines linestyle look(3, "lower bound") title "hierarchy", \
    $blank using (1.6):(2) with lines
