/* From a connected set of vertices to a tree. */
#ifndef CS_HEURISTICS_GREEDY_TRIM_H
#define CS_HEURISTICS_GREEDY_TRIM_H

#include "model/problem.h"

/* A minimum spanning tree of the held vertices, by Kruskal's algorithm. */
cs_subtree cs_span(cs_arena *arena, const cs_problem *problem, const bool *held);

/* The tree less the leaves that no requirement needs, most expensive first. It must meet every
 * requirement. */
cs_subtree cs_drop_spare_leaves(cs_arena *arena, const cs_problem *problem, cs_subtree tree);

/* One after the other. */
cs_subtree cs_trim(cs_arena *arena, const cs_problem *problem, const bool *held);

#endif
