/* Union-find in one array: sets[i] is i's parent, or minus the size of the set that i stands for.
 */
#ifndef CS_BASE_DISJOINT_SETS_H
#define CS_BASE_DISJOINT_SETS_H

#include "base/arena.h"

enum { CS_SINGLETON = -1 };

static inline int32_t *cs_sets_new(cs_arena *arena, int32_t count) {
    return cs_filled(arena, count, CS_SINGLETON);
}

static inline int32_t cs_sets_find(int32_t *sets, int32_t item) {
    while (sets[item] >= 0) {
        const int32_t parent = sets[item];
        if (sets[parent] >= 0) {
            sets[item] = sets[parent];
        }
        item = parent;
    }
    return item;
}

/* False if the two were in one set already. */
static inline bool cs_sets_join(int32_t *sets, int32_t a, int32_t b) {
    a = cs_sets_find(sets, a);
    b = cs_sets_find(sets, b);
    if (a == b) {
        return false;
    }
    const int32_t larger = sets[a] <= sets[b] ? a : b;
    const int32_t smaller = a + b - larger;
    sets[larger] += sets[smaller];
    sets[smaller] = larger;
    return true;
}

#endif
