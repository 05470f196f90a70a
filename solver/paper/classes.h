/* Section 4.2: which groups are in G1, G2 and G3. */
#ifndef CS_PAPER_CLASSES_H
#define CS_PAPER_CLASSES_H

#include "lp/lp.h"

#define CS_CASE_I_SCALING 4.0

/* LP values such as 1/4 arrive as 0.24999999. Classifying and rounding share this one test, so a
 * group gets what its class promises. */
static inline bool cs_scales_to_one(double x, double scaling) {
    return x * scaling >= 1 - 1e-7;
}

/* max(4, c' log N). The argument for G3 needs the 4. */
double cs_lambda(double factor, int32_t largest_group);

/* For an active group. */
cs_class cs_classify(const cs_tree *tree, const cs_fractional *lp, int32_t group, double lambda);

#endif
