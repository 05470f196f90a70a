/* The LP with the private leaves projected out, solved by cutting planes (Kelley, 1960). */
#ifndef CS_LP_PROJECTED_H
#define CS_LP_PROJECTED_H

#include "base/deadline.h"
#include "model/tree.h"

/* For a core (model/tree_presolve.h). Fills a monotone x and a lower bound; false if the deadline
 * came first.
 */
bool cs_solve_projected(cs_arena *arena, const cs_tree *core, cs_deadline deadline, double *x,
                        double *lower_bound);

#endif
