/* A heuristic for groups that need one member or all, after Polzin and Vahdati Daneshmand. */
#ifndef CS_PRESOLVE_ASCEND_AND_PRUNE_H
#define CS_PRESOLVE_ASCEND_AND_PRUNE_H

#include "presolve/incumbent.h"
#include "presolve/root_choice.h"

/* Guesses at the edges that a better bound would remove, reduces and polishes what is left, and
 * repeats that while the problem shrinks. The best tree's edges are spared, so it is recombined
 * with those that the ascents favour. */
void cs_ascend_and_prune(cs_arena *arena, cs_incumbent *best, cs_root_choice *rooting);

#endif
