/* Group weighting, after row weighting for set cover (Gao, Yao, Weise and Li 2015). The tree is
 * kept cheaper than the last feasible one, and so leaves groups unmet. Their weights rise until
 * meeting them is worth giving up others. */
#include "heuristics/local_search/moves.h"

#include <math.h>

enum { SAMPLED_LEAVES = 200, TABU_MOVES = 1, LEAF_WORK = 2 };

/* Small enough to do nothing but break ties, for the vertex that has been left alone longest. */
#define AGE_BIAS 1e-7

cs_weighting cs_weighting_new(cs_arena *arena, const cs_problem *problem) {
    return (cs_weighting){.moves = TABU_MOVES,
                          .moved_at = CS_NEW(arena, int64_t, problem->vertex_count)};
}

/* A factor on the score of moving v. Undoing one of the last moves is tabu, but for a last resort.
 */
static double reluctance(const cs_weighting *weighting, int32_t v) {
    const int64_t moved_at = weighting->moved_at[v];
    return weighting->moves - moved_at <= TABU_MOVES
               ? 1 / AGE_BIAS
               : 1 + AGE_BIAS * (double)moved_at / (double)weighting->moves;
}

static void add_member(const cs_weighting *weighting, cs_search_state *state) {
    const cs_lists *const groups = &state->problem->groups;
    const int32_t group = cs_any(&state->forest.unmet, &state->random);
    cs_weigh_members(state, group);
    cs_forget_sources(&state->paths);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        if (!cs_holds(&state->forest, v)) {
            cs_add_source(&state->paths, v, reluctance(weighting, v) / state->gain[v]);
        }
    }
    cs_new_noise(&state->paths, &state->random, 0);
    cs_join_forest(&state->paths, HUGE_VAL);
}

/* The weight of the groups that would miss v. */
static double loss(const cs_search_state *state, int32_t v) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    double sum = 0;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        const int32_t g = groups_of->items[i];
        sum += state->weight[g] * (state->forest.demands[g].surplus <= 0);
    }
    state->effort->work += LEAF_WORK + cs_list_size(groups_of, v);
    return sum;
}

/* The least loss for the cost it saves. A large tree is sampled, until there is a leaf that is not
 * the root; any tree with an edge has one. */
static int32_t least_useful_leaf(const cs_weighting *weighting, cs_search_state *state) {
    const cs_forest *const forest = &state->forest;
    const int32_t count = forest->vertices.count;
    const int32_t first = cs_random_below(&state->random, count);
    int32_t best = CS_NONE;
    double least = HUGE_VAL;
    int32_t i = 0;
    for (int32_t leaves = 0; i < count && leaves < SAMPLED_LEAVES; i++) {
        const int32_t v = forest->vertices.items[first + i < count ? first + i : first + i - count];
        if (cs_degree(forest, v) != 1 || v == state->problem->root) {
            continue;
        }
        leaves++;
        best = best == CS_NONE ? v : best;
        const double score = loss(state, v) * reluctance(weighting, v);
        const double saving = cs_chain_cost(forest, v);
        if (saving > 0 && score < least * saving) {
            least = score / saving;
            best = v;
        }
    }
    state->effort->work += i;
    return best;
}

static void note_moved(const cs_weighting *weighting, const cs_forest *forest) {
    for (int32_t i = 0; i < forest->journal.count; i++) {
        if (forest->journal.items[i] < 0) {
            weighting->moved_at[~forest->journal.items[i]] = weighting->moves;
        }
    }
}

/* A new member may offer the rest of the tree cheaper ways. */
static void rewire(cs_search_state *state, int32_t member) {
    cs_forest *const forest = &state->forest;
    const double cost = cs_forest_cost(forest);
    state->loose_ends.count = 0;
    cs_insert_vertex(state, member, cost / forest->vertices.count, cost);
    for (int32_t i = 0; i < state->loose_ends.count; i++) {
        cs_remove_spare_chain(forest, state->loose_ends.items[i]);
    }
}

void cs_weighting_move(cs_weighting *weighting, cs_search_state *state) {
    cs_forest *const forest = &state->forest;
    weighting->moves++;
    if (forest->unmet.count == 0) {
        weighting->goal = cs_forest_cost(forest);
    } else {
        add_member(weighting, state);
        note_moved(weighting, forest);
        if (cs_is_on(state->without, CS_USE_REWIRING) && !cs_is_tree(state->problem) &&
            !state->effort->expired) {
            rewire(state, state->paths.path.items[state->paths.path.count - 1]);
        }
    }
    while (cs_forest_cost(forest) >= weighting->goal && !cs_out_of_time(state->effort)) {
        cs_remove_spare_chain(forest, cs_remove_leaf(forest, least_useful_leaf(weighting, state)));
    }
    note_moved(weighting, forest);
    for (int32_t i = 0; i < forest->unmet.count; i++) {
        state->weight[forest->unmet.items[i]]++;
    }
    state->effort->work += forest->unmet.count;
}
