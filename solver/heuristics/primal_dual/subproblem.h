/* A region is a connected part of a problem with one group, in which the optimum may lie. It is a
 * problem itself, and its input vertices are those of the whole. Its edges, and so each
 * vertex's arcs, ascend by cost. Each has an arena of its own. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_SUBPROBLEM_H
#define CS_HEURISTICS_PRIMAL_DUAL_SUBPROBLEM_H

#include "model/problem.h"

static inline bool cs_is_member(const cs_problem *region, int32_t v) {
    return cs_list_size(&region->groups_of, v) > 0;
}

/* With each cost times `scale`. */
cs_problem *cs_whole_region(cs_arena *arena, const cs_problem *problem, double scale);

/* The regions that the vertices with part[v] = 0, 1, ... count - 1 induce; CS_NONE is in none. */
void cs_split_region(cs_arena *arena, const cs_problem *region, const int32_t *part, int32_t count,
                     cs_problem **regions);

#endif
