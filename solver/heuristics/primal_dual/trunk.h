/* The tree that a history of moats leaves once the dead branches are pruned: the least one that
 * holds the survivors and, with any vertex of a cluster, the members that lived in that cluster. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_TRUNK_H
#define CS_HEURISTICS_PRIMAL_DUAL_TRUNK_H

#include "heuristics/primal_dual/moats.h"

/* Each start of the order is connected. It has finished every cluster that it entered, and gone on
 * through every dead one, but for the clusters around its last vertex. */
typedef struct cs_trunk {
    cs_indices order;
    int32_t members;
} cs_trunk;

/* The order starts at the leader, which is the root or a survivor. An edge of the history that
 * closes a cycle is ignored. */
cs_trunk cs_trunk_of(cs_arena *arena, const cs_problem *region, cs_indices history, int32_t leader);

#endif
