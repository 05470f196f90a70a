#include "heuristics/local_search/prune.h"

static bool is_spare_leaf(const cs_forest *forest, int32_t v) {
    return cs_degree(forest, v) == 1 && !cs_is_needed(forest, v);
}

static void queue_if_spare(cs_workshop *shop, int32_t v) {
    if (is_spare_leaf(&shop->forest, v) && shop->queue.position[v] == CS_NONE) {
        cs_heap_lower(&shop->queue, v, -cs_chain_cost(&shop->forest, v));
    }
}

static void queue_each(cs_workshop *shop, const int32_t *vertices, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        queue_if_spare(shop, vertices[i]);
    }
    shop->meter->work += count;
}

static void strip_queued(cs_workshop *shop) {
    while (shop->queue.count > 0) {
        cs_strip(&shop->forest, cs_heap_pop(&shop->queue).item);
    }
}

void cs_prune(cs_workshop *shop) {
    queue_each(shop, shop->forest.vertices.items, shop->forest.vertices.count);
    strip_queued(shop);
}

void cs_prune_changes(cs_workshop *shop) {
    const cs_forest *const forest = &shop->forest;
    const cs_lists *const groups = &shop->problem->groups;
    const cs_lists *const groups_of = &shop->problem->groups_of;
    int64_t allowance = forest->vertices.count;
    for (int32_t i = 0; i < forest->journal.count; i++) {
        const int32_t v = ~forest->journal.items[i];
        if (v < 0 || !cs_holds(forest, v)) {
            continue;
        }
        queue_if_spare(shop, v);
        for (int32_t j = groups_of->start[v]; j < groups_of->start[v + 1]; j++) {
            const int32_t g = groups_of->items[j];
            if (forest->demands[g].priced || forest->demands[g].surplus <= 0) {
                continue;
            }
            allowance -= cs_list_size(groups, g);
            if (allowance < 0) {
                cs_prune(shop);
                return;
            }
            queue_each(shop, groups->items + groups->start[g], cs_list_size(groups, g));
        }
    }
    queue_each(shop, shop->stumps.items, shop->stumps.count);
    strip_queued(shop);
}
