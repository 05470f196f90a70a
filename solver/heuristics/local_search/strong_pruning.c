/* With penalties: grows branches, and keeps those whose prizes exceed their cost, by strong pruning
 * (Johnson, Minkoff and Phillips 2000). */
#include "heuristics/local_search/moves.h"

#include <math.h>

/* In units: how far growth may go for one member. For more it may go farther. */
#define BRANCH_REACH 1.2

#define KEEP_FIRST_CHANCE 0.5

enum { MOST_NEW_MEMBERS = 200, BRANCH_SOURCES = 3, PRUNING_WORK = 4 };

/* Removes the branch if that pays, and returns what it is worth otherwise. This may be more than
 * was estimated, since each member that a group loses raises the prize of the next. */
static double try_without(cs_search_state *state, int32_t v, int32_t top) {
    cs_forest *const forest = &state->forest;
    const int32_t length = forest->journal.count;
    const int32_t unmet = forest->unmet.count;
    const double before = cs_net_cost(forest);
    cs_toggle_edge(forest, forest->nodes[v].edge);
    cs_list_piece(state, v, INT32_MAX);
    cs_drop_listed(state);
    const double profit = forest->unmet.count > unmet ? HUGE_VAL : cs_net_cost(forest) - before;
    if (profit <= 0) {
        return 0;
    }
    cs_forest_undo(forest, length);
    cs_evert(forest, top);
    return profit;
}

/* The tree is rooted at `top`. `order` has parents first, not the top, and with each vertex all its
 * descendants. */
static void prune_among(cs_search_state *state, int32_t top, const int32_t *order, int32_t count) {
    const cs_forest *const forest = &state->forest;
    for (int32_t i = 0; i < count; i++) {
        state->gain[order[i]] = 0;
    }
    for (int32_t i = count - 1; i >= 0 && !cs_out_of_time(state->effort); i--) {
        const int32_t v = order[i];
        const int32_t parent = forest->nodes[v].parent;
        const double profit =
            state->gain[v] + cs_prize_of(forest, v) - cs_cost_to_parent(forest, v);
        state->gain[parent] += profit < 0 ? try_without(state, v, top) : profit;
        state->effort->work += PRUNING_WORK;
    }
}

void cs_prune_strongly(cs_search_state *state, int32_t top) {
    cs_list_from(state, top);
    prune_among(state, top, state->order.items + 1, state->order.count - 1);
}

void cs_grow_branch(cs_search_state *state, int32_t centre, double unit, double limit) {
    const cs_forest *const forest = &state->forest;
    cs_paths *const paths = &state->paths;
    const int32_t wanted = cs_heavy_tailed(state, MOST_NEW_MEMBERS);
    const double reach = limit - cs_net_cost(forest) + unit * BRANCH_REACH * sqrt(wanted);
    cs_forget_sources(paths);
    cs_list_piece(state, centre, BRANCH_SOURCES);
    for (int32_t i = 0; i < state->seen.count; i++) {
        cs_add_source(paths, state->seen.items[i], 1);
    }
    if (!cs_reach_member(paths, reach)) {
        return;
    }
    const int32_t first =
        wanted == 1 || cs_chance(state, KEEP_FIRST_CHANCE) ? forest->journal.count : 0;
    for (int32_t i = 1; i < wanted && cs_reach_member(paths, reach); i++) {
    }
    state->order.count = 0;
    for (int32_t i = first; i < forest->journal.count; i++) {
        if (forest->journal.items[i] < 0) {
            CS_PUSH(forest->arena, state->order, ~forest->journal.items[i]);
        }
    }
    cs_evert(&state->forest, centre);
    prune_among(state, centre, state->order.items, state->order.count);
}
