figure = "ratio"
panels = {{panels}}
lines = {{lines}}  # in the typical panel
aspect = 0.72 * panels
key_lines = panels * lines / 3.0
load "style.gp"

of(name) = strcol("series") eq name && column("panel") == 2 ? column("mean") : NaN
y(entry) = column("entry") == entry ? column("mean") : NaN
in_case_ii(entry) = column("case_ii") > 0.5 ? y(entry) : NaN
has_worst = panels == 2 || lines == 0

set multiplot layout panels, 1
set lmargin 6.5
set bmargin 3.5
set xlabel "x = (1 + log k)(1 + log K)"
set xrange [0:*]

if (has_worst) {
    set key title "{{heading 2}}"
    set ylabel "cost of gs / {{note 2}}"
    set yrange [0:*]
    plot \
        "ratio.csv" using "x":(of("domino")) with points linestyle 1 title "domino", \
        "ratio.csv" using "x":(of("domino in Case I")) with points linestyle 102 title "its Case I", \
        "ratio.csv" using "x":(of("domino in Case II")) with points linestyle 3 pointtype 1 title "its Case II", \
        "ratio.csv" using "x":(of("fit")) with lines linestyle 1 linewidth 1 title "{{fit}}", \
        "ratio.csv" using "x":(of("staircase")) with linespoints linestyle 4 title "staircase", \
        "ratio.csv" using "x":(of("cascade")) with points linestyle 5 title "cascade", \
        "ratio.csv" using "x":(column("panel") == 2 ? column("to_best") : NaN):(0):(column("mean") - column("to_best")) with vectors nohead linestyle 100, \
        $blank using (2):(1) with lines
}

if (lines > 0) {
    set key title "{{heading 1}}"
    set xlabel "x = (1 + log k)(1 + log K), as k grows"
    set ylabel "cost of gs / {{note 1}}"
    set label "filled: mostly Case II\nbar: from best tree\nto lower bound" at graph 0.02, 0.95
    set logscale xy 2
    set xrange [1:*] noextend
    set yrange [0.93 : 2 < *] noextend
    set offsets 0, graph 0.03, graph 0.04, 0
    plot \
        "ratio.csv" using "x":(y({{entry}})):"to_best":"mean" with yerrorlines linestyle 100 + {{style}} linewidth 1 title "{{series 1}}", "" using "x":(in_case_ii({{entry}})) with points linestyle {{style}}, \
        $blank using (2):(1) with lines
}
unset multiplot
