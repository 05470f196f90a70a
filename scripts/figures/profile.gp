figure = "profile"
panel_rows = {{panels}}
panel_columns = 1
aspect = 0.65 * panel_rows
key_lines = panel_rows * {{key_lines}}
load "style.gp"

share(entry) = column("entry") == entry ? column("share") : NaN
# After the six filled shapes come +, × and ∗.
shape(place) = (place - 1) % 9 < 6 ? shapes[(place - 1) % 9 + 1] : (place - 1) % 9 - 5

set multiplot layout panel_rows, panel_columns
set bmargin 3.5
set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]
{{#panel}}

set key title "{{note}}"
plot \
    "profile.csv" using "factor":(share({{entry}})) with linespoints linestyle {{style}} pointtype shape({{style}}) pointnumber 9 title "{{series}}", \
    $blank using (2):(1) with lines
{{/panel}}
unset multiplot
