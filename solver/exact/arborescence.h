/* A tree in a graph, directed away from its root, as columns of a 0-1 program: one per vertex, two
 * per edge, and one per possible root for the arc to it from an artificial source. */
#ifndef CS_EXACT_ARBORESCENCE_H
#define CS_EXACT_ARBORESCENCE_H

#include "exact/program.h"

typedef struct cs_arborescence {
    cs_arena *arena;
    cs_incumbent *best;
    const cs_problem *problem;
    cs_deadline deadline;
    cs_indices roots;
    int32_t *root_column; /* per vertex, or CS_NONE */
} cs_arborescence;

/* The column of `arc`, one of v's, directed towards v or away from it. */
static inline int32_t cs_arc_column(const cs_problem *problem, int32_t v, cs_arc arc, bool inward) {
    return problem->vertex_count + 2 * arc.edge + ((problem->edges[arc.edge].u == v) == inward);
}

/* Adds cuts that x violates: sets of vertices that hold too much for the arcs that enter them. */
void cs_separate_directed_cuts(const cs_arborescence *model, const double *x, cs_relaxation *lp);

#endif
