/* Reductions for any requirements, with or without a root. Each round takes near-linear time. */
#ifndef CS_PRESOLVE_REDUCE_H
#define CS_PRESOLVE_REDUCE_H

#include "presolve/reduction.h"

/* Runs the tests that need no bound, for as long as they gain and the deadline allows. */
cs_reduction *cs_reduce(cs_arena *arena, const cs_problem *problem, cs_deadline deadline);
void cs_reduce_further(cs_reduction *reduction, cs_deadline deadline);

/* Turns the terminals that are leaves of every tree below the cutoff, and have edges of one cost,
 * into groups of their neighbours. The cutoff is without the fixed cost. False if that proves that
 * there is no such tree, and the reduction is then of no more use. */
bool cs_group_dear_leaves(cs_reduction *reduction, double cutoff);

#endif
