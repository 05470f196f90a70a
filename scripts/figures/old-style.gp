# The look of every figure: one column of a paper wide, and readable in grey.
#
# A script sets these and loads this file; covsteiner report writes them from the figure's rows:
#   figure    the output's name, without its extension
#   names     an array with the legend's entries
#   panel_of  an array with the panel of each entry, rising; without it, all are in panel 1
#   notes     an array with a line of text at the first entry of each panel; optional
#   is_empty  1 if there is no data; optional
#
# It then runs `eval panel(p)` before it plots panel p, and ends the plot of entry s with @legend.
# To choose the format: gnuplot -e "format = 'svg'" NAME.gp

if (!exists("format")) { format = "pdf" }
if (!exists("is_empty")) { is_empty = 0 }
if (!exists("panel_of")) {
    array panel_of[|names|]
    do for [s = 1:|names|] { panel_of[s] = 1 }
}

# The entries of panel p are first(p) to last(p). A panel without any is left out.
last(p) = int(sum [entry = 1:|names|] (panel_of[entry] <= p))
first(p) = last(p - 1) + 1
is_shown(p) = first(p) <= last(p)
note(p) = exists("notes") ? notes[first(p)] : ""
panels = panel_of[|names|]

# ---- Layout, in inches. Each panel has its legend above it, clear of the data. ----

width = 3.4
plot_height = panel_of[1] == panels ? 1.9 : 1.4
left_margin = 0.52
right_margin = 0.16  # half of a last tick label of four digits
axis_height = 0.42
row_height = 0.135
letter_width = 0.056
sample_width = 0.3
legend_indent = 0.14

larger(a, b) = a > b ? a : b
longest(s, end) = s > end ? 0 : larger(strlen(names[s]), \
    s == end ? 0 : larger(longest(s + 1, (s + end) / 2), longest((s + end) / 2 + 1, end)))
entry_width(p) = sample_width + 0.05 + letter_width * longest(first(p), last(p))
legend_columns(p) = larger(1, floor((width - legend_indent) / entry_width(p)))
legend_rows(p) = larger(1, ceil(real(last(p) - last(p - 1)) / legend_columns(p)))
head_height(p) = 0.08 + row_height * (legend_rows(p) + (note(p) ne ""))
depth(p) = sum [above = 1:p] (is_shown(above) ? head_height(above) + plot_height + axis_height : 0)
height = depth(panels)

bottom(p) = (height - depth(p) + axis_height) / height
top(p) = bottom(p) + plot_height / height
panel(p) = sprintf("set margins screen %f, screen %f, screen %f, screen %f; ", \
                   left_margin / width, 1 - right_margin / width, bottom(p), top(p)) \
         . sprintf("set label 1 note(%d) at screen %f, screen %f noenhanced; ", p, \
                   legend_indent / width, top(p) + row_height * (legend_rows(p) + 1) / height) \
         . (is_empty ? "set xrange [1:10]; set yrange [1:10]; set format ' '" : "")

# Entries are placed one by one, because gnuplot's own layout differs from format to format.
rank(s) = s - last(panel_of[s] - 1)
legend_column(s) = (rank(s) - 1) % legend_columns(panel_of[s])
legend_row(s) = (rank(s) - 1) / legend_columns(panel_of[s])
legend_x(s) = (legend_indent + sample_width + legend_column(s) * entry_width(panel_of[s])) / width
legend_y(s) = top(panel_of[s]) + row_height * (legend_rows(panel_of[s]) - legend_row(s)) / height
legend = "title names[s] at screen legend_x(s), screen legend_y(s)"

# ---- Formats. The scales make text, lines and points the same size in all three. ----

set encoding utf8
if (format eq "pdf") {
    set terminal pdfcairo size width, height font "DejaVu Sans,7" fontscale 0.75 dashlength 1.4
    point_size = 0.56
}
if (format eq "png") {
    set terminal pngcairo size 300 * width, 300 * height font "DejaVu Sans,7" \
        fontscale 3.125 linewidth 2.1 dashlength 2.1
    point_size = 2.35
}
if (format eq "svg") {
    set terminal svg size 144 * width, 144 * height font "DejaVu Sans,14" background "white"
    point_size = 0.8
}
# covsteiner reads the picture from standard output, to put it in place only when it is whole.
if (!exists("output")) { output = figure . "." . format }
set output output

# ---- Series differ in shape and dashes as well as in colour (Okabe and Ito's palette). ----

array colours = ["#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"]
array shapes = [7, 5, 9, 13, 11, 15]
colour(i) = colours[(i - 1) % |colours| + 1]
filled(i) = shapes[(i - 1) % |shapes| + 1]
hollow(i) = filled(i) - 1

