/* Makes a ruined tree whole again, by shortest paths under noisy costs, in a random order. */
#ifndef CS_POLISH_RECREATE_H
#define CS_POLISH_RECREATE_H

#include "polish/workshop.h"

/* Leaves one pruned tree that meets every requirement. False, with the work half done, once the
 * cost would pass `limit` or time has run out. */
bool cs_recreate(cs_workshop *shop, double limit);

#endif
