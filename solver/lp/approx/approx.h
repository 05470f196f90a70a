/* The LP to within 1 + epsilon, without the simplex method. */
#ifndef CS_LP_APPROX_APPROX_H
#define CS_LP_APPROX_APPROX_H

#include "base/deadline.h"
#include "model/tree.h"

/* Fills x, one value per vertex, with a solution that can carry every group's requirement and is
 * exactly monotone, and returns a lower bound on the LP's optimum. It stops once the cost of x is
 * within 1 + epsilon of that bound, or at the deadline; both are valid either way. */
double cs_approximate_lp(cs_arena *arena, const cs_tree *tree, double epsilon, cs_deadline deadline,
                         double *x);

#endif
