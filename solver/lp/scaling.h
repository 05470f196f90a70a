/* Costs that the simplex method's absolute tolerances cannot misjudge. */
#ifndef CS_LP_SCALING_H
#define CS_LP_SCALING_H

#include "model/tree.h"

/* An LP with these costs has the tree's optimal solutions, and an optimum of at least 1 / K unless
 * it is 0. A lower bound on it, times 2^exponent, is one for the tree. */
typedef struct cs_scaled_costs {
    double *cost;
    int exponent;
} cs_scaled_costs;

cs_scaled_costs cs_scale_costs(cs_arena *arena, const cs_tree *tree);

#endif
