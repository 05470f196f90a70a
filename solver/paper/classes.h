/* Section 4.2: which groups are in G1, G2 and G3. */
#ifndef CS_PAPER_CLASSES_H
#define CS_PAPER_CLASSES_H

#include "lp/lp.h"

#include <math.h>

/* LP values such as 1/4 arrive as 0.24999999. Classifying and rounding share this one test, so a
 * group gets what its class promises. */
static inline bool cs_scales_to_one(double x, double scaling) {
    return x * scaling >= 1 - 1e-7;
}

/* A share of a requirement, less the LP's noise, which is kept far below one member. */
static inline double cs_share_of(double share, int32_t requirement) {
    return share * requirement - fmin(1e-7 * requirement, 0.01);
}

/* For an active group. */
cs_class cs_classify(const cs_tree *tree, const cs_fractional *lp, int32_t group,
                     const cs_constants *constants);

#endif
