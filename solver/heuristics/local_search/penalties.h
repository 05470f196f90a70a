/* Prices in place of requirements: an augmented Lagrangian. A move then pays for the members that
 * it loses, and need not look for others at the far end of the graph. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_PENALTIES_H
#define CS_HEURISTICS_LOCAL_SEARCH_PENALTIES_H

#include "heuristics/local_search/forest.h"

typedef struct cs_market {
    cs_indices groups; /* those that suit a price */
    double *price;     /* per group */
    double required;   /* by these groups together */
    double even_price; /* the last that all groups had alike */
} cs_market;

/* What prices are to bring about. */
typedef struct cs_terms {
    double excess;   /* the share that each group should hold beyond its requirement */
    double firmness; /* from 0, where earnings fall gently with each member, to 1 */
    double unit;     /* the cost of a typical key path */
} cs_terms;

/* Whether the group needs several members, but not all. */
bool cs_suits_a_price(const cs_problem *problem, int32_t group);

cs_market cs_market_new(cs_arena *arena, const cs_problem *problem);

/* Every member earns `price`, however many are held. */
void cs_post_flat_price(cs_market *market, cs_forest *forest, double price);

/* Moves each price toward where the terms are met, and posts it. */
void cs_post_prices(cs_market *market, cs_forest *forest, cs_terms terms);

/* Between two markets of one problem. */
void cs_copy_prices(cs_market *to, const cs_market *from);

/* Makes every group strict again. */
void cs_close_market(const cs_market *market, cs_forest *forest);

#endif
