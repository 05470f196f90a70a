# What the paper gains over its predecessor. On ambush the ratio of krs grows with K, and that of gs
# does not. Each panel has one value of c′, the least and then the greatest. At 0 it holds λ at
# 4, so that only the number of iterations can grow. Points are means over the solver's seeds on one
# instance, and bars their 95% intervals (Student's t).

# Run: gnuplot separation.gp. The next report overwrites this file.
figure = "separation"
panels = 2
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

set key title "ambush, λ held at 4"
set ylabel "cost / optimum"
plot \
    "separation.csv" using "x":(of(1, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", \
    "separation.csv" using "x":(of(1, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", \
    $blank using (1.01 * 16):(1) with lines

if (panels > 1) {
    set key title "ambush, λ = 2 log N, from 20 to 28"
    set ylabel "cost / optimum"
    plot \
        "separation.csv" using "x":(of(2, "krs")):"low":"high" with yerrorlines linestyle 2 title "krs", \
        "separation.csv" using "x":(of(2, "gs")):"low":"high" with yerrorlines linestyle 1 title "gs", \
        $blank using (1.01 * 576):(1) with lines
}
unset multiplot
