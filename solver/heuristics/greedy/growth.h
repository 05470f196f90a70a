/* The shortest-path heuristic (Takahashi and Matsuyama 1980) with the greedy rule of set cover:
 * grows a tree by the path with the least cost per unit of requirement that it meets. */
#ifndef CS_HEURISTICS_GREEDY_GROWTH_H
#define CS_HEURISTICS_GREEDY_GROWTH_H

#include "base/deadline.h"
#include "model/problem.h"

typedef struct cs_grown {
    bool *held;   /* per vertex: a connected set that has `start` and meets every requirement */
    int64_t work; /* arcs and memberships looked at */
    bool hurried; /* by the deadline */
} cs_grown;

/* Reads costs from the problem's arcs alone. Keeping paths and densities up to date has a budget
 * linear in the problem's size; past it, or past the deadline, choices rest on older values. */
cs_grown cs_grow(cs_arena *arena, const cs_problem *problem, int32_t start, cs_deadline deadline);

#endif
