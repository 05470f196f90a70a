/* From the edges' values back to the private leaves that the engines project out. */
#ifndef CS_LP_FLOWS_H
#define CS_LP_FLOWS_H

#include "lp/fractional.h"

/* Clips x to [0, 1] and raises each edge to the largest value below it, which loses no flow. */
void cs_make_monotone(const cs_tree *tree, double *x);

/* Given a monotone x that can carry the requirements, fills in `flow`, serving the members with the
 * largest x first. Then lowers x to what these flows need, and sets `value`. */
void cs_recover_flows(cs_arena *arena, const cs_tree *tree, cs_fractional *solution);

#endif
