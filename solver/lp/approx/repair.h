/* A feasible solution from any x. */
#ifndef CS_LP_APPROX_REPAIR_H
#define CS_LP_APPROX_REPAIR_H

#include "lp/approx/flow_forest.h"

typedef struct cs_repair cs_repair;

cs_repair *cs_repair_new(cs_arena *arena, const cs_flow_forest *forest);

/* Routes each group's demand through x, raised where it must be. Returns the least monotone
 * solution that carries those flows, which lives until the next call. */
const double *cs_repaired(cs_repair *repair, const double *x);

#endif
