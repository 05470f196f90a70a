/* What is left of constraints (1) and (2) once the private leaves are projected out: Benders'
 * feasibility cuts (1962), here by the max-flow min-cut theorem.
 *
 * For a fixed x, the most flow that a group can get below v is the lesser of r x[v] and what v's
 * members and children can take. So x serves the group exactly when every cut holds: r x[v] summed
 * over some disjoint subtrees, plus x summed over the members outside them, is at least r. */
#ifndef CS_LP_CUTS_H
#define CS_LP_CUTS_H

#include "lp/rows.h"
#include "model/tree.h"

typedef struct cs_separator cs_separator;

/* For a core (see model/tree_presolve.h). */
cs_separator *cs_separator_new(cs_arena *arena, const cs_tree *core);

/* If x falls short of serving the group by more than `tolerance` of its requirement, *cut is the
 * tightest cut, whose columns are vertices. Returns its terms, which live until the next call, or
 * NULL. */
const cs_term *cs_find_cut(cs_separator *separator, int32_t group, const double *x,
                           double tolerance, cs_row *cut);

#endif
