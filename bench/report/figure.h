/* A figure's sources: NAME.csv, NAME.gp and style.gp, from which gnuplot draws it on its own. */
#ifndef CS_REPORT_FIGURE_H
#define CS_REPORT_FIGURE_H

#include "report/catalogue.h"
#include "report/table.h"

/* NAME.gp: the caption as its opening comment, then the figure's script filled in from its rows. */
const char *cs_figure_script(cs_arena *arena, const cs_script *figure, const cs_table *rows);

/* NAME.csv has the rows without their column `note`. If they have a column `series`, a first one,
 * `entry`, numbers the series, so that gnuplot need not match a user's text. */
void cs_write_figure_sources(cs_arena *arena, const char *folder, const char *name,
                             const cs_table *rows, const char *script);

/* What is NAN, CS_NONE or NULL stays as it is. */
typedef struct cs_figure_style {
    double width, height; /* inches */
    int32_t columns;      /* of panels */
    const char *font;     /* NAME,SIZE, or either part alone */
} cs_figure_style;

/* The text of style.gp with those values. */
const char *cs_restyle(cs_arena *arena, const cs_resource *style, cs_figure_style wanted);

#endif
