/* The LP as section 4.1 of the paper prints it: the cross-check and the baseline.
 *
 * Column v - 1 is the edge above vertex v, and the private leaves follow in the order of
 * tree->groups.items. Left out are only the rows of (2) that say x >= 0: those of an edge with no
 * member of the group below it, and those of the private leaves themselves. */
#ifndef CS_LP_LITERAL_H
#define CS_LP_LITERAL_H

#include "base/deadline.h"
#include "lp/rows.h"
#include "model/tree.h"

int32_t cs_literal_columns(const cs_tree *tree);

/* Returns false to end the listing. The terms live until it returns. */
typedef bool cs_row_sink(void *data, const cs_term *terms, cs_row row);

/* Lists the rows of (1), (2) and (3); false if the sink ended that. An LP too large to hold fails
 * with CS_ERROR_USAGE before its first row. */
bool cs_literal_rows(cs_arena *arena, const cs_tree *tree, cs_row_sink *sink, void *data);

/* Fills x, to within GLPK's tolerances, and a lower bound. False if the deadline came first. */
bool cs_solve_literal(cs_arena *arena, const cs_tree *tree, cs_deadline deadline, double *x,
                      double *lower_bound);

#endif
