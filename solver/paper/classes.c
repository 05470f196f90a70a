#include "paper/classes.h"

#include <math.h>

double cs_lambda(double factor, int32_t largest_group) {
    return fmax(CS_CASE_I_SCALING, factor * log2(fmax(1, largest_group)));
}

/* The paper's (share, scaling)-covered. Both tests allow the same slack, so G3's members between
 * 1/lambda and 1/4 still get more than a quarter of the requirement; and it is far below one
 * member, so G1 still has half of it. */
static bool is_covered(const cs_tree *tree, const cs_fractional *lp, int32_t group, double share,
                       double scaling) {
    const double requirement = tree->requirement[group];
    const double slack = fmin(1e-7 * requirement, 0.01);
    double heavy_flow = 0;
    for (int32_t i = tree->groups.start[group]; i < tree->groups.start[group + 1]; i++) {
        heavy_flow += cs_scales_to_one(lp->flow[i], scaling) ? lp->flow[i] : 0;
    }
    return heavy_flow >= share * requirement - slack;
}

cs_class cs_classify(const cs_tree *tree, const cs_fractional *lp, int32_t group, double lambda) {
    if (is_covered(tree, lp, group, 0.5, CS_CASE_I_SCALING)) {
        return CS_G1;
    }
    return is_covered(tree, lp, group, 0.75, lambda) ? CS_G3 : CS_G2;
}
