/* The groups' half of a step: the nearest flows that are conserved and meet each demand. Signs and
 * capacities are ignored. */
#ifndef CS_LP_APPROX_CONSERVATION_H
#define CS_LP_APPROX_CONSERVATION_H

#include "lp/approx/flow_forest.h"

typedef struct cs_conservation cs_conservation;

cs_conservation *cs_conservation_new(cs_arena *arena, const cs_flow_forest *forest);

/* Sets the metric: moving node i's flow by d costs stiffness[i] d^2 / 2. */
void cs_conservation_weigh(cs_conservation *conservation, const double *stiffness);

/* Replaces one group's `flow`, indexed within its tree, by the nearest conserved flow. */
void cs_conserve(cs_conservation *conservation, const cs_flow_tree *group, double *flow);

#endif
