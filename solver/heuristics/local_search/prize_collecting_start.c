/* A new tree with penalties. One far too large is grown, and its best prize-collecting subtree is
 * kept. That settles which parts of the graph to use, as no local move can. */
#include "heuristics/local_search/moves.h"

#include <math.h>

/* How many times the members wanted are grown. */
#define OVERGROWTH 15.0

#define GROWTH_NOISE 0.2

/* The multiplier is sought within this factor of the guess. */
#define GUESS_RANGE 20.0

enum { BISECTIONS = 12, NODE_WORK = 2 };

/* A vertex of the grown tree. Parents come first. */
typedef struct node {
    int32_t parent;
    double cost, worth;   /* of the edge to the parent; of the vertex, at the guessed multiplier */
    double profit, taken; /* of its best branch at the multiplier last tried; that branch's worth */
} node;

static void overgrow(cs_search_state *state, const cs_penalties *penalties, double worth) {
    cs_forest *const forest = &state->forest;
    if (forest->vertices.count == 0) {
        cs_add_isolated(state, cs_any_member(state, cs_pick(state, penalties->groups)));
    }
    const bool overgrows = cs_is_on(state->without, CS_USE_PRIZE_COLLECTING_START);
    const double most = forest->prize + (overgrows ? OVERGROWTH : 1) * worth;
    cs_new_noise(&state->paths, &state->random, GROWTH_NOISE);
    cs_forget_sources(&state->paths);
    cs_add_source(&state->paths, forest->vertices.items[0], 1);
    while ((forest->prize < most || forest->unmet.count > 0) &&
           cs_reach_member(&state->paths, HUGE_VAL)) {
    }
}

/* The forest lists its vertices in the order in which they grew. */
static node *nodes_of(cs_arena *arena, cs_forest *forest) {
    const cs_index_set *const held = &forest->vertices;
    node *const nodes = CS_NEW(arena, node, held->count);
    cs_evert(forest, held->items[0]);
    nodes[0].worth = cs_prize_of(forest, held->items[0]);
    for (int32_t i = 1; i < held->count; i++) {
        const int32_t v = held->items[i];
        nodes[i] = (node){.parent = held->place[forest->nodes[v].parent] - 1,
                          .cost = cs_cost_to_parent(forest, v),
                          .worth = cs_prize_of(forest, v)};
    }
    return nodes;
}

/* The highest node of the most profitable subtree, at `scale` times the guessed multiplier. */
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

void cs_prize_collecting_start(cs_search_state *state, cs_penalties *penalties, double multiplier,
                               double excess) {
    cs_forest *const forest = &state->forest;
    const double wanted = multiplier * penalties->required * (1 + excess);
    cs_remove_all(state);
    cs_set_common_multiplier(penalties, forest, multiplier);
    overgrow(state, penalties, wanted);

    cs_arena *const scratch = cs_arena_new(forest->arena);
    const int32_t count = forest->vertices.count;
    node *const nodes = nodes_of(scratch, forest);
    const double scale = find_scale(nodes, count, wanted);
    const int32_t top = forest->vertices.items[best_subtree(nodes, count, scale)];
    state->effort->work += (int64_t)NODE_WORK * BISECTIONS * count;
    cs_arena_free(scratch);

    cs_set_common_multiplier(penalties, forest, multiplier * scale);
    cs_prune_strongly(state, top);
}
