/* Makes a ruined tree whole again, by shortest paths under noisy costs, in a random order. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_RECREATE_H
#define CS_HEURISTICS_LOCAL_SEARCH_RECREATE_H

#include "heuristics/local_search/search_state.h"

/* How the members that are missing are found. */
typedef enum cs_direction {
    CS_INWARD, /* from all members of one group, favouring those that serve other groups too */
    CS_OUTWARD /* from where the forest has changed to the nearest; quicker on a large graph */
} cs_direction;

/* Leaves one pruned tree that meets every requirement. It may give up half way, and return false,
 * once the cost would pass `limit` or time has run out. After cs_raze, nothing else stops it. */
bool cs_recreate(cs_workshop *shop, cs_direction direction, double limit);

#endif
