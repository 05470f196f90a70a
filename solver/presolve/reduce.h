/* Reductions for any requirements, with or without a root. Each round takes near-linear time.
 *
 * Those against a cutoff keep an optimal tree only if one is below it. Their proof is complete if
 * none is, and the reduction is then of no more use. */
#ifndef CS_PRESOLVE_REDUCE_H
#define CS_PRESOLVE_REDUCE_H

#include "presolve/incumbent.h"

/* Runs the tests that need no bound, for as long as they gain and the deadline allows. */
void cs_reduce(cs_reduction *reduction, cs_deadline deadline);

/* Turns the terminals that are leaves of every tree below the cutoff, and have edges of one cost,
 * into groups of their neighbours. The cutoff is without the fixed cost. */
cs_proof cs_undo_group_terminals(cs_reduction *reduction, double cutoff);

/* Bound-based reductions against the incumbent of reduction->original, which they also improve. */
cs_proof cs_reduce_by_dual_ascent(cs_reduction *reduction, cs_incumbent *best,
                                  cs_deadline deadline);

#endif
