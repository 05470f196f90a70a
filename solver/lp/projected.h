/* The LP with the private leaves projected out, solved by cutting planes (Kelley, 1960). */
#ifndef CS_LP_PROJECTED_H
#define CS_LP_PROJECTED_H

#include "lp/crash/crash.h"

typedef struct cs_projected cs_projected;

/* For a core (model/tree_presolve.h). */
cs_projected *cs_projected_new(cs_arena *arena, const cs_tree *core);

/* Optional: does the first part of the solve, up to this much work in all. */
cs_crash_status cs_pivot_until(cs_projected *lp, double work, cs_deadline deadline);

/* Fills a monotone x and a lower bound; false if the deadline came first. */
bool cs_finish_projected(cs_projected *lp, cs_deadline deadline, double *x, double *lower_bound);

#endif
