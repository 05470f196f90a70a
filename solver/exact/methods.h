/* The exact methods. Each improves the incumbent until it is optimal or the deadline comes. */
#ifndef CS_EXACT_METHODS_H
#define CS_EXACT_METHODS_H

#include "model/tree_kernel.h"
#include "presolve/incumbent.h"

/* For a problem that is a tree: the knapsack where it applies, otherwise branch and cut. */
cs_proof cs_solve_tree(cs_arena *arena, cs_incumbent *best, cs_limits limits);

/* The knapsack alone. It gives up at the first root to which it does not apply. */
cs_proof cs_solve_tree_by_knapsack(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);

/* Dynamic programming over subsets of groups, and about how many steps it would take: infinitely
 * many if its table would be too large. */
cs_proof cs_dreyfus_wagner(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);
double cs_dreyfus_wagner_work(cs_arena *arena, const cs_problem *problem);

/* Dynamic programming over the labels that bounds leave, which gives up after `limits.work`. It
 * suits up to 128 groups that each need one member. */
cs_proof cs_dijkstra_steiner(cs_arena *arena, cs_incumbent *best, cs_limits limits);
bool cs_suits_dijkstra_steiner(const cs_problem *problem);

/* Branch and cut over directed cuts. */
cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits);

/* Whether the kernel has at most one group, and its table of one bit per vertex and unit of
 * requirement is small enough. */
bool cs_knapsack_fits(const cs_kernel *kernel);

/* Per vertex, whether the optimum holds it; NULL if the deadline came first. */
bool *cs_knapsack(cs_arena *arena, const cs_kernel *kernel, cs_deadline deadline);

#endif
