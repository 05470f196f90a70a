#include "heuristics/local_search/ruin.h"

#define DROP_CHANCE 0.3
#define ALONG_TREE_CHANCE 0.5

/* How often every key path at the centre goes. */
#define WHOLE_VERTEX_CHANCE 0.5

/* How often one of the edges removed may not come back, so that the tree has to change. */
#define BAR_CHANCE 0.2

enum { MOST_CUTS = 12, LEAST_DROPPED = 4, DROP_RANGE = 300, VISITS_PER_CUT = 100, ARC_WORK = 2 };

/* A vertex left alone goes too, so that any other member can take its place. One that earns
 * something waits to be joined at its price. */
static void leave_stump(cs_workshop *shop, int32_t v) {
    cs_forest *const forest = &shop->forest;
    v = cs_strip(forest, v);
    if (cs_degree(forest, v) == 0 && !forest->fixed[v] &&
        (forest->priced_groups == 0 || !cs_is_needed(forest, v))) {
        cs_toggle_vertex(forest, v);
    } else {
        CS_PUSH(forest->arena, shop->stumps, v);
    }
    cs_include(&shop->seen, v);
}

static void cut_key_path(cs_workshop *shop, int32_t e) {
    cs_toggle_edge(&shop->forest, e);
    leave_stump(shop, shop->problem->edges[e].u);
    leave_stump(shop, shop->problem->edges[e].v);
}

static int32_t any_edge_at(cs_workshop *shop, int32_t v) {
    const cs_forest *const forest = &shop->forest;
    int32_t end = forest->knots[v].first_end;
    const int32_t skipped = cs_random_below(&shop->random, cs_degree(forest, v));
    for (int32_t i = 0; i < skipped; i++) {
        end = forest->ends[end].next;
    }
    shop->meter->work += skipped;
    return end / 2;
}

/* Breadth first, through the graph or along the tree alone. */
static void cut_around(cs_workshop *shop, int32_t centre, int32_t cuts, bool along_tree) {
    const cs_problem *const problem = shop->problem;
    cs_index_set *const seen = &shop->seen;
    const int32_t most_seen = along_tree ? 0 : VISITS_PER_CUT * cuts;
    cs_empty(seen);
    cs_toggle(seen, centre);
    for (int32_t i = 0; i < seen->count; i++) {
        const int32_t v = seen->items[i];
        while (cs_degree(&shop->forest, v) > 0) {
            cut_key_path(shop, any_edge_at(shop, v));
            if (--cuts == 0) {
                return;
            }
        }
        for (int32_t a = problem->arc_start[v];
             a < problem->arc_start[v + 1] && seen->count < most_seen; a++) {
            cs_include(seen, problem->arcs[a].head);
            shop->meter->work += ARC_WORK;
        }
    }
}

static void drop_piece(cs_workshop *shop, int32_t v, int32_t most) {
    if (shop->forest.fixed[v] || !cs_list_piece(shop, v, most)) {
        return;
    }
    for (int32_t i = 0; i < shop->seen.count; i++) {
        if (shop->forest.fixed[shop->seen.items[i]]) {
            return;
        }
    }
    cs_drop_listed(shop);
}

void cs_ruin(cs_workshop *shop, int32_t centre) {
    const cs_forest *const forest = &shop->forest;
    const cs_indices *const stumps = &shop->stumps;
    const bool in_tree = cs_is_tree(shop->problem);
    int32_t cuts = cs_heavy_tailed(shop, MOST_CUTS);
    cuts += cs_chance(shop, WHOLE_VERTEX_CHANCE) ? cs_degree(forest, centre) - 1 : 0;
    cut_around(shop, centre, cuts < MOST_CUTS ? cuts : MOST_CUTS,
               cs_chance(shop, ALONG_TREE_CHANCE));
    if (!in_tree && cs_chance(shop, BAR_CHANCE)) {
        shop->paths.barred = forest->journal.items[0];
    }
    /* In a tree, a piece can only be joined again the way it was. */
    if (in_tree || cs_chance(shop, DROP_CHANCE)) {
        const int32_t most = LEAST_DROPPED * cs_heavy_tailed(shop, DROP_RANGE);
        for (int32_t i = 0; i < stumps->count; i++) {
            if (cs_holds(forest, stumps->items[i])) {
                drop_piece(shop, stumps->items[i], most);
            }
        }
    }
}

void cs_raze(cs_workshop *shop) {
    cs_forest_clear(&shop->forest);
    shop->stumps.count = 0;
    if (shop->problem->root != CS_NONE) {
        cs_plant(shop, shop->problem->root);
    }
}
