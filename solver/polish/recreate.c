#include "polish/recreate.h"

#include "polish/prune.h"
#include "polish/ruin.h"

/* An edge seems dearer by up to this share. */
#define NOISE 0.5

/* How often a move starts from a random member, which leads where no nearest one would. */
#define DETOUR_CHANCE 0.3

/* How often a group comes before a piece, while both wait. */
#define GROUP_FIRST_CHANCE 0.5

/* How often growing outward also starts from a sample of the whole forest. */
#define SAMPLE_CHANCE 0.5

enum { SAMPLED_SOURCES = 32, MOST_MEMBERS_INWARD = 2000, SMALL_PIECE = 16 };

/* The most that a path may seem to cost, under noise. */
static double allowance(const cs_workshop *shop, double limit) {
    return (limit - cs_forest_cost(&shop->forest)) * (1 + shop->paths.noise / 2);
}

/* Never lists much more than the smallest piece, however large the others are. */
static void list_small_piece(cs_workshop *shop) {
    const cs_indices stumps = shop->stumps;
    const int32_t first = cs_random_below(&shop->random, stumps.count);
    for (int64_t most = SMALL_PIECE;; most *= 3) {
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

/* Meets every group. */
static bool grow_outward(cs_workshop *shop, double limit) {
    const cs_forest *const forest = &shop->forest;
    cs_forget_sources(&shop->paths);
    for (int32_t i = 0; i < shop->stumps.count; i++) {
        cs_add_source(&shop->paths, shop->stumps.items[i], 1);
    }
    cs_add_new_sources(&shop->paths);
    if (cs_chance(shop, SAMPLE_CHANCE)) {
        cs_sample_sources(&shop->paths, &shop->random, SAMPLED_SOURCES);
    }
    while (forest->unmet.count > 0) {
        if (!cs_reach_group(&shop->paths, CS_NONE, allowance(shop, limit))) {
            return false;
        }
    }
    return true;
}

static bool serve_group(cs_workshop *shop, cs_direction direction, double limit) {
    const int32_t group = cs_any(&shop->forest.unmet, &shop->random);
    const bool inward = direction == CS_INWARD &&
                        cs_list_size(&shop->problem->groups, group) <= MOST_MEMBERS_INWARD;
    return inward ? join_member(shop, group, limit) : grow_outward(shop, limit);
}

bool cs_recreate(cs_workshop *shop, cs_direction direction, double limit) {
    const cs_forest *const forest = &shop->forest;
    cs_new_noise(&shop->paths, &shop->random, NOISE);
    if (forest->vertices.count == 0 ||
        (forest->unmet.count > 0 && cs_chance(shop, DETOUR_CHANCE))) {
        cs_plant(shop, cs_any_member(shop, cs_any(&forest->unmet, &shop->random)));
    }
    while (cs_piece_count(forest) > 1 || forest->unmet.count > 0) {
        const bool serve = cs_piece_count(forest) == 1 ||
                           (forest->unmet.count > 0 && cs_chance(shop, GROUP_FIRST_CHANCE));
        if (!(serve ? serve_group(shop, direction, limit) : join_piece(shop, limit))) {
            return false;
        }
    }
    cs_prune_changes(shop);
    return true;
}
