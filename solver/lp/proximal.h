/* Solves a relaxation roughly, by the proximal method of multipliers.
 *
 * Each x_j is its last value less a step times its reduced cost, clipped to [0, 1]. A sweep moves
 * each row's multiplier in turn until the row about holds. Any multipliers give a valid bound, a
 * sweep takes linear time, and cuts come and go with no basis to repair. */
#ifndef CS_LP_PROXIMAL_H
#define CS_LP_PROXIMAL_H

#include "base/deadline.h"
#include "lp/relaxation.h"

/* What the last sweeps proved: a solution costs at least `bound`, plus the absolute reduced cost of
 * each free column that it does not have at the end which that cost prefers. */
typedef struct cs_pricing {
    double bound;
    double *reduced;
    struct cs_aim *aim; /* scratch, per column */
} cs_pricing;

cs_pricing cs_pricing_new(cs_arena *arena, const cs_program *program);

/* A round of a few sweeps. Returns its work. */
int64_t cs_proximal_passes(cs_relaxation *lp, cs_pricing *pricing, cs_deadline deadline);

#endif
