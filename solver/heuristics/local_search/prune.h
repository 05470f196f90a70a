/* Removes the leaves that no requirement needs, dearest chain first. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_PRUNE_H
#define CS_HEURISTICS_LOCAL_SEARCH_PRUNE_H

#include "heuristics/local_search/search_state.h"

void cs_prune(cs_workshop *shop);

/* The same for a tree that had none at its last commit, in time that depends on the changes. */
void cs_prune_changes(cs_workshop *shop);

#endif
