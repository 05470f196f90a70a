#include "base/lists.h"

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
