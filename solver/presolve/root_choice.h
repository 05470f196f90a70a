/* Dual ascent (Wong, 1984) from a random group as the root, and what it says about each edge. */
#ifndef CS_PRESOLVE_ROOT_CHOICE_H
#define CS_PRESOLVE_ROOT_CHOICE_H

#include "presolve/incumbent.h"

/* The ascents differ with their roots, so each removes edges that the others leave. */
typedef struct cs_root_choice {
    cs_random random;
    cs_deadline deadline;
} cs_root_choice;

/* Bounds at or above the cutoff may stand for any that are. */
typedef struct cs_edge_bounds {
    double least;    /* on all trees */
    double *through; /* per edge: on the trees that hold it and have only members as leaves */
} cs_edge_bounds;

/* The terminal with the most edges, as a group's index, or groups.count for the root. Moats that
 * swallow such a hub use up its edges at once, so it is the best root. The search starts at
 * `first`, which is also the answer if there is no terminal. */
int32_t cs_busiest_target(const cs_problem *problem, int32_t first);

/* The problem must have a group. */
cs_edge_bounds cs_bound_edges(cs_arena *arena, const cs_problem *problem, cs_root_choice *choice,
                              double cutoff);

/* Looks for a better tree among the edges that the ascents favour. */
void cs_ascend_and_prune(cs_arena *arena, cs_incumbent *best, cs_root_choice *choice);

#endif
