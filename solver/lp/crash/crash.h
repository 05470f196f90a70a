/* A crash basis for GLPK, found by a dual simplex method that knows the tree.
 *
 * The basis is nearly always optimal, but nothing depends on that: the costs here are perturbed,
 * and the search gives up where it loses accuracy or where GLPK's sparse factors would be quicker.
 */
#ifndef CS_LP_CRASH_CRASH_H
#define CS_LP_CRASH_CRASH_H

#include "base/deadline.h"
#include "lp/crash/basis.h"
#include "lp/cuts.h"

/* Pivots a new basis until its x serves every group. False if it gave up or the deadline came. */
bool cs_crash(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator, cs_deadline deadline);

#endif