set dashtype 1 solid
set dashtype 2 (8, 4)
set dashtype 3 (2, 3)
set dashtype 4 (9, 3, 2, 3)
set dashtype 5 (4, 3)
set dashtype 6 (16, 4)
set dashtype 7 (9, 3, 2, 3, 2, 3)
dashes(i) = (i - 1) % 7 + 1

# `with linespoints linestyle i` draws the i-th series of a panel; rank(s) is that i for entry s.
do for [i = 1:larger(8, |names|)] {
    set style line i linecolor rgb colour(i) linewidth 1.5 dashtype dashes(i) pointtype filled(i)
}

set pointsize point_size
set errorbars 0
set border 3 back linecolor rgb "#444444"
set tics nomirror out scale 0.5, 0.25
set xtics offset 0, format eq "svg" ? 0.6 : 0.3
set ytics offset 0.5, 0
set xlabel offset 0, format eq "svg" ? 1.3 : 0.7
set ylabel offset format eq "svg" ? 1.7 : 0.9, 0
set grid ytics back linetype 1 linecolor rgb "#e2e2e2" linewidth 0.7
set key Left reverse samplen 2.4 noenhanced noautotitle
set datafile separator comma
set datafile columnheaders
set datafile missing NaN

# ---- Figures that covsteiner report makes from the rows in NAME.csv ----

rows = figure . ".csv"

# `using "x":(of(s, "y"))` takes the rows of entry s.
of(s, name) = column("entry") == s ? column(name) : NaN
each(from, to) = sprintf("for [s = %d:%d] ", from, to)
draw(p, elements) = is_shown(p) ? panel(p) . "; plot " . elements : ""

# Series that meet at one x can stand side by side: this counts from the middle one of the panel.
beside(s) = s - (first(panel_of[s]) + last(panel_of[s])) / 2.0

# ---- Figures of the view `spreads` in samples.sql ----

# Each mean is a point, with a bar from the least value to the most. Its fill tells what a ratio is
# divided by, so a white one below keeps the bar out of it.
# A script may redefine place(s), the x of a point.
place(s) = column("x")
marker(i) = strcol("divided_by") eq "lower bound" ? hollow(i) \
          : strcol("divided_by") eq "published" ? 2 : filled(i)
mean_of = 'rows using (place(s)):(of(s, "mean"))'
bars(from, to) = each(from, to) . mean_of . ':"least":"most" with yerrorbars \
    linecolor rgb colour(rank(s)) linewidth 0.7 pointtype 0, '
dots(from, to) = each(from, to) . mean_of . ' with points linecolor rgb "white" \
    pointtype filled(rank(s)), ' . each(from, to) . mean_of . ':(marker(rank(s))) with points \
    linecolor rgb colour(rank(s)) linewidth 1.3 pointtype variable, '
joins(from, to) = each(from, to) . mean_of . ' with lines linestyle rank(s), '
keys(from, to, style) = each(from, to) . "keyentry with " . style . " linestyle rank(s) " . legend

# Axes that end just past a panel's data, whose extent is in LEAST_* and MOST_*.
extent(p, name, prefix) = sprintf('stats [*:*][*:*] rows using (place(int(column("entry")))): \
    (column("panel") == %d ? column("%s") : NaN) name "%s" nooutput; ', p, name, prefix)
linear_x = 'set xrange [0 : 1.04 * larger(1, MOST_max_x)]; '
log_x = 'set xrange [MOST_min_x / 1.15 : 1.15 * larger(2 * MOST_min_x, MOST_max_x)]; '
ratio_y = 'set ylabel "approximation ratio"; set logscale y 2; set ytics add (1.5, 3, 6); \
    set yrange [(0 < LEAST_min_y && LEAST_min_y < 1 ? LEAST_min_y : 1) / 1.07 \
                : 1.07 * larger(2, MOST_max_y)]; '
fitted(p, axes) = is_empty ? 'LEAST_min_y = MOST_min_x = MOST_max_x = MOST_max_y = 1; ' . axes \
    : is_shown(p) ? extent(p, "least", "LEAST") . extent(p, "most", "MOST") . axes : ""

# `eval means(1, log_x . ratio_y)` draws panel 1; `trends` also joins the means.
means(p, axes) = fitted(p, axes) . draw(p, bars(first(p), last(p)) . dots(first(p), last(p)) \
    . keys(first(p), last(p), "points"))
trends(p, axes) = fitted(p, axes) . draw(p, bars(first(p), last(p)) . joins(first(p), last(p)) \
    . dots(first(p), last(p)) . keys(first(p), last(p), "linespoints"))
