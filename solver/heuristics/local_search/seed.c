#include "heuristics/local_search/seed.h"

#include "heuristics/local_search/branches.h"
#include "heuristics/local_search/ruin.h"

#include <math.h>

/* How many times the members wanted are grown. */
#define OVERGROWTH 15.0

#define SEED_NOISE 0.2

/* The price is sought within this factor of the guess. */
#define GUESS_RANGE 20.0

enum { BISECTIONS = 12, NODE_WORK = 2 };

/* A vertex of the grown tree. Parents come first. */
typedef struct node {
    int32_t parent;
    double cost, worth;   /* of the edge to the parent; of the vertex, at the guessed price */
    double profit, taken; /* of its best branch at the price last tried; that branch's worth */
} node;

static void overgrow(cs_workshop *shop, const cs_market *market, double worth) {
    cs_forest *const forest = &shop->forest;
    if (forest->vertices.count == 0) {
        cs_plant(shop, cs_any_member(shop, cs_pick(shop, market->groups)));
    }
    const double most = forest->earned + OVERGROWTH * worth;
    cs_new_noise(&shop->paths, &shop->random, SEED_NOISE);
    cs_forget_sources(&shop->paths);
    cs_add_source(&shop->paths, forest->vertices.items[0], 1);
    while ((forest->earned < most || forest->unmet.count > 0) &&
           cs_reach_member(&shop->paths, HUGE_VAL)) {
    }
}

/* The forest lists its vertices in the order in which they grew. */
static node *nodes_of(cs_arena *arena, cs_forest *forest) {
    const cs_index_set *const held = &forest->vertices;
    node *const nodes = CS_NEW(arena, node, held->count);
    cs_lift(forest, held->items[0]);
    nodes[0].worth = cs_worth(forest, held->items[0]);
    for (int32_t i = 1; i < held->count; i++) {
        const int32_t v = held->items[i];
        nodes[i] = (node){.parent = held->place[forest->knots[v].parent] - 1,
                          .cost = cs_cost_to_parent(forest, v),
                          .worth = cs_worth(forest, v)};
    }
    return nodes;
}

/* The highest node of the most profitable subtree, at `scale` times the guessed price. */
static int32_t best_subtree(node *nodes, int32_t count, double scale) {
    for (int32_t i = 0; i < count; i++) {
        nodes[i].profit = scale * nodes[i].worth;
        nodes[i].taken = isinf(nodes[i].worth) ? 0 : nodes[i].worth;
    }
    int32_t best = count - 1;
    for (int32_t i = count - 1; i > 0; i--) {
        const double profit = nodes[i].profit - nodes[i].cost;
        best = nodes[i].profit >= nodes[best].profit ? i : best;
        if (profit >= 0) {
            nodes[nodes[i].parent].profit += profit;
            nodes[nodes[i].parent].taken += nodes[i].taken;
        }
    }
    return nodes[0].profit >= nodes[best].profit ? 0 : best;
}

/* About the least at which the best subtree is worth as much as is wanted. */
static double find_scale(node *nodes, int32_t count, double wanted) {
    double low = 1 / GUESS_RANGE;
    double high = GUESS_RANGE;
    for (int32_t i = 0; i < BISECTIONS; i++) {
        const double scale = sqrt(low * high);
        if (nodes[best_subtree(nodes, count, scale)].taken < wanted) {
            low = scale;
        } else {
            high = scale;
        }
    }
    return high;
}

void cs_seed(cs_workshop *shop, cs_market *market, double price, double excess) {
    cs_forest *const forest = &shop->forest;
    const double wanted = price * market->required * (1 + excess);
    cs_raze(shop);
    cs_post_flat_price(market, forest, price);
    overgrow(shop, market, wanted);

    cs_arena *const scratch = cs_arena_new(forest->arena);
    const int32_t count = forest->vertices.count;
    node *const nodes = nodes_of(scratch, forest);
    const double scale = find_scale(nodes, count, wanted);
    const int32_t top = forest->vertices.items[best_subtree(nodes, count, scale)];
    shop->meter->work += (int64_t)NODE_WORK * BISECTIONS * count;
    cs_arena_free(scratch);

    cs_post_flat_price(market, forest, price * scale);
    cs_shed(shop, top);
}
