/* Dual ascent, better trees and reductions, each of which helps the others. */
#ifndef CS_PRESOLVE_BOUND_REDUCTIONS_H
#define CS_PRESOLVE_BOUND_REDUCTIONS_H

#include "presolve/incumbent.h"

/* Shrinks a reduction of the incumbent's problem, keeping an optimal tree if one is below the
 * cutoff. False if no such tree is left. */
bool cs_shrink(cs_reduction *reduction, cs_incumbent *best, cs_deadline deadline);

#endif
