/* Puts a price on each group's requirement and pays it to the members as prizes. A feasible tree
 * then costs at least the price of all requirements less the most profit that any tree can make.
 * Subgradient steps look for the best prices. */
#ifndef CS_DUAL_LAGRANGIAN_H
#define CS_DUAL_LAGRANGIAN_H

#include "dual/goal.h"

/* Prices beat dual ascent only where it must choose its sinks, or a vertex serves several groups.
 */
bool cs_suits_prices(const cs_problem *problem);

/* Gives each vertex the prices of its groups, and returns the price of all requirements. */
double cs_pay_prizes(const cs_problem *problem, const double *price, double *prize);

/* Returns its last prices, per group. Gives up early when it stays far below the bounds that are
 * there. */
double *cs_price_requirements(cs_arena *arena, const cs_goal *goal);

#endif
