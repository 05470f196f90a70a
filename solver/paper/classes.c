#include "paper/cases.h"

/* The paper's (share, scaling)-covered. Even a share of 0 takes some flow, so that Case I always
 * gives a group in G1 a member. */
static bool is_covered(const cs_tree *tree, const cs_fractional *lp, int32_t group, double share,
                       double scaling) {
    double heavy_flow = 0;
    for (int32_t i = tree->groups.start[group]; i < tree->groups.start[group + 1]; i++) {
        heavy_flow += cs_scales_to_one(lp->flow[i], scaling) ? lp->flow[i] : 0;
    }
    return heavy_flow > 0 && heavy_flow >= cs_share_of(share, tree->requirement[group]);
}

cs_class cs_classify(const cs_tree *tree, const cs_fractional *lp, int32_t group,
                     const cs_constants *constants) {
    if (is_covered(tree, lp, group, constants->case_i_cover, constants->scaling)) {
        return CS_G1;
    }
    return is_covered(tree, lp, group, constants->case_ii_cover, constants->lambda) ? CS_G3 : CS_G2;
}
