figure = "profile"
panels = {{panels}}
aspect = 0.65 * panels
key_lines = panels * {{solvers}} / 2
load "style.gp"

# Each solver has a line, and a point on some of its steps.
share(entry) = column("entry") == entry ? column("share") : NaN
mark(entry) = int(column(0)) % 8 == 0 || column("factor") == 1 ? share(entry) : NaN

set multiplot layout panels, 1
set xlabel "factor over the best tree of any run"
set logscale x 2
set xtics add (1.5, 3, 6)
set xrange [1 / 1.03 : *] noextend
set ylabel "share of instances"
set yrange [0:1.04]

set key title "{{note 1}}"
plot \
    "profile.csv" using "factor":(share({{entry}})) with steps linestyle {{style}}, "" using "factor":(mark({{entry}})) with points linestyle {{style}} title "{{series 1}}", \
    $blank using (2):(1) with lines

if (panels > 1) {
    set key title "{{note 2}}"
    plot \
        "profile.csv" using "factor":(share({{entry}})) with steps linestyle {{style}}, "" using "factor":(mark({{entry}})) with points linestyle {{style}} title "{{series 2}}", \
        $blank using (2):(1) with lines
}
unset multiplot
