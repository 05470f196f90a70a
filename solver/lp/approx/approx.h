/* The LP to within 1 + epsilon, without the simplex method. */
#ifndef CS_LP_APPROX_APPROX_H
#define CS_LP_APPROX_APPROX_H

#include "base/deadline.h"
#include "lp/approx/flow_forest.h"

/* The best feasible solution and the best bound so far, in the tree's own costs. */
typedef struct cs_bracket {
    double lower, upper;
    double *x;
    cs_flow_forest forest; /* for the methods, with scaled costs */

    cs_arena *arena;
    const double *cost; /* unscaled */
    int exponent;       /* of the scaling */
    struct cs_repair *repair;
    double *worth; /* per group: its part of the last bound, in scaled costs */
} cs_bracket;

/* For a core (model/tree_presolve.h). */
cs_bracket *cs_bracket_new(cs_arena *arena, const cs_tree *core);

/* Makes a feasible solution of any x, and a valid bound of any multipliers, one per flow node. */
void cs_offer_iterate(cs_bracket *bracket, const double *x, const double *multiplier);

static inline bool cs_is_within(const cs_bracket *bracket, double epsilon) {
    return bracket->upper - bracket->lower <= epsilon * bracket->lower;
}

/* Until the bracket is within epsilon, the deadline comes or the gap stops closing. Returns the
 * number of steps. */
int64_t cs_close_by_admm(cs_bracket *bracket, double epsilon, cs_deadline deadline);

/* Fills x, one value per vertex, with a solution that can carry every group's requirement and is
 * exactly monotone, and returns a lower bound on the LP's optimum. It stops once the cost of x is
 * within 1 + epsilon of that bound, or at the deadline; both are valid either way. */
double cs_approximate_lp(cs_arena *arena, const cs_tree *tree, double epsilon, cs_deadline deadline,
                         double *x);

#endif
