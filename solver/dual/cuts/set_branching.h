/* Chooses where to branch in a graph. Forbidding one vertex gains little, since the tree can pass
 * beside it. So the choice is between a tree that touches a whole ball, and one that does not. */
#ifndef CS_DUAL_CUTS_SET_BRANCHING_H
#define CS_DUAL_CUTS_SET_BRANCHING_H

#include "dual/cuts/directed_cuts.h"

/* Free vertices that x reaches only in part; none if x is nearly whole. */
cs_indices cs_choose_region(cs_arena *arena, const cs_digraph *graph, const double *x,
                            const int8_t *fixing);

#endif
