/* Pairing heaps (Fredman, Sedgewick, Sleator and Tarjan 1986), over one array of nodes. A heap is
 * the index of its least node, or CS_NONE when it is empty. Of two equal keys the lower index comes
 * first. */
#ifndef CS_BASE_PAIRING_HEAP_H
#define CS_BASE_PAIRING_HEAP_H

#include "covsteiner.h"

typedef struct cs_pairing_node {
    double key;
    int32_t child, sibling;
} cs_pairing_node;

static inline int32_t cs_pairing_meld(cs_pairing_node *nodes, int32_t a, int32_t b) {
    if (a == CS_NONE || b == CS_NONE) {
        return a == CS_NONE ? b : a;
    }
    const bool a_first = nodes[a].key < nodes[b].key || (nodes[a].key == nodes[b].key && a < b);
    const int32_t top = a_first ? a : b;
    const int32_t other = a_first ? b : a;
    nodes[other].sibling = nodes[top].child;
    nodes[top].child = other;
    return top;
}

static inline int32_t cs_pairing_insert(cs_pairing_node *nodes, int32_t heap, int32_t node,
                                        double key) {
    nodes[node] = (cs_pairing_node){key, CS_NONE, CS_NONE};
    return cs_pairing_meld(nodes, heap, node);
}

/* The heap without its least node. */
static inline int32_t cs_pairing_pop(cs_pairing_node *nodes, int32_t heap) {
    int32_t pairs = CS_NONE;
    for (int32_t first = nodes[heap].child; first != CS_NONE;) {
        const int32_t second = nodes[first].sibling;
        const int32_t next = second == CS_NONE ? CS_NONE : nodes[second].sibling;
        const int32_t pair = cs_pairing_meld(nodes, first, second);
        nodes[pair].sibling = pairs;
        pairs = pair;
        first = next;
    }
    int32_t rest = CS_NONE;
    while (pairs != CS_NONE) {
        const int32_t next = nodes[pairs].sibling;
        rest = cs_pairing_meld(nodes, rest, pairs);
        pairs = next;
    }
    return rest;
}

#endif
