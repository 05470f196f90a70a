/* Where a tree in a graph can be rooted. */
#ifndef CS_EXACT_POSSIBLE_ROOTS_H
#define CS_EXACT_POSSIBLE_ROOTS_H

#include "model/problem.h"

/* Some optimal tree holds one of these: the root, or |g| - r + 1 members of the tightest group. */
static inline cs_indices cs_possible_roots(cs_arena *arena, const cs_problem *problem) {
    cs_indices roots = {0};
    const int32_t group = cs_tightest_group(problem);
    if (problem->root != CS_NONE || group == CS_NONE) {
        CS_PUSH(arena, roots, problem->root == CS_NONE ? 0 : problem->root);
        return roots;
    }
    const int32_t last = problem->groups.start[group + 1] - problem->requirement[group];
    for (int32_t i = problem->groups.start[group]; i <= last; i++) {
        CS_PUSH(arena, roots, problem->groups.items[i]);
    }
    return roots;
}

#endif
