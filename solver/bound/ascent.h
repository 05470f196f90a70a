/* Wong's dual ascent, for any requirements and with or without a root.
 *
 * A moat is a set of vertices around a sink (see sinks.h). Directed away from any of its vertices,
 * a feasible tree enters every moat that does not hold that vertex. Moats share out the costs of
 * the arcs that enter them, so their widths add up. */
#ifndef CS_BOUND_ASCENT_H
#define CS_BOUND_ASCENT_H

#include "bound/goal.h"

/* Grows moats until they hold all the roots, the effort is spent, or their widths add up to
 * `enough`. Sinks take turns, and a turn lasts until the moat has `growth` times as many arcs:
 * 1 gives the best bounds, and anything more only logarithmically many turns. */
void cs_ascend(cs_arena *arena, const cs_goal *goal, double growth, double enough);

#endif
