/* A picture as lines, labels and a key, which DOT and TikZ then only transcribe. Lengths are in
 * points, and y grows downwards. Labels lie above lines. */
#ifndef CS_REPORT_DRAW_CANVAS_H
#define CS_REPORT_DRAW_CANVAS_H

#include "internal.h"

#define CS_FONT_SIZE 6.0
#define CS_LINE_HEIGHT 8.5

typedef struct cs_point {
    double x, y;
} cs_point;

/* 0xRRGGBB. Zero stands for none, so black is almost black. */
typedef uint32_t cs_colour;
enum {
    CS_BLACK = 0x111111,
    CS_WHITE = 0xFFFFFF,
    CS_GREY = 0x9A9A9A,
    CS_DARK_GREY = 0x555555,
    CS_BLUE = 0x0072B2
};

typedef enum cs_dash { CS_SOLID, CS_DASHED, CS_DOTTED } cs_dash;

typedef struct cs_stroke {
    cs_colour colour;
    double width;
    cs_dash dash;
} cs_stroke;

/* Under the edges of the optimum. */
#define CS_HIGHLIGHT ((cs_stroke){0xFFDF70, 6, CS_SOLID})

typedef struct cs_line {
    cs_stroke stroke;
    CS_VECTOR(cs_point) points; /* cubic Bézier curves: a start, and three more for each */
    bool is_edge;
    int32_t from, to; /* the labels of an edge's ends */
    /* For an edge that still needs its layout. The cost may be NULL. */
    const char *cost;
    bool highlighted;
} cs_line;

typedef struct cs_label {
    const char *text, *second_line; /* the second may be NULL */
    cs_colour ink, fill, outline;
    cs_point centre, size;
    bool left_aligned, is_vertex;
} cs_label;

/* Its sample is a stroke, or else a label, or neither. */
typedef struct cs_key_entry {
    const char *meaning;
    cs_stroke stroke;
    cs_label label;
} cs_key_entry;

typedef struct cs_canvas {
    cs_arena *arena;
    CS_VECTOR(cs_line) lines;
    CS_VECTOR(cs_label) labels;
    CS_VECTOR(cs_key_entry) key; /* still to be drawn */
    cs_point size;               /* of all that is drawn, from (0, 0) */
    bool needs_layout;           /* a graph whose places and key are left to Graphviz */
} cs_canvas;

/* At least the width in DejaVu Sans, which is wider than LaTeX's sans serif. */
double cs_text_width(const char *text);

/* A user's name as one short line. */
const char *cs_short_name(cs_arena *arena, const char *name);
const char *cs_short_number(cs_arena *arena, double value);

cs_label cs_text_label(const char *text, cs_colour ink);
cs_label cs_vertex_label(const char *text, bool is_root, bool in_tree);

/* Each returns the new index. A straight line may have any number of corners. */
int32_t cs_add_label(cs_canvas *canvas, cs_label label);
int32_t cs_add_text(cs_canvas *canvas, const char *text, cs_colour ink, cs_point left);
int32_t cs_add_straight(cs_canvas *canvas, cs_stroke stroke, const cs_point *corners,
                        int32_t count);

/* Does nothing if the key has that meaning already. */
void cs_explain(cs_canvas *canvas, cs_key_entry entry);

/* Copies a panel to that place, and joins the keys. */
void cs_place_panel(cs_canvas *canvas, const cs_canvas *panel, cs_point corner);

/* Draws the key below all else, in lines of the picture's width or of a column's. */
void cs_draw_key(cs_canvas *canvas);

void cs_write_dot(const cs_canvas *canvas, FILE *stream);
void cs_write_tikz(const cs_canvas *canvas, FILE *stream);

#endif
