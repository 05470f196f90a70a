/* Solves a relaxation roughly, by the proximal augmented Lagrangian method (Rockafellar, "Augmented
 * Lagrangians and applications of the proximal point algorithm in convex programming", 1976), with
 * coordinate ascent on the dual as in Hildreth's method.
 *
 * Each x_j is its last value less a step times its reduced cost, clipped to [0, 1]. A pass moves
 * each row's multiplier in turn until the row about holds. Any multipliers give a valid bound, a
 * pass takes linear time, and cuts come and go with no basis to repair. */
#ifndef CS_LP_PROXIMAL_H
#define CS_LP_PROXIMAL_H

#include "base/deadline.h"
#include "lp/relaxation.h"

/* What the last round proved: a solution costs at least `bound`, plus the absolute reduced cost of
 * each free column that it does not have at the end which that cost prefers. */
typedef struct cs_pricing {
    double bound;
    double gap; /* set by a caller that knows how far the bound must still rise; otherwise 0 */
    cs_duality duality;
    struct cs_unclipped *unclipped; /* scratch, per column */
} cs_pricing;

cs_pricing cs_pricing_new(cs_arena *arena, const cs_program *program);

/* A round of a few passes. Returns its work. */
int64_t cs_proximal_passes(cs_relaxation *lp, cs_pricing *pricing, cs_deadline deadline);

#endif
