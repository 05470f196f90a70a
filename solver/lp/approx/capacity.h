/* The edges' half of a step: how much capacity to buy for the flows that the groups ask for. */
#ifndef CS_LP_APPROX_CAPACITY_H
#define CS_LP_APPROX_CAPACITY_H

#include "lp/approx/flow_forest.h"

typedef struct cs_capacity cs_capacity;

cs_capacity *cs_capacity_new(cs_arena *arena, const cs_flow_forest *forest);

/* Finds the monotone x in [0, 1] that minimises its cost plus stiffness[i] d^2 / 2 for each node
 * that asks for d more than its capacity. `granted` is `asked`, cut to between 0 and that capacity.
 */
void cs_buy_capacity(cs_capacity *capacity, const double *stiffness, const double *asked, double *x,
                     double *granted);

#endif
