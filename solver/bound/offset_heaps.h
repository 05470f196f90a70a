/* Mergeable min-heaps over the items 0..capacity-1, each named by its least item. They are pairing
 * heaps that store a key relative to its parent's, so changing the top key moves all with it. */
#ifndef CS_BOUND_OFFSET_HEAPS_H
#define CS_BOUND_OFFSET_HEAPS_H

#include "covsteiner.h"

typedef struct cs_offset_item {
    double key;
    int32_t child, sibling;
} cs_offset_item;

/* Either may be CS_NONE, the empty heap. */
static inline int32_t cs_offset_merge(cs_offset_item *items, int32_t a, int32_t b) {
    if (a == CS_NONE || b == CS_NONE) {
        return a == CS_NONE ? b : a;
    }
    const int32_t top = items[b].key < items[a].key ? b : a;
    const int32_t other = a + b - top;
    items[other].key -= items[top].key;
    items[other].sibling = items[top].child;
    items[top].child = other;
    return top;
}

/* Leaves `top` as a heap of its own, and returns the heap of the others. */
static inline int32_t cs_offset_pop(cs_offset_item *items, int32_t top) {
    int32_t pairs = CS_NONE;
    for (int32_t a = items[top].child; a != CS_NONE;) {
        const int32_t b = items[a].sibling;
        const int32_t next = b == CS_NONE ? CS_NONE : items[b].sibling;
        const int32_t pair = cs_offset_merge(items, a, b);
        items[pair].sibling = pairs;
        pairs = pair;
        a = next;
    }
    int32_t rest = CS_NONE;
    while (pairs != CS_NONE) {
        const int32_t next = items[pairs].sibling;
        rest = cs_offset_merge(items, rest, pairs);
        pairs = next;
    }
    if (rest != CS_NONE) {
        items[rest].key += items[top].key;
    }
    items[top].child = CS_NONE;
    return rest;
}

#endif
