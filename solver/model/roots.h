/* Reduces a problem on a tree, rooted or not, to rooted trees. */
#ifndef CS_MODEL_ROOTS_H
#define CS_MODEL_ROOTS_H

#include "model/tree.h"

/* Each cs_tree_hang(problem, roots.items[i], rank) is feasible, and the problem's optimum is the
 * least of theirs. */
typedef struct cs_roots {
    cs_indices roots;
    const int32_t *rank;
} cs_roots;

/* The problem's root if it has one. Otherwise the smaller in total size of two families: enough
 * members of the tightest group, or the tree's centroids, recursively. */
cs_roots cs_choose_roots(cs_arena *arena, const cs_problem *problem);

#endif
