/* Reductions for any requirements, with or without a root. Each round takes near-linear time. */
#ifndef CS_REDUCE_REDUCE_H
#define CS_REDUCE_REDUCE_H

#include "reduce/reduction.h"

/* Runs the tests that need no bound, for as long as they gain and the deadline allows. */
cs_reduction *cs_reduce(cs_arena *arena, const cs_problem *problem, cs_deadline deadline);
void cs_reduce_further(cs_reduction *reduction, cs_deadline deadline);

#endif
