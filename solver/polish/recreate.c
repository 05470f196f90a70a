#include "polish/recreate.h"

#include "polish/prune.h"
#include "polish/ruin.h"

#define NOISE 0.5
#define DETOUR_CHANCE 0.3
#define LARGE_GROUP 256
#define SAMPLED_SOURCES 32
#define GROUP_FIRST 0.5

/* The most that a path may seem to cost, under noise. */
static double allowance(const cs_workshop *shop, double limit) {
    return (limit - cs_forest_cost(&shop->forest)) * (1 + shop->paths.noise / 2);
}

/* Never lists much more than the smallest piece, however large the others are. */
static void list_small_piece(cs_workshop *shop) {
    const cs_indices stumps = shop->stumps;
    const int32_t first = cs_random_below(&shop->random, stumps.count);
    for (int64_t most = 16;; most *= 3) {
        for (int32_t i = 0; i < stumps.count; i++) {
            if (cs_list_piece(shop, stumps.items[(first + i) % stumps.count], most)) {
                return;
            }
        }
    }
}

static bool join_piece(cs_workshop *shop, double limit) {
    list_small_piece(shop);
    cs_forget_sources(&shop->paths);
    for (int32_t i = 0; i < shop->seen.count; i++) {
        cs_add_source(&shop->paths, shop->seen.items[i], 1);
    }
    return cs_join_forest(&shop->paths, allowance(shop, limit));
}

/* From the members to the forest, favouring those that serve other unmet groups as well. */
static bool join_member(cs_workshop *shop, int32_t group, double limit) {
    const cs_lists *const groups = &shop->problem->groups;
    cs_weigh_members(shop, group);
    cs_forget_sources(&shop->paths);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        if (!cs_holds(&shop->forest, v)) {
            cs_add_source(&shop->paths, v, shop->weight[group] / shop->gain[v]);
        }
    }
    return cs_join_forest(&shop->paths, allowance(shop, limit));
}

/* From the forest to the members: from where it has changed, and from a sample of the rest. */
static bool grow_to_group(cs_workshop *shop, int32_t group, double limit) {
    const cs_forest *const forest = &shop->forest;
    cs_index_set *const sources = &shop->seen;
    cs_empty(sources);
    for (int32_t i = 0; i < shop->stumps.count; i++) {
        cs_include(sources, shop->stumps.items[i]);
    }
    for (int32_t i = 0; i < forest->journal.count; i++) {
        const int32_t v = ~forest->journal.items[i];
        if (v >= 0 && cs_holds(forest, v)) {
            cs_include(sources, v);
        }
    }
    for (int32_t i = 0; i < SAMPLED_SOURCES && i < forest->vertices.count; i++) {
        cs_include(sources, cs_any(&forest->vertices, &shop->random));
    }
    cs_forget_sources(&shop->paths);
    for (int32_t i = 0; i < sources->count; i++) {
        cs_add_source(&shop->paths, sources->items[i], 1);
    }
    while (forest->surplus[group] < 0) {
        if (!cs_reach_group(&shop->paths, group, allowance(shop, limit))) {
            return false;
        }
    }
    return true;
}

static bool serve_group(cs_workshop *shop, double limit) {
    const int32_t group = cs_any(&shop->forest.unmet, &shop->random);
    const int32_t size = cs_list_size(&shop->problem->groups, group);
    return size > LARGE_GROUP || size == shop->problem->vertex_count
               ? grow_to_group(shop, group, limit)
               : join_member(shop, group, limit);
}

/* A random member of an unmet group becomes a piece, which leads where no nearest member would. */
static void plant_member(cs_workshop *shop) {
    const int32_t v = cs_any_member(shop, cs_any(&shop->forest.unmet, &shop->random));
    if (!cs_holds(&shop->forest, v)) {
        cs_toggle_vertex(&shop->forest, v);
        CS_PUSH(shop->forest.arena, shop->stumps, v);
    }
}

bool cs_recreate(cs_workshop *shop, double limit) {
    const cs_forest *const forest = &shop->forest;
    shop->paths.noise = NOISE * cs_random_unit(&shop->random);
    shop->paths.salt = cs_random_next(&shop->random);
    if (forest->vertices.count == 0 ||
        (forest->unmet.count > 0 && cs_chance(shop, DETOUR_CHANCE))) {
        plant_member(shop);
    }
    while (cs_piece_count(forest) > 1 || forest->unmet.count > 0) {
        const bool serve = cs_piece_count(forest) == 1 ||
                           (forest->unmet.count > 0 && cs_chance(shop, GROUP_FIRST));
        if (!(serve ? serve_group(shop, limit) : join_piece(shop, limit))) {
            return false;
        }
    }
    cs_prune_changes(shop);
    return true;
}
