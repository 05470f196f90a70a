figure = "epsilon"
load "style.gp"

# The exact LP has x = 0. Series stand a little apart, so that their bars can be told from each other.
exact = {{exact_at}}
x(place) = (column("x") > 0 ? column("x") : exact) * 1.1 ** (place - 2)
y(entry) = column("entry") == entry ? column("mean") : NaN
look(place, divisor) = divisor eq "optimum" ? place : 100 + place

set xlabel "ε: the LP is solved to a factor of 1 + ε"
set logscale x
set xrange [exact / 1.6 : *] noextend
set xtics add ("exact" exact)
unset mxtics
set ylabel "cost / {{note}}"
set logscale y 2
set ytics add (1.5, 3, 6)
set yrange [1 : 2 < *] noextend

plot \
    "epsilon.csv" using (x({{style}})):(y({{entry}})):"low":"high" with yerrorlines linestyle look({{style}}, "{{divided_by}}") title "{{series}}", \
    $blank using (1.6):(2) with lines
