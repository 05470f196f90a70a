/* A set of the items 0..capacity-1 that is changed, listed and sampled in constant time. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_INDEX_SET_H
#define CS_HEURISTICS_LOCAL_SEARCH_INDEX_SET_H

#include "base/arena.h"
#include "base/random.h"

typedef struct cs_index_set {
    int32_t *items;
    int32_t *place; /* per item: 1 + its position, or 0 when it is not in the set */
    int32_t count;
} cs_index_set;

static inline cs_index_set cs_index_set_new(cs_arena *arena, int32_t capacity) {
    return (cs_index_set){CS_NEW(arena, int32_t, capacity), CS_NEW(arena, int32_t, capacity), 0};
}

static inline bool cs_has(const cs_index_set *set, int32_t item) {
    return set->place[item] != 0;
}

/* Takes the item out if it is in the set, and puts it in otherwise. */
static inline void cs_toggle(cs_index_set *set, int32_t item) {
    const int32_t place = set->place[item];
    if (place == 0) {
        set->items[set->count++] = item;
        set->place[item] = set->count;
    } else {
        const int32_t last = set->items[--set->count];
        set->items[place - 1] = last;
        set->place[last] = place;
        set->place[item] = 0;
    }
}

static inline void cs_include(cs_index_set *set, int32_t item) {
    if (!cs_has(set, item)) {
        cs_toggle(set, item);
    }
}

static inline void cs_empty(cs_index_set *set) {
    while (set->count > 0) {
        set->place[set->items[--set->count]] = 0;
    }
}

static inline int32_t cs_any(const cs_index_set *set, cs_random *random) {
    return set->items[cs_random_below(random, set->count)];
}

#endif
