/* An indexed 4-ary min-heap of the items 0..capacity-1, with decrease-key. */
#ifndef CS_BASE_HEAP_H
#define CS_BASE_HEAP_H

#include "base/arena.h"

typedef struct cs_heap_entry {
    double key;
    int32_t item;
} cs_heap_entry;

typedef struct cs_heap {
    cs_heap_entry *entries; /* entries[0] is the least */
    int32_t *position;      /* per item; CS_NONE when it is not in the heap */
    int32_t count;
} cs_heap;

cs_heap cs_heap_new(cs_arena *arena, int32_t capacity);

/* Inserts the item, or gives it a key no greater than the one it has. */
void cs_heap_lower(cs_heap *heap, int32_t item, double key);

cs_heap_entry cs_heap_pop(cs_heap *heap);
void cs_heap_clear(cs_heap *heap);

#endif
