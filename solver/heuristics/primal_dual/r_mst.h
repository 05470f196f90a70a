/* Garg's 2-approximation (STOC 2005) for the cheapest tree with r members of one group, rooted or
 * not. garg.h has the proof. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_R_MST_H
#define CS_HEURISTICS_PRIMAL_DUAL_R_MST_H

#include "base/deadline.h"
#include "model/problem.h"

typedef struct cs_r_mst {
    cs_subtree tree;
    double dual;  /* a lower bound, and unless it was stopped at least half of the cost */
    bool stopped; /* the tree may then be greedy's */
} cs_r_mst;

/* The search for the multiplier goes on until its two ends differ by less than the share
 * `precision`, and further if the proof needs it. So that share affects the tree, but not the
 * guarantee. */
cs_r_mst cs_approximate_r_mst(cs_arena *arena, const cs_problem *problem, double precision,
                              cs_deadline deadline);

#endif
