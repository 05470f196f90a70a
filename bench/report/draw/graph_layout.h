/* Graphviz places a graph's vertices and leads its edges around them. */
#ifndef CS_REPORT_DRAW_GRAPH_LAYOUT_H
#define CS_REPORT_DRAW_GRAPH_LAYOUT_H

#include "report/draw/canvas.h"

/* The canvas, which needs a layout, with the one in Graphviz's output `-Tplain` for it. Each cost
 * is then put where no line runs, or left out if there is no such place near its edge. */
cs_canvas cs_apply_layout(const cs_canvas *graph, const char *plain);

/* Whether the label meets no line and no other label. */
bool cs_is_clear(const cs_canvas *canvas, const cs_label *label);

#endif
