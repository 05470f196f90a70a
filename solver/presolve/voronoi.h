/* The Voronoi regions of the terminals, over the edges that are not dropped. */
#ifndef CS_PRESOLVE_VORONOI_H
#define CS_PRESOLVE_VORONOI_H

#include "presolve/changes.h"

/* A vertex's shortest path from a terminal. Its edges are CS_NONE at the terminal itself. */
typedef struct cs_nearest {
    double distance;
    int32_t terminal, first_edge, last_edge;
} cs_nearest;

/* Per vertex; NULL if there is no terminal, or at the deadline. */
cs_nearest *cs_voronoi_regions(const cs_changes *changes);

/* The length of the path between two terminals through an edge on the border of their regions. */
static inline double cs_link_length(const cs_nearest *nearest, cs_edge edge) {
    return nearest[edge.u].distance + edge.cost + nearest[edge.v].distance;
}

#endif
