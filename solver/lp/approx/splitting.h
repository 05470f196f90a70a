/* The iteration: Douglas-Rachford splitting (ADMM) between conservation and capacity, run in epochs
 * with Halpern's anchor. Its x and prices only approach feasibility, so neither is an answer. */
#ifndef CS_LP_APPROX_SPLITTING_H
#define CS_LP_APPROX_SPLITTING_H

#include "base/deadline.h"
#include "lp/approx/capacity.h"
#include "lp/approx/conservation.h"

typedef struct cs_splitting {
    const cs_flow_forest *forest;
    double *x; /* per vertex; monotone */

    /* Per node. */
    double *price; /* of a unit of flow, at the last epoch's end; negative to keep it at 0 */
    double *asked, *anchor; /* the iterate, now and at the start of the epoch */
    double *granted, *granted_before;
    double *stiffness;
    double *tuning; /* the factor in the stiffness that the epochs adapt */

    double *work; /* per node of one group */
    cs_capacity *capacity;
    cs_conservation *conservation;
} cs_splitting;

cs_splitting cs_splitting_new(cs_arena *arena, const cs_flow_forest *forest);

/* Takes `steps` steps, or fewer at the deadline. `worth` is, per group, a positive guess at its
 * part of the optimum, and sets the step sizes. */
void cs_run_epoch(cs_splitting *state, const double *worth, int64_t steps, cs_deadline deadline);

#endif
