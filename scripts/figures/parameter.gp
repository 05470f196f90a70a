figure = "parameter"
panel_rows = {{panels}}
panel_columns = 1
aspect = 0.65 * panel_rows
key_lines = panel_rows * {{key_lines}}
load "style.gp"

y(entry) = column("entry") == entry ? column("mean") : NaN
unproved(value) = strcol("divided_by") eq "optimum" ? NaN : value
labelled(panel) = column("panel") == panel && column("has_label") == 1 ? column("x") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 7.5
set bmargin 3.8
set xlabel offset 0, 0.4
set xrange [*:*] noextend
set yrange [* < 1 : 1.5 < *]
set offsets graph 0.05, graph 0.05, 0, 0
{{#panel}}

# A smaller white point makes a filled one hollow.
set key title "{{family}}"
set xlabel "{{parameter}}"
set ylabel "cost / {{note}}"
if ({{is_wide}}) { set logscale x 2 } else { unset logscale x }
if ({{is_labelled}}) { set xtics scale 0 format " " } else { set xtics scale 0.5, 0.25 format "%.7g" }
plot \
    "parameter.csv" using "x":(y({{entry}})):"low":"high" with yerrorlines linestyle {{look}} title "{{series}}", "" using "x":(unproved(y({{entry}}))) with points linestyle {{look}} linecolor "white" pointsize 0.5, \
    "parameter.csv" using (labelled({{panel}})):(1):(strcol("value")) with labels offset 0, -1, \
    $blank using ({{x}} + 1e-3 * (1 + abs({{x}}))):(1) with lines
{{/panel}}
unset multiplot
