load "old-style.gp"

set xlabel "(1 + ⌊log k⌋)(1 + log K)"
set xrange [0 : 2 < *]
set yrange [0 : 5 < *]

# The last entry of a panel is the ceiling. It may leave the picture, so that the data can fill it.
ceiling(p) = each(last(p), last(p)) . mean_of . " noautoscale with lines linestyle 1 " . legend
rounds(p) = is_empty ? means(p, "") : draw(p, bars(first(p), last(p) - 1) . dots(first(p), last(p) - 1) \
    . keys(first(p), last(p) - 1, "points") . ", " . ceiling(p))

set multiplot
set ylabel "rounds of the chip game"
eval rounds(1)

set ylabel "Case I iterations of gs"
eval rounds(2)
unset multiplot
