figure = "theorem"
panels = {{panels}}
aspect = 0.72 * panels
load "style.gp"

of(panel, name) = column("panel") == panel ? column(name) : NaN
in_case_ii(panel) = column("case_ii") > 0.5 ? of(panel, "mean") : NaN
saturated(panel) = column("bought") > 0.5 ? of(panel, "mean") : NaN

set multiplot layout panels, 1
set lmargin 7
set bmargin 3.5
set logscale xy 2
set xrange [*:*] noextend
set yrange [0.9 : 2 < *] noextend
set offsets graph 0.04, graph 0.04, graph 0.1, 0
set label "dashed: (1 + log N)(1 + log k)" at graph 0.02, 0.96

set key title "{{series 1}}"
set xlabel "groups k"
set ylabel "cost of gs / {{note 1}}"
plot \
    "theorem.csv" using "parameter":(of(1, "x")) with lines linestyle 100 dashtype 2, \
    "theorem.csv" using "parameter":(of(1, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "bracket", \
    "theorem.csv" using "parameter":(of(1, "mean")):"low":"high" with yerrorlines linestyle 101 title "mostly Case I", \
    "theorem.csv" using "parameter":(in_case_ii(1)) with points linestyle 1 title "mostly Case II", \
    "theorem.csv" using "parameter":(saturated(1)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
    $blank using (1.01 * {{parameter 1}}):(1) with lines

if (panels > 1) {
    set key title "{{series 2}}"
    set xlabel "group size N"
    set ylabel "cost of gs / {{note 2}}"
    plot \
        "theorem.csv" using "parameter":(of(2, "x")) with lines linestyle 100 dashtype 2, \
        "theorem.csv" using "parameter":(of(2, "mean")):"to_best" with filledcurves linestyle 2 fillstyle solid 0.25 noborder title "bracket", \
        "theorem.csv" using "parameter":(of(2, "mean")):"low":"high" with yerrorlines linestyle 101 title "mostly Case I", \
        "theorem.csv" using "parameter":(in_case_ii(2)) with points linestyle 1 title "mostly Case II", \
        "theorem.csv" using "parameter":(saturated(2)) with points linestyle 3 pointtype 2 pointsize 2 title "over half bought", \
        $blank using (1.01 * {{parameter 2}}):(1) with lines
}
unset multiplot
