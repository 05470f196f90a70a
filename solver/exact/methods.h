/* The exact methods. Each improves the incumbent until it is optimal or the deadline comes. */
#ifndef CS_EXACT_METHODS_H
#define CS_EXACT_METHODS_H

#include "presolve/incumbent.h"

/* For a problem that is a tree: the knapsack where it applies, otherwise branch and cut. */
cs_proof cs_solve_tree(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);

/* The knapsack alone. It gives up at the first root to which it does not apply. */
cs_proof cs_solve_tree_by_knapsack(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);

/* Dynamic programming over subsets of groups, and about how many steps it would take: infinitely
 * many if its table would be too large. */
cs_proof cs_dreyfus_wagner(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);
double cs_dreyfus_wagner_work(cs_arena *arena, const cs_problem *problem);

/* Dynamic programming over the branches that bounds leave, which gives up after `limits.work`. It
 * suits up to 128 groups that each need one member. */
cs_proof cs_dijkstra_steiner(cs_arena *arena, cs_incumbent *best, cs_limits limits);
bool cs_suits_dijkstra_steiner(const cs_problem *problem);

/* Branch and cut over directed cuts. */
cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits);

#endif
