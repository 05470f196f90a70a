#include "heuristics/local_search/branches.h"

#include <math.h>

/* In units: how far growth may go for one member. For more it may go farther. */
#define SPROUT_REACH 1.2

#define KEEP_FIRST_CHANCE 0.5

enum { MOST_SPROUTS = 200, SPROUT_SOURCES = 3, SHED_WORK = 4 };

/* Removes the branch if that pays, and returns what it is worth otherwise. This may be more than
 * was estimated, since each member that a group loses raises the price of the next. */
static double try_without(cs_workshop *shop, int32_t v, int32_t top) {
    cs_forest *const forest = &shop->forest;
    const int32_t length = forest->journal.count;
    const int32_t unmet = forest->unmet.count;
    const double before = cs_net_cost(forest);
    cs_toggle_edge(forest, forest->knots[v].edge);
    cs_list_piece(shop, v, INT32_MAX);
    cs_drop_listed(shop);
    const double profit = forest->unmet.count > unmet ? HUGE_VAL : cs_net_cost(forest) - before;
    if (profit <= 0) {
        return 0;
    }
    cs_forest_undo(forest, length);
    cs_lift(forest, top);
    return profit;
}

/* The tree hangs from `top`. `order` has parents first, not the top, and with each vertex all that
 * hang from it. */
static void shed_among(cs_workshop *shop, int32_t top, const int32_t *order, int32_t count) {
    const cs_forest *const forest = &shop->forest;
    for (int32_t i = 0; i < count; i++) {
        shop->gain[order[i]] = 0;
    }
    for (int32_t i = count - 1; i >= 0 && !cs_out_of_time(shop->meter); i--) {
        const int32_t v = order[i];
        const int32_t parent = forest->knots[v].parent;
        const double profit = shop->gain[v] + cs_worth(forest, v) - cs_cost_to_parent(forest, v);
        shop->gain[parent] += profit < 0 ? try_without(shop, v, top) : profit;
        shop->meter->work += SHED_WORK;
    }
}

void cs_shed(cs_workshop *shop, int32_t top) {
    cs_list_from(shop, top);
    shed_among(shop, top, shop->order.items + 1, shop->order.count - 1);
}

void cs_sprout(cs_workshop *shop, int32_t centre, double unit, double limit) {
    const cs_forest *const forest = &shop->forest;
    cs_paths *const paths = &shop->paths;
    const int32_t wanted = cs_heavy_tailed(shop, MOST_SPROUTS);
    const double reach = limit - cs_net_cost(forest) + unit * SPROUT_REACH * sqrt(wanted);
    cs_forget_sources(paths);
    cs_list_piece(shop, centre, SPROUT_SOURCES);
    for (int32_t i = 0; i < shop->seen.count; i++) {
        cs_add_source(paths, shop->seen.items[i], 1);
    }
    if (!cs_reach_member(paths, reach)) {
        return;
    }
    const int32_t first =
        wanted == 1 || cs_chance(shop, KEEP_FIRST_CHANCE) ? forest->journal.count : 0;
    for (int32_t i = 1; i < wanted && cs_reach_member(paths, reach); i++) {
    }
    shop->order.count = 0;
    for (int32_t i = first; i < forest->journal.count; i++) {
        if (forest->journal.items[i] < 0) {
            CS_PUSH(forest->arena, shop->order, ~forest->journal.items[i]);
        }
    }
    cs_lift(&shop->forest, centre);
    shed_among(shop, centre, shop->order.items, shop->order.count);
}
