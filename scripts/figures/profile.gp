figure = "profile"
panels = {{panels}}
aspect = 0.65 * panels
key_lines = panels * {{key_lines}}
load "style.gp"

share(entry) = column("entry") == entry ? column("share") : NaN
# There are six shapes, so the next six solvers have them hollow.
look(place) = place <= 6 ? place : 100 + place

set multiplot layout panels, 1
set bmargin 3.5
set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]

set key title "{{note 1}}"
plot \
    "profile.csv" using "factor":(share({{entry}})) with linespoints linestyle look({{style}}) pointnumber 9 title "{{series 1}}", \
    $blank using (2):(1) with lines

if (panels > 1) {
    set key title "{{note 2}}"
    plot \
        "profile.csv" using "factor":(share({{entry}})) with linespoints linestyle look({{style}}) pointnumber 9 title "{{series 2}}", \
        $blank using (2):(1) with lines
}
unset multiplot
