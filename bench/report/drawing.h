/* Running gnuplot on the sources in a folder. */
#ifndef CS_REPORT_DRAWING_H
#define CS_REPORT_DRAWING_H

#include "words.h"

/* Those of `names` that are in `wanted`, a list with commas, or all if that is NULL. Fails for a
 * wanted name that is not among them. */
cs_words cs_choose_figures(cs_arena *arena, cs_words names, const char *wanted);

/* Fails if it is missing or too old. */
void cs_require_gnuplot(cs_arena *arena);

/* Draws NAME.pdf, NAME.png and NAME.svg, and NAME-tex.tex with its NAME-tex.pdf. The same sources
 * give the same bytes. If one fails, none is replaced. Returns the SVG. */
const char *cs_draw_figure(cs_arena *arena, const char *folder, const char *name);

#endif
