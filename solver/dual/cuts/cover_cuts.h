/* Knapsack-cover cuts (Carr, Fleischer, Leung and Phillips, "Strengthening integrality gaps for
 * capacitated network design and covering problems", 2000) on a kernel, where column v - 1 says
 * whether the tree holds vertex v.
 *
 * A knapsack-cover set is any members of a group that weigh less than its requirement. The others
 * must supply the residual requirement r', and no subtree can count for more than r' times its top
 * edge. The empty set gives the rows of the paper's LP; the others close its gap of K. */
#ifndef CS_DUAL_CUTS_COVER_CUTS_H
#define CS_DUAL_CUTS_COVER_CUTS_H

#include "lp/program.h"
#include "model/tree_kernel.h"

typedef struct cs_cover_cuts cs_cover_cuts;

cs_cover_cuts *cs_cover_cuts_new(cs_arena *arena, const cs_kernel *kernel);

/* Adds at most one cut for each group whose turn it is. */
void cs_separate_covers(const cs_cover_cuts *cuts, cs_point point, cs_rows *rows);

#endif
