figure = "grid"
aspect = 0.96
load "style.gp"

set xrange [0.5 : {{columns}} + 0.5]
set yrange [0.5 : {{rows}} + 0.5]
set xlabel "requirement K"
set ylabel "groups k"
set tics scale 0
unset grid
unset border
set key height 1 title "{{note}}\nfrom gs / best tree to gs / lower bound"

# Light enough at its darkest for black text.
set palette defined (0 "#ffffff", 1 "#fdd9a8", 2 "#ee8a3c")
set cbrange [0 : 1 < *]
unset colorbox

digits(value) = sprintf(value < 9.95 ? "%.1f" : "%.0f", value)
bracket(low, high) = digits(low) eq digits(high) ? digits(high) : digits(low) . "–" . digits(high)
star(bought) = bought > 0.5 ? "*" : ""
size(factor) = sprintf(",%g", (format eq "svg" ? 2 : 1) * factor * font_size)
where(flag, place) = column(flag) == 1 ? place : NaN

plot \
    "grid.csv" using "across":"up":(0.5):(0.5):(log(column("mean"))):xticlabels(strcol("max_requirement")):yticlabels(strcol("k")) \
        with boxxyerror linecolor palette fillstyle solid noborder, \
    "grid.csv" using "across":(column("up") - 0.08):(bracket(column("to_best"), column("mean")) . star(column("bought"))) \
        with labels font size(0.85), \
    "grid.csv" using (column("across") - 0.44):(column("case_ii") > 0.5 ? column("up") + 0.3 : NaN):("II") \
        with labels left font size(0.7), \
    "grid.csv" using (column("across") - 0.5):(where("border_left", column("up") - 0.5)):(0):(1) \
        with vectors nohead linestyle 1 linewidth 2.5 title "border of Case II", \
    "grid.csv" using (column("across") - 0.5):(where("border_below", column("up") - 0.5)):(1):(0) \
        with vectors nohead linestyle 1 linewidth 2.5, \
    keyentry with lines linetype nodraw title "* over half bought", \
    $blank using (1):(1) with lines
