#include "report/draw/graph_layout.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { POINTS_PER_INCH = 72, MARGIN = 6, PLACES_ALONG = 9, STEPS_PER_CURVE = 12 };

/* Plain output is in inches, with y upwards. */
static cs_point read_point(char **text, double height) {
    const double x = strtod(*text, text);
    return (cs_point){MARGIN + x * POINTS_PER_INCH,
                      MARGIN + (height - strtod(*text, text)) * POINTS_PER_INCH};
}

/* Reads "v12". */
static int32_t read_vertex(const cs_canvas *canvas, char **text) {
    const long index = strtol(*text + strspn(*text, " v"), text, 10);
    CS_ENSURE(canvas->arena, index >= 0 && index < canvas->labels.count);
    return (int32_t)index;
}

static void read_edge(cs_canvas *canvas, char *text, double height) {
    const int32_t from = read_vertex(canvas, &text);
    const int32_t to = read_vertex(canvas, &text);
    for (cs_line *line = canvas->lines.items; line < canvas->lines.items + canvas->lines.count;
         line++) {
        if (line->from == from && line->to == to && line->points.count == 0) {
            for (long left = strtol(text, &text, 10); left > 0; left--) {
                const cs_point point = read_point(&text, height);
                CS_PUSH(canvas->arena, line->points, point);
                canvas->size =
                    (cs_point){fmax(canvas->size.x, point.x), fmax(canvas->size.y, point.y)};
            }
            return;
        }
    }
}

static cs_point point_on(const cs_line *line, double share) {
    const int32_t curves = line->points.count / 3;
    const int32_t curve = (int32_t)fmin(share * curves, curves - 1);
    const cs_point *const p = line->points.items + 3 * curve;
    const double t = share * curves - curve;
    const double w[] = {(1 - t) * (1 - t) * (1 - t), 3 * t * (1 - t) * (1 - t), 3 * t * t * (1 - t),
                        t * t * t};
    return (cs_point){w[0] * p[0].x + w[1] * p[1].x + w[2] * p[2].x + w[3] * p[3].x,
                      w[0] * p[0].y + w[1] * p[1].y + w[2] * p[2].y + w[3] * p[3].y};
}

/* By the separating axis theorem, for the segment from a to b and the label grown by `reach`. */
static bool segment_meets(cs_point a, cs_point b, const cs_label *label, double reach) {
    const cs_point half = {label->size.x / 2 + reach, label->size.y / 2 + reach};
    const cs_point along = {(b.x - a.x) / 2, (b.y - a.y) / 2};
    const cs_point apart = {a.x + along.x - label->centre.x, a.y + along.y - label->centre.y};
    return fabs(apart.x) < half.x + fabs(along.x) && fabs(apart.y) < half.y + fabs(along.y) &&
           fabs(apart.x * along.y - apart.y * along.x) <=
               half.x * fabs(along.y) + half.y * fabs(along.x);
}

bool cs_is_clear(const cs_canvas *canvas, const cs_label *label) {
    for (const cs_label *other = canvas->labels.items;
         other < canvas->labels.items + canvas->labels.count; other++) {
        if (other != label &&
            2 * fabs(other->centre.x - label->centre.x) < other->size.x + label->size.x &&
            2 * fabs(other->centre.y - label->centre.y) < other->size.y + label->size.y) {
            return false;
        }
    }
    for (int32_t i = 0; i < canvas->lines.count; i++) {
        const cs_line *const line = &canvas->lines.items[i];
        const int32_t steps = line->points.count / 3 * STEPS_PER_CURVE;
        for (int32_t k = 0; k < steps; k++) {
            if (segment_meets(point_on(line, (double)k / steps), point_on(line, (k + 1.0) / steps),
                              label, line->stroke.width / 2)) {
                return false;
            }
        }
    }
    return true;
}

/* Tries both sides of the edge, from its middle outwards. */
static bool place_cost(cs_canvas *canvas, const cs_line *line) {
    cs_label label =
        cs_text_label(line->cost, line->stroke.colour == CS_GREY ? CS_DARK_GREY : CS_BLACK);
    label.size.x += 1;
    for (int32_t i = 0; i < 2 * PLACES_ALONG; i++) {
        const int32_t place = i / 2;
        const int32_t step = place % 2 == 0 ? place / 2 : -(place + 1) / 2;
        const double share = 0.5 + 0.08 * step;
        const cs_point a = point_on(line, share - 0.01);
        const cs_point b = point_on(line, share + 0.01);
        const double length = fmax(hypot(b.x - a.x, b.y - a.y), 1e-9);
        const cs_point normal = {(b.y - a.y) / length, (a.x - b.x) / length};
        const double reach =
            (line->highlighted ? CS_HIGHLIGHT.width : line->stroke.width) / 2 + 0.3;
        const double distance =
            (i % 2 == 0 ? 1 : -1) * (fabs(normal.x) * (label.size.x / 2 + reach) +
                                     fabs(normal.y) * (label.size.y / 2 + reach));
        label.centre = (cs_point){a.x + distance * normal.x, a.y + distance * normal.y};
        if (label.centre.x > label.size.x / 2 && label.centre.y > label.size.y / 2 &&
            cs_is_clear(canvas, &label)) {
            cs_add_label(canvas, label);
            return true;
        }
    }
    return false;
}

cs_canvas cs_apply_layout(const cs_canvas *graph, const char *plain) {
    cs_arena *const arena = graph->arena;
    cs_canvas placed = *graph;
    placed.needs_layout = false;
    double height = 0;
    char *rest = NULL;
    for (char *line = strtok_r(cs_printf(arena, "%s", plain), "\n", &rest); line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        char *text = line + strcspn(line, " ");
        if (strncmp(line, "graph ", strlen("graph ")) == 0) {
            strtod(text, &text); /* the scale */
            placed.size.x = strtod(text, &text) * POINTS_PER_INCH + 2 * MARGIN;
            height = strtod(text, &text);
            placed.size.y = height * POINTS_PER_INCH + MARGIN;
        } else if (strncmp(line, "node ", strlen("node ")) == 0) {
            const int32_t v = read_vertex(&placed, &text);
            placed.labels.items[v].centre = read_point(&text, height);
        } else if (strncmp(line, "edge ", strlen("edge ")) == 0) {
            read_edge(&placed, text, height);
        }
    }
    /* The optimum lies under the other edges, and those under the tree's. */
    const cs_line *const edges = placed.lines.items;
    memset(&placed.lines, 0, sizeof placed.lines);
    for (int32_t layer = 0; layer < 3; layer++) {
        for (int32_t e = 0; e < graph->lines.count; e++) {
            if (edges[e].points.count < 4) {
                cs_fail(arena, CS_ERROR_IO, "Graphviz left out an edge");
            }
            if (layer == 0 && edges[e].highlighted) {
                CS_PUSH(arena, placed.lines, (cs_line){CS_HIGHLIGHT, .points = edges[e].points});
            } else if (layer == (edges[e].stroke.colour == CS_GREY ? 1 : 2)) {
                CS_PUSH(arena, placed.lines, edges[e]);
            }
        }
    }
    for (int32_t e = placed.lines.count - 1; e >= 0; e--) {
        if (placed.lines.items[e].cost != NULL && !place_cost(&placed, &placed.lines.items[e])) {
            cs_explain(&placed, (cs_key_entry){.meaning = "Costs that have no room are left out."});
        }
    }
    return placed;
}
