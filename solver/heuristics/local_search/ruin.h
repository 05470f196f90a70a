/* Takes a tree apart around one place. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_RUIN_H
#define CS_HEURISTICS_LOCAL_SEARCH_RUIN_H

#include "heuristics/local_search/search_state.h"

/* Removes a few key paths near a held vertex, and perhaps small pieces that this cuts off. Fixed
 * vertices stay; without one, nothing may be left. Sets the stumps, and may bar an edge. */
void cs_ruin(cs_workshop *shop, int32_t centre);

/* Removes everything but the root. */
void cs_raze(cs_workshop *shop);

#endif
