/* The LP to a relative 1e-6, by whichever of three methods promises to be the quickest. */
#ifndef CS_LP_FAST_H
#define CS_LP_FAST_H

#include "base/deadline.h"
#include "model/tree.h"

/* For a core (model/tree_presolve.h). Fills a monotone x and a lower bound. False if the deadline
 * came first; the bound is valid even then. The threads change nothing but the time. */
bool cs_solve_fast(cs_arena *arena, const cs_tree *core, int32_t threads, cs_deadline deadline,
                   double *x, double *lower_bound);

#endif
