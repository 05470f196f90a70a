/* The paper's LP for a residual instance, by whichever engine the options name. */
#ifndef CS_LP_LP_H
#define CS_LP_LP_H

#include "base/deadline.h"
#include "model/options.h"
#include "model/tree.h"

/* A feasible solution. Each (vertex, group) pair has a private leaf of cost 0, and `flow` is the
 * value of that leaf's edge.
 *
 * Exactly, not just within a tolerance: x[0] = 1, 0 <= x[v] <= x[parent[v]], and
 * 0 <= flow <= x[its member]. Each group's flows sum to its requirement, to 1e-6 relative. */
typedef struct cs_fractional {
    double *x;          /* per vertex: the edge to its parent */
    double *flow;       /* parallel to tree->groups.items */
    double value;       /* its cost */
    double lower_bound; /* on the LP's optimum */
} cs_fractional;

/* Solves the residual instances of one attempt in turn, and keeps only the last solution. */
typedef struct cs_lp cs_lp;

cs_lp *cs_lp_new(cs_arena *arena, const cs_options *options);

/* The solution lives until the next call. False if the deadline came before there was one. */
bool cs_lp_solve(cs_lp *lp, const cs_tree *tree, cs_deadline deadline, cs_fractional *solution);

#endif
