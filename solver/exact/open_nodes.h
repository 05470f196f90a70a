/* The nodes of branch and cut that wait, by their bounds. */
#ifndef CS_EXACT_OPEN_NODES_H
#define CS_EXACT_OPEN_NODES_H

#include "base/pairing_heap.h"
#include "lp/relaxation.h"

typedef struct cs_node {
    double bound;
    int32_t decision;  /* the last one, or CS_NONE */
    cs_relaxation *lp; /* or NULL, to save memory */
    bool is_rebuilt;   /* its relaxation was dropped once, and stays until it is branched on */
} cs_node;

typedef struct cs_open_nodes {
    cs_arena *arena;
    int64_t bytes, most_bytes; /* of the relaxations */
    int32_t count;
    int32_t heap;
    CS_VECTOR(cs_node) nodes; /* all that were ever open; one that has left has no relaxation */
    CS_VECTOR(cs_pairing_node) links;
} cs_open_nodes;

cs_open_nodes cs_open_nodes_new(cs_arena *arena, int64_t most_bytes);

/* Takes over the node's relaxation. Past the limit, those of the nodes with the highest bounds go.
 */
void cs_open_node(cs_open_nodes *open, cs_node node);

/* Infinite if no node is open. */
double cs_least_open_bound(const cs_open_nodes *open);

/* The node with that bound. Its relaxation is the caller's to free. */
cs_node cs_take_node(cs_open_nodes *open);

#endif
