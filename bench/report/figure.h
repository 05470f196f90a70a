/* A figure is scripts/figures/NAME.gp, drawn from the rows of NAME.sql.
 *
 * The rows have a column `series`, the legend's text. They may have a column `panel`, from 1, and
 * a column `note`, a line to stand above that panel. They come sorted by panel, with each series in
 * one piece. In NAME.csv a first column, `entry`, numbers the series, so that gnuplot never has to
 * read a user's text from there. */
#ifndef CS_REPORT_FIGURE_H
#define CS_REPORT_FIGURE_H

#include "report/table.h"

/* Writes NAME.csv, NAME.gp and style.gp, from which gnuplot draws the figure on its own. */
void cs_write_figure_sources(cs_arena *arena, const char *folder, const char *name,
                             const cs_table *rows);

/* Draws NAME.pdf, NAME.png and NAME.svg from those files, and returns the SVG. */
const char *cs_draw_figure(cs_arena *arena, const char *folder, const char *name);

#endif
