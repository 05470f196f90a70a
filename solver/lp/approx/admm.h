/* The parts of the approximate LP: ADMM, or Douglas-Rachford splitting (Lions and Mercier, 1979),
 * with Halpern's anchor and restarts (Lu and Yang, "Restarted Halpern PDHG for linear programming",
 * 2024). */
#ifndef CS_LP_APPROX_ADMM_H
#define CS_LP_APPROX_ADMM_H

#include "base/deadline.h"
#include "lp/approx/flow_forest.h"

/* The groups' half of a step: the nearest flows that are conserved and meet each demand. Signs and
 * capacities are ignored. */
typedef struct cs_conservation cs_conservation;

cs_conservation *cs_conservation_new(cs_arena *arena, const cs_flow_forest *forest);

/* Sets the metric: moving node i's flow by d costs penalty[i] d^2 / 2. */
void cs_conservation_weigh(cs_conservation *conservation, const double *penalty);

/* Replaces one group's `flow`, indexed within its tree, by the nearest conserved flow. */
void cs_conserve(cs_conservation *conservation, const cs_flow_tree *group, double *flow);

/* The edges' half of a step: how much capacity to buy for the flows that the groups ask for. */
typedef struct cs_capacity cs_capacity;

cs_capacity *cs_capacity_new(cs_arena *arena, const cs_flow_forest *forest);

/* Finds the monotone x in [0, 1] that minimises its cost plus penalty[i] d^2 / 2 for each node
 * that asks for d more than its capacity. `clipped` is `iterate`, cut to between 0 and that
 * capacity.
 */
void cs_fit_capacity(cs_capacity *capacity, const double *penalty, const double *iterate, double *x,
                     double *clipped);

/* The iteration alternates between the two halves, and restarts after each epoch. Its x and
 * multipliers only approach feasibility, so neither is an answer. */
typedef struct cs_splitting {
    const cs_flow_forest *forest;
    double *x; /* per vertex; monotone */

    /* Per node. */
    double *multiplier; /* of a unit of flow, at the last epoch's end; negative to keep it at 0 */
    double *iterate, *anchor; /* the iterate, now and at the start of the epoch */
    double *clipped, *flow_before;
    double *penalty;
    double *tuning; /* the factor in the penalty that the epochs adapt */

    double *work; /* per node of one group */
    cs_capacity *capacity;
    cs_conservation *conservation;
} cs_splitting;

cs_splitting cs_splitting_new(cs_arena *arena, const cs_flow_forest *forest);

/* Takes `steps` steps, or fewer at the deadline. `worth` is, per group, a positive guess at its
 * part of the optimum, and sets the step sizes. */
void cs_run_epoch(cs_splitting *state, const double *worth, int64_t steps, cs_deadline deadline);

/* A feasible solution from any x. */
typedef struct cs_repair cs_repair;

cs_repair *cs_repair_new(cs_arena *arena, const cs_flow_forest *forest);

/* Routes each group's demand through x, raised where it must be. Returns the least monotone
 * solution that carries those flows, which lives until the next call. */
const double *cs_repaired(cs_repair *repair, const double *x);

/* A valid lower bound from any multipliers. Each edge's cost is split among the flow nodes at or
 * below it. A monotone x then costs at least what the groups together pay for their nodes, and no
 * group can pay less than its own one-group LP. */
/* Splits the costs as nearly as they allow by `multiplier`, which is per node and unit of flow.
 * Returns the bound, and puts each group's part of it in `paid`. */
double cs_split_bound(cs_arena *arena, const cs_flow_forest *forest, const double *multiplier,
                      double *paid);

/* Solves each group alone, with `cost` per node. Fills `level` with each node's x, and `paid`. */
void cs_solve_groups_apart(cs_arena *arena, const cs_flow_forest *forest, const double *cost,
                           double *level, double *paid);

#endif
