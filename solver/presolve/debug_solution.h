/* A debug solution, after HiGHS's HighsDebugSol: a known optimal tree, against which each
 * reduction, bound, cut and fixing of exact is checked. A step that cuts it off fails with
 * CS_ERROR_INTERNAL.
 *
 * A reduction may swap one optimal tree for another, so the tree is followed from each problem to
 * the next, and must cost the same there. */
#ifndef CS_PRESOLVE_DEBUG_SOLUTION_H
#define CS_PRESOLVE_DEBUG_SOLUTION_H

#include "presolve/reduction.h"

/* A solution that has passed cs_verify, as a tree of the problem; NULL if it lies in another
 * component, or is NULL itself. */
const cs_subtree *cs_debug_tree(cs_arena *arena, const cs_problem *problem,
                                const cs_solution *solution);

/* After each change of reduction->problem: brings reduction->known up to date, if there is one. */
void cs_follow_debug_tree(cs_reduction *reduction);

/* The cutoff, or one that spares reduction->known even where the incumbent is as good. */
double cs_debug_cutoff(const cs_reduction *reduction, double cutoff);

#endif
