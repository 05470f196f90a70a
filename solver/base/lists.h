/* Many lists of indices in two arrays: list i is items[start[i]] up to items[start[i + 1]]. */
#ifndef CS_BASE_LISTS_H
#define CS_BASE_LISTS_H

#include "base/arena.h"

typedef struct cs_lists {
    int32_t count;
    int32_t *start;
    int32_t *items;
} cs_lists;

static inline int32_t cs_list_size(const cs_lists *lists, int32_t list) {
    return lists->start[list + 1] - lists->start[list];
}

static inline int32_t cs_lists_total(const cs_lists *lists) {
    return lists->start[lists->count];
}

/* Puts values[i], or i when values is NULL, in list keys[i], keeping their order. */
cs_lists cs_lists_by_key(cs_arena *arena, int32_t list_count, int32_t item_count,
                         const int32_t *keys, const int32_t *values);

/* List j of the result names, ascending, the lists that hold j. */
cs_lists cs_lists_transpose(cs_arena *arena, const cs_lists *lists, int32_t item_range);

/* The same lists with name[j] for each item j, and each list ascending. */
cs_lists cs_lists_renamed(cs_arena *arena, const cs_lists *lists, const int32_t *name,
                          int32_t name_range);

/* Per list, the first list with the same items and, unless `tags` is NULL, the same tag. An empty
 * list equals only itself. */
int32_t *cs_lists_first_equal(cs_arena *arena, const cs_lists *lists, const int32_t *tags);

#endif
