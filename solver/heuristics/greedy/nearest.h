/* Shortest paths from a root to the r nearest members of each group. Any feasible tree through the
 * root reaches as far as each of them, so together they cost at most the sum of the r times it. */
#ifndef CS_HEURISTICS_GREEDY_NEAREST_H
#define CS_HEURISTICS_GREEDY_NEAREST_H

#include "base/deadline.h"
#include "model/problem.h"

/* The root whose paths are shortest in total. It tries the roots in turn, until the deadline or for
 * about 10^8 arcs. */
int32_t cs_nearest_root(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                        cs_deadline deadline);

/* The first of the roots from index `first` on that has the r nearest members of each group nearer
 * than `radius`; roots.count if there is none, or at the deadline. */
int32_t cs_next_root_within(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                            int32_t first, double radius, cs_deadline deadline);

/* Per vertex, whether it is on one of the paths. Here a requirement may be 0. */
bool *cs_nearest_paths(cs_arena *arena, const cs_problem *problem, int32_t root);

#endif
