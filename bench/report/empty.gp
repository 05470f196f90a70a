aspect = 0.2
load "style.gp"

unset border
unset tics
unset grid
set label "No runs for this figure" at screen 0.5, 0.5 center
plot [0:1] [0:1] NaN
