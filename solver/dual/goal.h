/* What the dual methods share: each raises lower bounds on the trees through given roots.
 */
#ifndef CS_DUAL_GOAL_H
#define CS_DUAL_GOAL_H

#include "base/effort.h"
#include "model/problem.h"

typedef struct cs_goal {
    const cs_problem *problem;
    const int32_t *roots;
    int32_t root_count;
    cs_effort *effort;
    double *through; /* per vertex: no feasible tree that holds it costs less */
} cs_goal;

static inline void cs_raise_bound(const cs_goal *goal, int32_t v, double bound) {
    goal->through[v] = bound > goal->through[v] ? bound : goal->through[v];
}

static inline double cs_weakest_bound(const cs_goal *goal) {
    double least = goal->through[goal->roots[0]];
    for (int32_t i = 1; i < goal->root_count; i++) {
        const double bound = goal->through[goal->roots[i]];
        least = bound < least ? bound : least;
    }
    return least;
}

#endif
