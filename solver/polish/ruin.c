#include "polish/ruin.h"

#include <math.h>

/* Of the heavy-tailed numbers of key paths cut, and of vertices in a piece that is dropped. */
#define CUTS_TAIL 0.8
#define DROP_TAIL 0.5

#define DROP_CHANCE 0.3
#define ALONG_TREE_CHANCE 0.5

enum { MOST_CUTS = 12, MOST_DROPPED = 300, VISITS_PER_CUT = 100, VISIT_WORK = 4, ARC_WORK = 2 };

bool cs_list_piece(cs_workshop *shop, int32_t v, int64_t most) {
    const cs_forest *const forest = &shop->forest;
    cs_index_set *const piece = &shop->seen;
    cs_empty(piece);
    cs_toggle(piece, v);
    for (int32_t i = 0; i < piece->count && piece->count <= most; i++) {
        for (int32_t end = forest->first_end[piece->items[i]];
             end != CS_NONE && piece->count <= most; end = forest->ends[end].next) {
            cs_include(piece, forest->ends[end].neighbour);
        }
    }
    shop->meter->work += VISIT_WORK * (int64_t)piece->count;
    return piece->count <= most;
}

/* A vertex left alone goes too, so that any other member can take its place. */
static int32_t leave_stump(cs_workshop *shop, int32_t v) {
    cs_forest *const forest = &shop->forest;
    v = cs_strip(forest, v);
    if (forest->degree[v] == 0 && v != shop->problem->root) {
        cs_toggle_vertex(forest, v);
    } else {
        CS_PUSH(forest->arena, shop->stumps, v);
    }
    return v;
}

static void cut_key_path(cs_workshop *shop, int32_t e) {
    cs_toggle_edge(&shop->forest, e);
    cs_include(&shop->seen, leave_stump(shop, shop->problem->edges[e].u));
    cs_include(&shop->seen, leave_stump(shop, shop->problem->edges[e].v));
}

/* Breadth first, through the graph or along the tree alone. */
static void cut_around(cs_workshop *shop, int32_t centre, int32_t cuts, bool along_tree) {
    const cs_problem *const problem = shop->problem;
    cs_index_set *const seen = &shop->seen;
    const int32_t most_seen = VISITS_PER_CUT * cuts;
    cs_empty(seen);
    cs_toggle(seen, centre);
    for (int32_t i = 0; i < seen->count && cuts > 0; i++) {
        const int32_t v = seen->items[i];
        const int32_t degree = problem->arc_start[v + 1] - problem->arc_start[v];
        const cs_arc *const arcs = problem->arcs + problem->arc_start[v];
        const int32_t first = cs_random_below(&shop->random, degree);
        for (int32_t j = 0; j < degree && cuts > 0; j++) {
            const cs_arc arc = arcs[first + j < degree ? first + j : first + j - degree];
            if (cs_has(&shop->forest.edges, arc.edge)) {
                cut_key_path(shop, arc.edge);
                cuts--;
            } else if (!along_tree && seen->count < most_seen) {
                cs_include(seen, arc.head);
            }
            shop->meter->work += ARC_WORK;
        }
    }
}

static void drop_piece(cs_workshop *shop, int32_t v, int32_t most) {
    cs_forest *const forest = &shop->forest;
    const int32_t root = shop->problem->root;
    if (!cs_list_piece(shop, v, most) || (root != CS_NONE && cs_has(&shop->seen, root))) {
        return;
    }
    /* The reverse of a breadth-first order meets each vertex as a leaf. */
    for (int32_t i = shop->seen.count - 1; i > 0; i--) {
        cs_pluck(forest, shop->seen.items[i]);
    }
    cs_toggle_vertex(forest, v);
}

/* From 1 to `most`, and above x with a probability of about x^-tail. */
static int32_t heavy_tailed(cs_workshop *shop, double tail, int32_t most) {
    return (int32_t)fmin(most, pow(1 - cs_random_unit(&shop->random), -1 / tail));
}

void cs_ruin(cs_workshop *shop) {
    cs_indices *const stumps = &shop->stumps;
    stumps->count = 0;
    const int32_t centre = cs_any(&shop->forest.vertices, &shop->random);
    const int32_t cuts = heavy_tailed(shop, CUTS_TAIL, MOST_CUTS);
    cut_around(shop, centre, cuts, cs_chance(shop, ALONG_TREE_CHANCE));
    /* In a tree, a piece can only be joined again the way it was. */
    if (cs_is_tree(shop->problem) || cs_chance(shop, DROP_CHANCE)) {
        const int32_t most = 2 * heavy_tailed(shop, DROP_TAIL, MOST_DROPPED);
        for (int32_t i = 0; i < stumps->count; i++) {
            if (cs_holds(&shop->forest, stumps->items[i])) {
                drop_piece(shop, stumps->items[i], most);
            }
        }
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < stumps->count; i++) {
        if (cs_holds(&shop->forest, stumps->items[i])) {
            stumps->items[kept++] = stumps->items[i];
        }
    }
    stumps->count = kept;
}

void cs_raze(cs_workshop *shop) {
    cs_forest_clear(&shop->forest);
    shop->stumps.count = 0;
    if (shop->problem->root != CS_NONE) {
        cs_plant(shop, shop->problem->root);
    }
}
