/* A solution of the paper's LP. */
#ifndef CS_LP_FRACTIONAL_H
#define CS_LP_FRACTIONAL_H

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
    double lower_bound; /* on any tree's cost; on the LP's optimum, up to rounding */
} cs_fractional;

#endif
