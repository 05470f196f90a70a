/* A heuristic for groups that need one member or all, after Polzin and Vahdati Daneshmand. */
#ifndef CS_EXACT_DIVE_H
#define CS_EXACT_DIVE_H

#include "exact/incumbent.h"
#include "exact/rooting.h"

/* Guesses at the edges that a better bound would remove, reduces and polishes what is left, and
 * repeats that while the problem shrinks. The best tree's edges are spared, so it is recombined
 * with those that the ascents favour. */
void cs_dive(cs_arena *arena, cs_incumbent *best, cs_rooting *rooting);

#endif
