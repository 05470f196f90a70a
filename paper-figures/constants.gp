# Approximation ratio over the scaling and λ. The mean unpolished cost of gs over the value that
# each heading names, on the instances of each family that it ran with most settings. Case I scales
# by the number across, and Case II by the one upwards. The frame marks the paper's setting, with λ
# = 2 log N; darker cells are further from the panel's best. Over the families that are not built to
# be hard, the geometric mean is least, 1.27, at scaling 1 and λ = 1; the paper's setting has 1.96.

# Run: gnuplot constants.gp. The next report overwrites this file.
figure = "constants"
panels = 10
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
set xrange [0.5 : 6 + 0.5]
set yrange [0.5 : 5 + 0.5]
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

set title "group-steiner / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(1, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(1, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(1, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "halperin / bound" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(2, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(2, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(2, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "hierarchy / bound" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(3, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(3, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(3, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "k-mst / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(4, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(4, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(4, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "crowded ambush / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(5, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(5, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(5, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "cascade / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(6, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(6, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(6, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "domino / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(7, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(7, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(7, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "dummy-leaves / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(8, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(8, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(8, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "lp-gap / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(9, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(9, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(9, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines

set title "staircase / optimum" offset -1, -0.9 font small
plot \
    "constants.csv" using (of(10, "across")):"up":(0.5):(0.5):(log(column("over_best"))) with boxxyerror linecolor palette fillstyle solid noborder, \
    "constants.csv" using "across":"up":xticlabels(strcol("scaling")):yticlabels(strcol("lambda")) with lines linetype nodraw, \
    "constants.csv" using (column("is_paper") == 1 ? of(10, "across") : NaN):"up":(0.48):(0.47) with boxxyerror linestyle 1 linewidth 1 fillstyle empty title "the paper's", \
    "constants.csv" using (of(10, "across")):"up":(digits(column("mean"))) with labels font small, \
    $blank using (1):(1) with lines
unset multiplot
