/* For a group that needs many members: takes far too many, spans them afresh, and keeps the best
 * subtree. This trades whole branches at once, wherever in the tree they are. */
#ifndef CS_POLISH_SWELL_H
#define CS_POLISH_SWELL_H

#include "polish/workshop.h"

/* From a tree that meets every requirement to one that cs_recreate can finish. */
void cs_swell(cs_workshop *shop, int32_t group);

#endif
