/* One group on a rooted tree, by dynamic programming over the preorder. */
#ifndef CS_EXACT_TREE_KNAPSACK_H
#define CS_EXACT_TREE_KNAPSACK_H

#include "base/deadline.h"
#include "model/tree_kernel.h"

/* Whether the kernel has at most one group, and its table of one bit per vertex and unit of
 * requirement is small enough. */
bool cs_knapsack_fits(const cs_kernel *kernel);

/* Per vertex, whether the optimum holds it; NULL if the deadline came first. */
bool *cs_knapsack(cs_arena *arena, const cs_kernel *kernel, cs_deadline deadline);

#endif
