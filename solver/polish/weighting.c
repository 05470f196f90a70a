#include "polish/weighting.h"

#include <math.h>

enum { SAMPLED_LEAVES = 200, TABU_MOVES = 1, LEAF_WORK = 2 };

/* Small enough to do nothing but break ties, for the vertex that has been left alone longest. */
#define AGE_BIAS 1e-7

cs_weighting cs_weighting_new(cs_arena *arena, const cs_problem *problem) {
    return (cs_weighting){.moves = TABU_MOVES,
                          .moved_at = CS_NEW(arena, int64_t, problem->vertex_count)};
}

/* A factor on the price of moving v. Undoing one of the last moves is a last resort. */
static double reluctance(const cs_weighting *weighting, int32_t v) {
    const int64_t moved_at = weighting->moved_at[v];
    return weighting->moves - moved_at <= TABU_MOVES
               ? 1 / AGE_BIAS
               : 1 + AGE_BIAS * (double)moved_at / (double)weighting->moves;
}

static void add_member(const cs_weighting *weighting, cs_workshop *shop) {
    const cs_lists *const groups = &shop->problem->groups;
    const int32_t group = cs_any(&shop->forest.unmet, &shop->random);
    cs_weigh_members(shop, group);
    cs_forget_sources(&shop->paths);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        if (!cs_holds(&shop->forest, v)) {
            cs_add_source(&shop->paths, v, reluctance(weighting, v) / shop->gain[v]);
        }
    }
    shop->paths.noise = 0;
    cs_join_forest(&shop->paths, HUGE_VAL);
}

/* The weight of the groups that would miss v. */
static double loss(const cs_workshop *shop, int32_t v) {
    const cs_lists *const groups_of = &shop->problem->groups_of;
    double sum = 0;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        sum += shop->weight[g] * (shop->forest.surplus[g] <= 0);
    }
    shop->meter->work += LEAF_WORK + cs_list_size(groups_of, v);
    return sum;
}

/* The least loss for the cost it saves. A tree with an edge has a leaf that is not the root. */
static int32_t least_useful_leaf(const cs_weighting *weighting, cs_workshop *shop) {
    const cs_index_set *const leaves = &shop->forest.leaves;
    const bool sample = leaves->count > SAMPLED_LEAVES;
    int32_t best = leaves->items[leaves->items[0] == shop->problem->root];
    double least = HUGE_VAL;
    for (int32_t i = 0; i < leaves->count && i < SAMPLED_LEAVES; i++) {
        const int32_t v = sample ? cs_any(leaves, &shop->random) : leaves->items[i];
        const double price = loss(shop, v) * reluctance(weighting, v);
        const double saving = cs_chain_cost(&shop->forest, v);
        if (v != shop->problem->root && saving > 0 && price < least * saving) {
            least = price / saving;
            best = v;
        }
    }
    return best;
}

static void note_moved(const cs_weighting *weighting, const cs_forest *forest) {
    for (int32_t i = 0; i < forest->journal.count; i++) {
        if (forest->journal.items[i] < 0) {
            weighting->moved_at[~forest->journal.items[i]] = weighting->moves;
        }
    }
}

void cs_weighting_move(cs_weighting *weighting, cs_workshop *shop, double best) {
    cs_forest *const forest = &shop->forest;
    weighting->moves++;
    if (forest->unmet.count > 0) {
        add_member(weighting, shop);
        note_moved(weighting, forest);
    }
    while (cs_forest_cost(forest) >= best && !cs_out_of_time(shop->meter)) {
        cs_strip(forest, cs_pluck(forest, least_useful_leaf(weighting, shop)));
    }
    note_moved(weighting, forest);
    for (int32_t i = 0; i < forest->unmet.count; i++) {
        shop->weight[forest->unmet.items[i]]++;
    }
    shop->meter->work += forest->unmet.count;
}
