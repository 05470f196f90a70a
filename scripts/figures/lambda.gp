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

set ylabel "cost / {{note 1}}"
set yrange [* < 1 : 2 < *]
plot \
    "lambda.csv" using (x({{style}})):(y({{entry}})):"low":"high" with yerrorlines linestyle look({{style}}, "{{divided_by}}") title "{{series 1}}", \
    $blank using (1):(1) with lines

set ylabel "probability in Case II"
set yrange [-0.05:1.05]
plot \
    "lambda.csv" using (x(1)):(of("G2 group is covered")):"low":"high" with yerrorlines linestyle 1 title "G2 covered", \
    "lambda.csv" using (x(2)):(of("Janson’s bound")):"low":"high" with yerrorlines linestyle 2 title "Janson’s bound", \
    "lambda.csv" using (x(3)):(of("group is in G2")):"low":"high" with yerrorlines linestyle 3 title "group is in G2", \
    $blank using (1):(1) with lines
unset multiplot
