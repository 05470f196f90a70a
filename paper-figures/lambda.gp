# Ratio and cover probability against c′. Case II scales by λ = max(4, c′·log N). First, the
# unpolished ratio of gs on the instances that it ran with most values of c′. Second, how often
# Case II covers a group in G2, by measured trial roundings or else by the iterations themselves,
# beside Janson's lower bound; and the share of a Case II iteration's active groups that are in G2.
# The rest are in G1, or in G3 and always covered. Points are means, with a bar between the
# quartiles. A hollow point has no proved optimum.

# Run: gnuplot lambda.gp. The next report overwrites this file.
figure = "lambda"
panel_rows = 2
panel_columns = 1
aspect = 1.35
load "style.gp"

# Series that share an x stand a little apart, so that their bars can be told from each other.
x(place) = column("x") + 0.03 * (place - 2)
y(entry) = column("entry") == entry ? column("mean") : NaN
look(place, divisor) = divisor eq "optimum" ? place : 100 + place
of(name) = strcol("series") eq name ? column("mean") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 7.5
set bmargin 3.5
set xlabel "c′ in λ = max(4, c′ log N)"
set xrange [0:*]
set offsets 0, 0.1, 0, 0
set autoscale xfixmax

set ylabel "cost / lower bound"
set yrange [* < 1 : 2 < *]
plot \
    "lambda.csv" using (x(1)):(y(1)):"low":"high" with yerrorlines linestyle look(1, "lower bound") title "halperin", \
    "lambda.csv" using (x(2)):(y(2)):"low":"high" with yerrorlines linestyle look(2, "lower bound") title "hierarchy", \
    $blank using (1):(1) with lines

set ylabel "probability in Case II"
set yrange [-0.05:1.05]
plot \
    "lambda.csv" using (x(1)):(of("G2 group is covered")):"low":"high" with yerrorlines linestyle 1 title "G2 covered", \
    "lambda.csv" using (x(2)):(of("Janson’s bound")):"low":"high" with yerrorlines linestyle 2 title "Janson’s bound", \
    "lambda.csv" using (x(3)):(of("group is in G2")):"low":"high" with yerrorlines linestyle 3 title "group is in G2", \
    $blank using (1):(1) with lines
unset multiplot
