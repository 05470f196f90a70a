figure = "theorem"
panel_rows = {{panels}}
panel_columns = 1
aspect = 0.72 * panel_rows
load "style.gp"

of(panel, name) = column("panel") == panel ? column(name) : NaN
proved(panel) = strcol("divided_by") eq "optimum" ? of(panel, "mean") : NaN
in_case_ii(panel) = column("case_ii") > 0.5 ? of(panel, "mean") : NaN
saturated(panel) = column("bought") > 0.5 ? of(panel, "mean") : NaN

set multiplot layout panel_rows, panel_columns
set lmargin 7
set bmargin 3.5
set logscale xy 2
set xrange [*:*] noextend
set yrange [0.9 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.1, 0
set label "dashed: (1 + log N)(1 + log k)" at graph 0.02, 0.96
{{#panel}}

set key title "{{series}}"
set xlabel {{panel}} == 1 ? "groups k" : "group size N"
set ylabel "cost of gs / {{note}}"
plot \
    "theorem.csv" using "parameter":(of({{panel}}, "x")) with lines linestyle 100 dashtype 2, \
    "theorem.csv" using "parameter":(of({{panel}}, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "to best tree", \
    "theorem.csv" using "parameter":(in_case_ii({{panel}})) with points pointtype 7 pointsize 2.2 linecolor "#fdd9a8" title "mostly Case II", \
    "theorem.csv" using "parameter":(saturated({{panel}})) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    "theorem.csv" using "parameter":(of({{panel}}, "mean")):"low":"high" with yerrorlines linestyle 101 title "no optimum", \
    "theorem.csv" using "parameter":(proved({{panel}})) with points linestyle 1 title "proved optimum", \
    $blank using (1.01 * {{parameter}}):(2) with lines
{{/panel}}
unset multiplot
