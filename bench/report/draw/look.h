/* The colours, strokes and lettering that the graph and its legend share, as Graphviz reads them.
 */
#ifndef CS_REPORT_DRAW_LOOK_H
#define CS_REPORT_DRAW_LOOK_H

#include "report/draw/scene.h"

typedef struct cs_stroke {
    const char *colour;
    const char *style;
    const char *sample; /* the style, in characters */
} cs_stroke;

/* For an edge of the tree: a colour for its iteration, solid for Case I and dashed for Case II. */
cs_stroke cs_tree_stroke(cs_arena *arena, const cs_subject *subject, int32_t iteration);

const char *cs_group_colour(cs_arena *arena, int32_t group);

/* A user's text, cut to `most` characters, for an HTML-like label. */
const char *cs_label_text(cs_arena *arena, const char *text, int32_t most);

enum { CS_LONGEST_NAME = 24 };

#endif
