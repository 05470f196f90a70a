/* Joins one vertex to the tree several times over, and breaks each cycle where that saves the most.
 * This finds Steiner vertices, and replaces key paths that lie far away along the tree. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_SHORTCUT_H
#define CS_HEURISTICS_LOCAL_SEARCH_SHORTCUT_H

#include "heuristics/local_search/search_state.h"

/* Tries the paths of a few `unit`s from the hub, which need not be held. An exchange is made if it
 * saves something or leaves the net cost within `limit`. Leaves one piece, unpruned, and adds to
 * the stumps. */
void cs_shortcut(cs_workshop *shop, int32_t hub, double unit, double limit);

#endif
