# Rounds against log k·log K. The rounds of the chip game under each strategy, and the Case I
# iterations of gs in the attempt that gave each run its tree, if it had any. The line is the
# proof's ceiling of 4(1 + ⌊log k⌋)(1 + log K). Points are means, with a bar between the
# quartiles. The longest games take 19% to 27% of the ceiling.

# Run: gnuplot rounds.gp. The next report overwrites this file.
figure = "rounds"
panels = 2
panel_rows = panels
panel_columns = 1
aspect = 0.7 * panels
load "style.gp"

of(panel, name) = column("panel") == panel && strcol("series") eq name ? column("mean") : NaN
y(entry) = column("entry") == entry ? column("mean") : NaN
first_panel = 1

set multiplot layout panel_rows, panel_columns
set lmargin 7
set bmargin 3.5
set xlabel "(1 + ⌊log k⌋)(1 + log K)"
set logscale xy 2
set ytics 4
set xrange [0.9:*] noextend
set yrange [0.8:*] noextend
set offsets 0, graph 0.03, graph 0.03, 0

if (first_panel == 1) {
    set ylabel "rounds of the chip game"
    plot \
        "rounds.csv" using "x":(of(1, "ceiling")) with lines linestyle 1 title "ceiling", \
        "rounds.csv" using "x":(of(1, "longest")) with points linestyle 2 title "longest", \
        "rounds.csv" using "x":(of(1, "paper")) with points linestyle 1 pointtype 1 linewidth 1 title "paper", \
        "rounds.csv" using "x":(of(1, "random")):"low":"high" with yerrorbars linestyle 3 title "random", \
        "rounds.csv" using "x":(of(1, "fastest")) with points linestyle 4 title "fastest", \
        $blank using (2):(1) with lines
}

if (first_panel + panels > 2) {
    set ylabel "Case I iterations of gs"
    plot \
        "rounds.csv" using "x":(of(2, "ceiling")) with lines linestyle 1 title "ceiling", \
        "rounds.csv" using "x":(of(2, "other families")):"low":"high" with yerrorbars linestyle 100 pointtype 2 title "others", \
        "rounds.csv" using "x":(of(2, "staircase")) with points linestyle 4 title "staircase", \
        "rounds.csv" using "x":(of(2, "cascade")) with points linestyle 2 title "cascade", \
        "rounds.csv" using "x":(of(2, "domino")) with points linestyle 3 title "domino", \
        $blank using (2):(1) with lines
}
unset multiplot
