#include "heuristics/local_search/recreate.h"

#include "heuristics/local_search/prune.h"

#include <math.h>

/* How often a move starts from a random member, which leads where no nearest one would. */
#define DETOUR_CHANCE 0.3

/* How often a group comes before a piece, while both wait. */
#define GROUP_FIRST_CHANCE 0.5

/* How often growing outward also starts from a sample of the whole forest. */
#define SAMPLE_CHANCE 0.5

/* The part of the most noise that a path is given credit for. */
#define NOISE_ALLOWED 0.7

enum { SAMPLED_SOURCES = 32, MOST_MEMBERS_INWARD = 2000 };

/* In vertices: how much of each piece is listed at first; and the most, which is heavy-tailed. */
enum { SMALL_PIECE = 2, PIECE_GROWTH = 4, LEAST_LISTED = 8, LISTED_RANGE = 1000 };

/* The most that a path may seem to cost, under noise, if other pieces are to be joined too. */
static double allowance(const cs_workshop *shop, double limit) {
    const int32_t others = cs_piece_count(&shop->forest) - 2;
    const double reserved = others > 0 ? others * shop->paths.cheapest : 0;
    return (limit - cs_net_cost(&shop->forest) - reserved) *
           (1 + shop->paths.noise * NOISE_ALLOWED);
}

static void forget_lost_stumps(cs_workshop *shop) {
    cs_indices *const stumps = &shop->stumps;
    int32_t kept = 0;
    for (int32_t i = 0; i < stumps->count; i++) {
        if (cs_holds(&shop->forest, stumps->items[i])) {
            stumps->items[kept++] = stumps->items[i];
        }
    }
    stumps->count = kept;
}

/* Never lists much more than the smallest piece. If all are large it lists a part of one, near its
 * stump, and returns false: a move then costs the same on a tree of any size. */
static bool list_small_piece(cs_workshop *shop, int32_t enough) {
    const cs_indices stumps = shop->stumps;
    const int32_t first = cs_random_below(&shop->random, stumps.count);
    for (int32_t most = SMALL_PIECE;; most *= PIECE_GROWTH) {
        for (int32_t i = first; i < first + stumps.count; i++) {
            if (cs_list_piece(shop, stumps.items[i < stumps.count ? i : i - stumps.count], most)) {
                return true;
            }
        }
        if (most >= enough) {
            return false;
        }
    }
}

/* What the listed piece earns, less its cost. It hangs from its first vertex. */
static double profit_of_listed(const cs_workshop *shop) {
    const cs_forest *const forest = &shop->forest;
    double profit = cs_worth(forest, shop->seen.items[0]);
    for (int32_t i = 1; i < shop->seen.count; i++) {
        const int32_t v = shop->seen.items[i];
        profit += cs_worth(forest, v) - cs_cost_to_parent(forest, v);
    }
    return profit;
}

/* A piece that is not worth its way to another one is dropped. */
static bool join_piece(cs_workshop *shop, double limit) {
    const bool whole = list_small_piece(
        shop, isinf(limit) ? INT32_MAX : LEAST_LISTED * cs_heavy_tailed(shop, LISTED_RANGE));
    cs_lift(&shop->forest, shop->seen.items[0]);
    cs_forget_sources(&shop->paths);
    for (int32_t i = shop->seen.count - 1; i >= 0; i--) {
        cs_add_source(&shop->paths, shop->seen.items[i], 1);
    }
    const double most = allowance(shop, limit);
    const double profit = whole && shop->forest.priced_groups > 0
                              ? profit_of_listed(shop) * (1 + shop->paths.noise)
                              : HUGE_VAL;
    if (cs_join_forest(&shop->paths, profit < most ? profit : most)) {
        return true;
    }
    if (profit >= most) {
        return false;
    }
    cs_drop_listed(shop);
    forget_lost_stumps(shop);
    return true;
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
        for (int32_t i = 0; i < SAMPLED_SOURCES && i < forest->vertices.count; i++) {
            cs_add_source(&shop->paths, cs_any(&forest->vertices, &shop->random), 1);
        }
    }
    while (forest->unmet.count > 0) {
        if (!cs_reach_member(&shop->paths, allowance(shop, limit))) {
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
    forget_lost_stumps(shop);
    if (forest->unmet.count > 0 &&
        (forest->vertices.count == 0 || cs_chance(shop, DETOUR_CHANCE))) {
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
    return forest->vertices.count > 0;
}
