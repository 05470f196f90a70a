/* Reduces a problem, rooted or not, to rooted ones. */
#ifndef CS_MODEL_ROOTS_H
#define CS_MODEL_ROOTS_H

#include "model/tree.h"

/* On any graph, some optimal tree holds one of these: the root, or |g| - r + 1 members of the
 * tightest group. */
cs_indices cs_possible_roots(cs_arena *arena, const cs_problem *problem);

/* Each cs_root_tree(problem, roots.items[i], rank) is feasible, and the problem's optimum is the
 * least of theirs. */
typedef struct cs_roots {
    cs_indices roots;
    const int32_t *rank;
} cs_roots;

/* For a tree: the possible roots or its centroids, recursively, whichever gives fewer vertices. */
cs_roots cs_choose_roots(cs_arena *arena, const cs_problem *problem);

#endif
