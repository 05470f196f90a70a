/* Janson, "Poisson approximation for large deviations" (1990): Theorem 2.1 of the paper. */
#include "paper/cases.h"

#include <math.h>

cs_janson cs_janson_terms(cs_arena *arena, const cs_tree *tree, const cs_fractional *lp,
                          int32_t group, double lambda) {
    cs_arena *const scratch = cs_arena_new(arena);
    double *const below = CS_NEW(scratch, double, tree->vertex_count);
    for (int32_t i = tree->groups.start[group]; i < tree->groups.start[group + 1]; i++) {
        below[tree->groups.items[i]] = cs_scales_to_one(lp->flow[i], lambda) ? 0 : lp->flow[i];
    }
    cs_janson terms = {0};
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        const int32_t parent = tree->parent[v];
        /* The pairs with one member below v and one elsewhere below the parent meet on its edge. */
        if (parent > 0 && below[v] > 0) {
            const double pairs = 2 * below[v] * below[parent] / lp->x[parent];
            terms.delta += pairs;
            terms.scaled_delta += cs_scales_to_one(lp->x[parent], lambda) ? 0 : lambda * pairs;
        }
        below[parent] += below[v];
    }
    terms.mu = lambda * below[0];
    cs_arena_free(scratch);

    /* The paper's deviation of 1/2 needs r <= mu / 2, which a small lambda does not give. */
    const double deviation = fmax(0, fmin(0.5, 1 - (tree->requirement[group] - 1) / terms.mu));
    terms.bound = -expm1(-deviation * deviation * terms.mu / (2 + terms.scaled_delta / terms.mu));
    return terms;
}
