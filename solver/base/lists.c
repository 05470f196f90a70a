#include "base/lists.h"

#include <string.h>

/* Leaves start[key + 1] at the beginning of list `key`; filling the list moves it to the end. */
static cs_lists with_room_for(cs_arena *arena, int32_t list_count, int32_t item_count,
                              const int32_t *keys) {
    const cs_lists lists = {list_count, CS_NEW(arena, int32_t, (int64_t)list_count + 2),
                            CS_NEW(arena, int32_t, item_count)};
    for (int32_t i = 0; i < item_count; i++) {
        lists.start[keys[i] + 2]++;
    }
    for (int32_t list = 1; list <= list_count; list++) {
        lists.start[list + 1] += lists.start[list];
    }
    return lists;
}

cs_lists cs_lists_by_key(cs_arena *arena, int32_t list_count, int32_t item_count,
                         const int32_t *keys, const int32_t *values) {
    const cs_lists lists = with_room_for(arena, list_count, item_count, keys);
    for (int32_t i = 0; i < item_count; i++) {
        lists.items[lists.start[keys[i] + 1]++] = values == NULL ? i : values[i];
    }
    return lists;
}

cs_lists cs_lists_transpose(cs_arena *arena, const cs_lists *lists, int32_t item_range) {
    const cs_lists result = with_room_for(arena, item_range, cs_lists_total(lists), lists->items);
    for (int32_t list = 0; list < lists->count; list++) {
        for (int32_t i = lists->start[list]; i < lists->start[list + 1]; i++) {
            result.items[result.start[lists->items[i] + 1]++] = list;
        }
    }
    return result;
}

/* Transposing twice sorts each list. */
cs_lists cs_lists_renamed(cs_arena *arena, const cs_lists *lists, const int32_t *name,
                          int32_t name_range) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_lists unsorted = *lists;
    unsorted.items = CS_NEW(scratch, int32_t, cs_lists_total(lists));
    for (int32_t i = 0; i < cs_lists_total(lists); i++) {
        unsorted.items[i] = name[lists->items[i]];
    }
    const cs_lists transposed = cs_lists_transpose(scratch, &unsorted, name_range);
    const cs_lists sorted = cs_lists_transpose(arena, &transposed, lists->count);
    cs_arena_free(scratch);
    return sorted;
}

static uint64_t hash_of(const cs_lists *lists, const int32_t *tags, int32_t list) {
    uint64_t hash = tags == NULL ? 0 : (uint64_t)tags[list] << 32;
    for (int32_t i = lists->start[list]; i < lists->start[list + 1]; i++) {
        hash = (hash + (uint32_t)lists->items[i] + 1) * UINT64_C(0x9e3779b97f4a7c15);
        hash ^= hash >> 29;
    }
    return hash;
}

static bool are_equal(const cs_lists *lists, const int32_t *tags, int32_t a, int32_t b) {
    const int32_t size = cs_list_size(lists, a);
    return size == cs_list_size(lists, b) && (tags == NULL || tags[a] == tags[b]) &&
           memcmp(lists->items + lists->start[a], lists->items + lists->start[b],
                  (size_t)size * sizeof(int32_t)) == 0;
}

int32_t *cs_lists_first_equal(cs_arena *arena, const cs_lists *lists, const int32_t *tags) {
    const uint64_t slots = 2 * (uint64_t)lists->count + 1;
    int32_t *const table = cs_filled(cs_arena_new(arena), (int64_t)slots, CS_NONE);
    int32_t *const first = CS_NEW(arena, int32_t, lists->count);
    for (int32_t list = 0; list < lists->count; list++) {
        first[list] = list;
        if (cs_list_size(lists, list) > 0) {
            uint64_t slot = hash_of(lists, tags, list) % slots;
            while (table[slot] != CS_NONE && !are_equal(lists, tags, table[slot], list)) {
                slot = (slot + 1) % slots;
            }
            table[slot] = table[slot] == CS_NONE ? list : table[slot];
            first[list] = table[slot];
        }
    }
    cs_arena_free(cs_arena_of(table));
    return first;
}
