/* Lagrangian relaxation of the requirements, with subgradient steps (Held, Wolfe and Crowder,
 * "Validation of subgradient optimization", 1974). Each group's multiplier is paid to its members
 * as a prize. A feasible tree then costs at least what the requirements are worth at those
 * multipliers, less the most profit that any tree can make. */
#ifndef CS_DUAL_LAGRANGIAN_H
#define CS_DUAL_LAGRANGIAN_H

#include "dual/goal.h"

/* It beats dual ascent only where that must choose its demand sets, or a vertex serves several
 * groups.
 */
bool cs_suits_lagrangian(const cs_problem *problem);

/* Gives each vertex the multipliers of its groups, and returns what the requirements are worth. */
double cs_pay_prizes(const cs_problem *problem, const double *multiplier, double *prize);

/* worth - profit, less what rounding may have added. */
double cs_lagrangian_bound(const cs_problem *problem, double worth, double profit);

/* Returns its last multipliers, per group. Gives up early when it stays far below the bounds that
 * are there. */
double *cs_find_multipliers(cs_arena *arena, const cs_goal *goal);

#endif
