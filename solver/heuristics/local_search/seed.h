/* A new tree under prices. One far too large is grown, and its most profitable subtree is kept.
 * That settles which parts of the graph to use, as no local move can. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_SEED_H
#define CS_HEURISTICS_LOCAL_SEARCH_SEED_H

#include "heuristics/local_search/penalties.h"
#include "heuristics/local_search/search_state.h"

/* Starts from a positive guess at the price of a member, and posts the price at which the subtree
 * has about `excess` more members than are required, as a share. It meets the strict groups. */
void cs_seed(cs_workshop *shop, cs_market *market, double price, double excess);

#endif
