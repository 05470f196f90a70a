/* Under prices: grows branches, and keeps those that earn more than they cost. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_BRANCHES_H
#define CS_HEURISTICS_LOCAL_SEARCH_BRANCHES_H

#include "heuristics/local_search/search_state.h"

/* Strong pruning: hangs the tree from `top`, and removes each branch that makes a loss. */
void cs_shed(cs_workshop *shop, int32_t top);

/* Grows toward the members near the centre, which lie about `unit` apart. The first one may stay
 * even at a loss, if the net cost may rise to `limit`. */
void cs_sprout(cs_workshop *shop, int32_t centre, double unit, double limit);

#endif
