figure = "separation"
panel_rows = {{panels}}
panel_columns = 1
aspect = 0.66 * panel_rows
load "style.gp"

# Series stand a little apart, so that their bars can be told from each other.
x(side) = column("x") * 1.04 ** side
of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN
unproved(value) = strcol("divided_by") eq "optimum" ? NaN : value

set multiplot layout panel_rows, panel_columns
set lmargin 7
set bmargin 3.5
set xlabel "largest requirement K; bars are 95% intervals"
set logscale x 2
set xrange [*:*] noextend
set offsets graph 0.05, graph 0.05, 0, 0
set yrange [0:*]
{{#panel}}

set key title "ambush, {{heading}}"
set ylabel "cost / {{note}}"
plot \
    "separation.csv" using (x(0)):(of({{panel}}, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", "" using (x(0)):(unproved(of({{panel}}, "krs"))) with points linestyle 2 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(0)):(of({{panel}}, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", "" using (x(0)):(unproved(of({{panel}}, "gs"))) with points linestyle 1 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(1)):(of({{panel}}, "krs with crowd")):"low":"high" with yerrorlines linestyle 4 title "krs with crowd", "" using (x(1)):(unproved(of({{panel}}, "krs with crowd"))) with points linestyle 4 linecolor "white" pointsize 0.5, \
    "separation.csv" using (x(-1)):(of({{panel}}, "gs with crowd")):"low":"high" with yerrorlines linestyle 3 title "gs with crowd", "" using (x(-1)):(unproved(of({{panel}}, "gs with crowd"))) with points linestyle 3 linecolor "white" pointsize 0.5, \
    $blank using (1.01 * {{x}}):(1) with lines
{{/panel}}
unset multiplot
