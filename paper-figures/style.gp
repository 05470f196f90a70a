# The terminal, size, font and line styles of every figure. A script sets `figure`, its name. It may
# set `aspect`, its height over its width; `key_lines`, the lines of text to add to that height; and
# `panel_rows` and `panel_columns`, which this file then fits to the width.
# `gnuplot NAME.gp` draws the PDF, and `covsteiner redraw .` every format. `covsteiner report` writes
# this file anew, with its --width, --height, --columns and --font.

width = 3.4  # inches
height = 0  # inches; 0 follows the width
side_by_side = 0  # panels in a row; 0 for as many as get 3 inches each
font = "DejaVu Sans"
font_size = 7  # points

if (GPVAL_VERSION < 5.4) {
    exit error sprintf("the figures need gnuplot 5.4 or later, and this is %.1f", GPVAL_VERSION)
}
if (!exists("format")) { format = "pdf" }
if (!exists("aspect")) { aspect = 0.75 }
if (!exists("key_lines")) { key_lines = 0 }
if (exists("panel_rows")) {
    panel_count = panel_rows * panel_columns
    across = side_by_side > 0 ? side_by_side : panel_columns * floor(width < 3 ? 1 : width / 3.0)
    down = ceil(real(panel_count) / across)
    across = ceil(real(panel_count) / down)
    aspect = real(aspect) * down / panel_rows * panel_columns / across
    key_lines = real(key_lines) * down / panel_rows + (down < panel_rows)
    panel_rows = down
    panel_columns = across
}
if (height == 0) { height = aspect * width + key_lines * 1.3 * font_size / 72 }

# Lines and points grow with the text. The other factors make them one size in every format.
scale = font_size / 7.0
set encoding utf8
if (format eq "pdf") {
    set terminal pdfcairo noenhanced size width, height font sprintf("%s,%g", font, font_size) \
        fontscale 0.75 linewidth scale dashlength 1.4 pointscale 0.56 * scale
}
if (format eq "png") {
    set terminal pngcairo noenhanced size 300 * width, 300 * height \
        font sprintf("%s,%g", font, font_size) \
        fontscale 3.125 linewidth 2.1 * scale dashlength 2.1 pointscale 2.35 * scale
}
if (format eq "svg") {
    set terminal svg noenhanced size 144 * width, 144 * height background "white" \
        font sprintf("%s,%g", font, 2 * font_size) linewidth scale
    set pointsize 0.8 * scale
}
if (format eq "tex") {
    set terminal cairolatex pdf size width, height font sprintf(",%g", font_size) \
        fontscale 0.75 linewidth 2 * scale dashlength 1.4 pointscale 0.56 * scale \
        header sprintf('\fontsize{%g}{%g}\selectfont', font_size, 1.2 * font_size)
    set key height 1  # this terminal leaves no room for a key's title
}
# covsteiner names a file of its own, to put the picture in place only when it is whole.
if (!exists("output")) { output = figure . (format eq "tex" ? "-tex." : ".") . format }
set output output

# Line styles 1, 2, … differ in shape and dashes as well as in colour (Okabe and Ito's palette).
# Styles 101, 102, … are the same with hollow points, which only ever mean that no optimum is proved.
# 100 is a grey line for a reference.
array colours = ["#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"]
array shapes = [7, 5, 9, 13, 11, 15]
set dashtype 1 solid
set dashtype 2 (8, 4)
set dashtype 3 (2, 3)
set dashtype 4 (9, 3, 2, 3)
set dashtype 5 (4, 3)
set dashtype 6 (16, 4)
set dashtype 7 (9, 3, 2, 3, 2, 3)
set dashtype 8 (1, 6)
do for [i = 0:98] {
    do for [hollow = 0:1] {
        set style line 1 + i + 100 * hollow linecolor rgb colours[1 + i % 7] linewidth 1.5 \
            dashtype 1 + i % 8 pointtype shapes[1 + i % 6] - hollow
    }
}
set style line 100 linecolor rgb "#888888" linewidth 1 dashtype solid pointtype 0

set errorbars 0 linewidth 0.7 dashtype solid
set border 3 back linecolor rgb "#444444"
set tics nomirror out scale 0.5, 0.25
set format "%.7g"
set xtics offset 0, 0.3
set ytics offset 0.5, 0
set xlabel offset 0, 0.7
set ylabel offset 0.9, 0
set title offset 0, -0.7
set grid ytics back linetype 1 linecolor rgb "#e2e2e2" linewidth 0.7
# gnuplot fits a key to the whole width, so one that began at the left axis could run off the page.
set key above right Left reverse samplen 2.4 noautotitle

# A row whose value is NaN belongs to another series, and does not break the line.
set datafile separator comma
set datafile columnheaders
set datafile missing NaN

# `$blank using (X):(Y) with lines` draws nothing, but keeps the point (X, Y) between the axes. As the
# last line of a plot, it lets any line above it go, and any rows.
$blank << END
blank
0
END
