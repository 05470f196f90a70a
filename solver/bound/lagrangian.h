/* Puts a price on each group's requirement and pays it to the members as prizes. A feasible tree
 * then costs at least the price of all requirements less the most profit that any tree can make.
 * Subgradient steps look for the best prices. */
#ifndef CS_BOUND_LAGRANGIAN_H
#define CS_BOUND_LAGRANGIAN_H

#include "bound/goal.h"

/* Gives up early when it stays far below the bounds that are there. */
void cs_price_requirements(cs_arena *arena, const cs_goal *goal);

#endif
