/* Case II is the dependent rounding of Garg, Konjevod and Ravi, "A polylogarithmic approximation
 * algorithm for the group Steiner tree problem" (SODA 1998), on the scaled solution. */
#include "paper/cases.h"

void cs_round_by_threshold(const cs_tree *tree, const cs_fractional *lp, double scaling,
                           bool *picked) {
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        picked[v] = cs_scales_to_one(lp->x[v], scaling);
    }
}

/* The paper tosses a coin for every edge and keeps the root's component. Coins below an edge that
 * was not picked change nothing, so they are not tossed. */
void cs_round_at_random(const cs_tree *tree, const cs_fractional *lp, double scaling,
                        cs_random *random, bool *picked) {
    picked[0] = true;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const int32_t parent = tree->parent[v];
        picked[v] = picked[parent] && lp->x[v] > 0 &&
                    cs_random_unit(random) <
                        cs_scaled(lp->x[v], scaling) / cs_scaled(lp->x[parent], scaling);
    }
}

double cs_picked_cost(const cs_tree *tree, const bool *picked) {
    double cost = 0;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        cost += picked[v] ? tree->cost[v] : 0;
    }
    return cost;
}
