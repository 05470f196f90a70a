figure = "separation"
panels = {{panels}}
aspect = 0.58 * panels
load "style.gp"

of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN

set multiplot layout panels, 1
set lmargin 7
set bmargin 3.5
set xlabel "largest requirement K; bars are 95% intervals"
set logscale x 2
set xrange [*:*] noextend
set offsets graph 0.05, graph 0.05, 0, 0
set yrange [0:*]

set key title "ambush, {{heading 1}}"
set ylabel "cost / {{note 1}}"
plot \
    "separation.csv" using "x":(of(1, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", \
    "separation.csv" using "x":(of(1, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", \
    $blank using (1.01 * {{x 1}}):(1) with lines

if (panels > 1) {
    set key title "ambush, {{heading 2}}"
    set ylabel "cost / {{note 2}}"
    plot \
        "separation.csv" using "x":(of(2, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", \
        "separation.csv" using "x":(of(2, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", \
        $blank using (1.01 * {{x 2}}):(1) with lines
}
unset multiplot
