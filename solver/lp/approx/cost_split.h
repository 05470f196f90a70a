/* A valid lower bound from any prices. Each edge's cost is split among the flow nodes at or below
 * it. A monotone x then costs at least what the groups together pay for their nodes, and no group
 * can pay less than its own one-group LP. */
#ifndef CS_LP_APPROX_COST_SPLIT_H
#define CS_LP_APPROX_COST_SPLIT_H

#include "lp/approx/flow_forest.h"

/* Splits the costs as nearly as they allow by `price`, which is per node and unit of flow. Returns
 * the bound, and puts each group's part of it in `paid`. */
double cs_split_bound(cs_arena *arena, const cs_flow_forest *forest, const double *price,
                      double *paid);

/* Solves each group alone, with `cost` per node. Fills `level` with each node's x, and `paid`. */
void cs_solve_groups_apart(cs_arena *arena, const cs_flow_forest *forest, const double *cost,
                           double *level, double *paid);

#endif
