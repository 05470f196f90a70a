/* The search in one region for the price at which the trunk first has r members. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_MULTIPLIER_SEARCH_H
#define CS_HEURISTICS_PRIMAL_DUAL_MULTIPLIER_SEARCH_H

#include "heuristics/primal_dual/moats.h"

/* What the regions share. */
typedef struct cs_price_search {
    cs_arena *arena;
    double precision;
    cs_deadline deadline;
    cs_indices best; /* the vertices of the cheapest tree so far, in the whole region */
    double cost;     /* infinite until there is one */
} cs_price_search;

/* Whether the best tree is within twice this bound, up to rounding errors. */
static inline bool cs_is_within_twice(const cs_price_search *search, double bound) {
    return search->cost <= 2 * bound * (1 + 1e-7);
}

/* Improves the best tree, and raises `bound`, which is on all trees in the region. Returns moats
 * whose outer bound the best tree is within twice of, or NULL at the deadline or a cost of 0. */
const cs_moats *cs_search_price(cs_arena *arena, cs_price_search *search, const cs_problem *region,
                                double *bound);

#endif
