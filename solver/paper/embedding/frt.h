/* The random tree embedding of Fakcharoenphol, Rao and Talwar, for the members and the root. */
#ifndef CS_PAPER_EMBEDDING_FRT_H
#define CS_PAPER_EMBEDDING_FRT_H

#include "base/deadline.h"
#include "base/random.h"
#include "model/problem.h"

/* A node of the tree is a cluster, and stands for the vertex at its centre; a leaf stands for one
 * member or the root. Node 0 is the whole, and edge i joins node i + 1 (its v) to its parent (its
 * u).
 *
 * An edge costs the shortest walk from one centre to the other through a point of the child. That
 * is at least their distance, so the tree dominates the graph, and at most the two radii, so FRT's
 * O(log n) expected stretch holds. Chains of clusters that do not split are contracted. */
typedef struct cs_embedding {
    cs_problem tree;
    const int32_t *centre; /* per node: a vertex of the graph */
    const int32_t *leaf;   /* per vertex of the graph: its node, or CS_NONE */
} cs_embedding;

/* The members and the root; vertex 0 if there are none. */
cs_indices cs_embedded_vertices(cs_arena *arena, const cs_problem *problem);

/* NULL if the deadline came first. */
const cs_embedding *cs_embed(cs_arena *arena, const cs_problem *problem, cs_random *random,
                             cs_deadline deadline);

#endif
