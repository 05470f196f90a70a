#include "base/heap.h"

enum { ARITY = 4 };

cs_heap cs_heap_new(cs_arena *arena, int32_t capacity) {
    return (cs_heap){CS_NEW(arena, cs_heap_entry, capacity), cs_filled(arena, capacity, CS_NONE),
                     0};
}

static void place(cs_heap *heap, int32_t at, cs_heap_entry entry) {
    heap->entries[at] = entry;
    heap->position[entry.item] = at;
}

void cs_heap_lower(cs_heap *heap, int32_t item, double key) {
    int32_t at = heap->position[item] == CS_NONE ? heap->count++ : heap->position[item];
    while (at > 0 && key < heap->entries[(at - 1) / ARITY].key) {
        place(heap, at, heap->entries[(at - 1) / ARITY]);
        at = (at - 1) / ARITY;
    }
    place(heap, at, (cs_heap_entry){key, item});
}

cs_heap_entry cs_heap_pop(cs_heap *heap) {
    const cs_heap_entry least = heap->entries[0];
    const cs_heap_entry last = heap->entries[--heap->count];
    int32_t at = 0;
    for (int32_t first = 1; first < heap->count; first = ARITY * at + 1) {
        const int32_t end = first + ARITY < heap->count ? first + ARITY : heap->count;
        int32_t child = first;
        for (int32_t other = first + 1; other < end; other++) {
            child = heap->entries[other].key < heap->entries[child].key ? other : child;
        }
        if (last.key <= heap->entries[child].key) {
            break;
        }
        place(heap, at, heap->entries[child]);
        at = child;
    }
    place(heap, at, last);
    heap->position[least.item] = CS_NONE;
    return least;
}

void cs_heap_clear(cs_heap *heap) {
    while (heap->count > 0) {
        heap->position[heap->entries[--heap->count].item] = CS_NONE;
    }
}
