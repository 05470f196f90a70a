/* The LP of one group, exactly, in O(n log n) and without the simplex method: dynamic programming
 * over convex piecewise linear functions, whose segments merge as in Horn's algorithm for
 * scheduling with tree precedences (1972). */
#ifndef CS_LP_ONE_GROUP_H
#define CS_LP_ONE_GROUP_H

#include "base/arena.h"

/* Vertex 0 is the root, and parent[v] < v. The group has at least `requirement` members. */
typedef struct cs_one_group {
    int32_t vertex_count;
    const int32_t *parent;
    const double *cost;     /* not negative */
    const int32_t *members; /* per vertex: how many sit there, the root included */
    int32_t requirement;    /* positive */
} cs_one_group;

/* Work space for any number of solves, on trees of up to `capacity` vertices. */
typedef struct cs_one_group_solver cs_one_group_solver;

cs_one_group_solver *cs_one_group_solver_new(cs_arena *arena, int32_t capacity);

/* Fills x, exactly monotone and 0 on edges without flow, and returns its cost. Where no vertex has
 * two members, each member's flow is its x. */
double cs_solve_one_group(cs_one_group_solver *solver, const cs_one_group *group, double *x);

#endif
