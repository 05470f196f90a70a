/* Chooses where to branch in a graph. Forbidding one vertex gains little, since the tree can pass
 * beside it. So the choice is between a tree that touches a whole ball, and one that does not. */
#ifndef CS_EXACT_REGIONS_H
#define CS_EXACT_REGIONS_H

#include "exact/directed_cuts.h"

/* Free vertices that x reaches only in part; none if x is nearly whole. */
cs_indices cs_choose_region(cs_arena *arena, const cs_digraph *graph, const double *x,
                            const int8_t *fixing);

#endif
