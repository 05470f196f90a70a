figure = "constants"
panels = {{panels}}
panel_columns = panels > 2 ? 2 : 1
panel_rows = (panels + panel_columns - 1) / panel_columns
aspect = 0.74 * panel_rows / panel_columns
load "style.gp"

of(panel, name) = column("panel") == panel ? column(name) : NaN
digits(value) = sprintf(value < 9.95 ? "%.1f" : "%.0f", value)
small = sprintf(",%g", (format eq "svg" ? 2 : 1) * 0.85 * font_size)

set multiplot layout panel_rows, panel_columns
set lmargin 6
set rmargin 0.5
set tmargin 1.5
set bmargin 2.2
set xrange [0.5 : {{columns}} + 0.5]
set yrange [0.5 : {{rows}} + 0.5]
set tics scale 0 font small
set xtics offset 0, 0.5
set ytics offset 0.7, 0
set xlabel "scaling" offset 0, 1.25 font small
set label "λ" at graph 0, 0.5 offset -4, 0 font small
unset grid
unset border
unset key

# Light enough at its darkest for black text.
set palette defined (0 "#ffffff", 1 "#fdd9a8", 2 "#ee8a3c")
set cbrange [0 : log(6)]
unset colorbox
{{#panel}}

set title "{{family}} / {{note}}" offset -1, -0.9 font small
plot \
    "constants.csv" using (of({{panel}}, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of({{panel}}, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of({{panel}}, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines
{{/panel}}
unset multiplot
