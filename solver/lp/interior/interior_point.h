/* A primal-dual interior-point method for the LP in flow form. */
#ifndef CS_LP_INTERIOR_INTERIOR_POINT_H
#define CS_LP_INTERIOR_INTERIOR_POINT_H

#include "base/deadline.h"
#include "lp/approx/flow_forest.h"

typedef struct cs_interior cs_interior;

/* No step will take more than about `most_work`, in the units of base/effort.h. */
cs_interior *cs_interior_new(cs_arena *arena, const cs_flow_forest *forest, int32_t threads,
                             double most_work);

/* Of the next step; infinite if that is too much. It grows as constraints come into play. */
double cs_interior_work(const cs_interior *method);

/* Returns an estimate of the relative gap, or NAN if it could take no step: at the deadline, for
 * too much work, or for rounding errors. */
double cs_interior_step(cs_interior *method, cs_deadline deadline);

/* Fills x per vertex, and each node's multiplier. Neither need be feasible. */
void cs_interior_solution(const cs_interior *method, double *x, double *multiplier);

#endif
