/* Moat growing at one price per member. Each member brings that price to its cluster, and a cluster
 * spends it on growing its moat; the root's never runs out. An edge that the moats fill merges two
 * clusters. Growth ends when one living cluster is left. */
#ifndef CS_HEURISTICS_PRIMAL_DUAL_MOATS_H
#define CS_HEURISTICS_PRIMAL_DUAL_MOATS_H

#include "base/deadline.h"
#include "heuristics/primal_dual/subproblem.h"

/* A history lists events: an edge e that merged two clusters, or CS_DEATH(v) when the cluster of
 * member v first had nothing left. The macro is its own inverse. */
#define CS_DEATH(v) (-1 - (v))

/* Cluster v is vertex v alone, and each merge adds the next. */
typedef struct cs_cluster {
    int32_t parent; /* or CS_NONE */
    double bound;   /* on the feasible trees in it that are in neither of its halves */
} cs_cluster;

typedef struct cs_moats {
    cs_indices history;
    cs_indices survivors; /* the members that never died, but for the root */
    CS_VECTOR(cs_cluster) clusters;
    double outer_bound; /* on the feasible trees in no cluster; a cluster of all has it too */
} cs_moats;

/* Without a root, the group must need two members or more. False if the deadline came first. */
bool cs_grow_moats(cs_arena *arena, const cs_problem *region, double price, cs_deadline deadline,
                   cs_moats *moats);

#endif
