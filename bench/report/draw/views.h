/* The pictures that draw makes. */
#ifndef CS_REPORT_DRAW_VIEWS_H
#define CS_REPORT_DRAW_VIEWS_H

#include "report/draw/canvas.h"
#include "report/draw/scene.h"

typedef struct cs_draw_options {
    int32_t max_vertices;
    bool collapse;
    double width; /* that panels fill side by side, in points */
} cs_draw_options;

/* The instance, with the tree coloured by iteration. A general graph comes back needing a layout.
 * `omission` is set to what was left out, or NULL. */
cs_canvas cs_draw_solution(cs_arena *arena, const cs_subject *subject, cs_draw_options options,
                           const char **omission);

/* A panel for each of `count` iterations from index `first`. They must have their residuals. */
cs_canvas cs_draw_iterations(cs_arena *arena, const cs_subject *subject, int32_t first,
                             int32_t count, cs_draw_options options, const char **omission);

#endif
