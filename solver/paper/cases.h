/* Section 4.2: the two ways to round. Each marks, in `picked`, a subtree that holds the root. */
#ifndef CS_PAPER_CASES_H
#define CS_PAPER_CASES_H

#include "base/random.h"
#include "paper/classes.h"

/* x' = min(scaling x, 1) */
static inline double cs_scaled(double x, double scaling) {
    return cs_scales_to_one(x, scaling) ? 1 : scaling * x;
}

/* Case I: the edges that the scaling takes to 1. */
void cs_round_by_threshold(const cs_tree *tree, const cs_fractional *lp, double scaling,
                           bool *picked);

/* Case II: each edge ends up in the subtree with probability x'. */
void cs_round_at_random(const cs_tree *tree, const cs_fractional *lp, double scaling,
                        cs_random *random, bool *picked);

double cs_picked_cost(const cs_tree *tree, const bool *picked);

#endif
