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

typedef enum cs_crash_status {
    CS_CRASH_UNFINISHED,
    CS_CRASH_FEASIBLE, /* its x serves every group */
    CS_CRASH_GAVE_UP
} cs_crash_status;

typedef struct cs_crash cs_crash;

/* For a new basis. */
cs_crash *cs_crash_new(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator);

/* Pivots until the work of all calls reaches `work`, in the units of base/effort.h. */
cs_crash_status cs_continue_crash(cs_crash *crash, double work, cs_deadline deadline);

#endif
