/* The second half of ruin and recreate: the shortest-path heuristic (Takahashi and Matsuyama 1980)
 * under perturbed costs, in a random order. */
#include "heuristics/local_search/moves.h"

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
static double allowance(const cs_search_state *state, double limit) {
    const int32_t others = cs_piece_count(&state->forest) - 2;
    const double reserved = others > 0 ? others * state->paths.cheapest : 0;
    return (limit - cs_net_cost(&state->forest) - reserved) *
           (1 + state->paths.noise * NOISE_ALLOWED);
}

static void forget_removed_ends(cs_search_state *state) {
    cs_indices *const loose_ends = &state->loose_ends;
    int32_t kept = 0;
    for (int32_t i = 0; i < loose_ends->count; i++) {
        if (cs_holds(&state->forest, loose_ends->items[i])) {
            loose_ends->items[kept++] = loose_ends->items[i];
        }
    }
    loose_ends->count = kept;
}

/* Never lists much more than the smallest piece. If all are large it lists a part of one, near its
 * loose end, and returns false: a move then costs the same on a tree of any size. */
static bool list_small_piece(cs_search_state *state, int32_t enough) {
    const cs_indices loose_ends = state->loose_ends;
    const int32_t first = cs_random_below(&state->random, loose_ends.count);
    for (int32_t most = SMALL_PIECE;; most *= PIECE_GROWTH) {
        for (int32_t i = first; i < first + loose_ends.count; i++) {
            if (cs_list_piece(state,
                              loose_ends.items[i < loose_ends.count ? i : i - loose_ends.count],
                              most)) {
                return true;
            }
        }
        if (most >= enough) {
            return false;
        }
    }
}

/* The prizes of the listed piece, less its cost. Its first vertex is its top. */
static double profit_of_listed(const cs_search_state *state) {
    const cs_forest *const forest = &state->forest;
    double profit = cs_prize_of(forest, state->seen.items[0]);
    for (int32_t i = 1; i < state->seen.count; i++) {
        const int32_t v = state->seen.items[i];
        profit += cs_prize_of(forest, v) - cs_cost_to_parent(forest, v);
    }
    return profit;
}

/* A piece that is not worth its way to another one is dropped. */
static bool join_piece(cs_search_state *state, double limit) {
    const bool whole = list_small_piece(
        state, isinf(limit) ? INT32_MAX : LEAST_LISTED * cs_heavy_tailed(state, LISTED_RANGE));
    cs_evert(&state->forest, state->seen.items[0]);
    cs_forget_sources(&state->paths);
    for (int32_t i = state->seen.count - 1; i >= 0; i--) {
        cs_add_source(&state->paths, state->seen.items[i], 1);
    }
    const double most = allowance(state, limit);
    const double profit = whole && state->forest.relaxed_groups > 0
                              ? profit_of_listed(state) * (1 + state->paths.noise)
                              : HUGE_VAL;
    if (cs_join_forest(&state->paths, profit < most ? profit : most)) {
        return true;
    }
    if (profit >= most) {
        return false;
    }
    cs_drop_listed(state);
    forget_removed_ends(state);
    return true;
}

static bool join_member(cs_search_state *state, int32_t group, double limit) {
    const cs_lists *const groups = &state->problem->groups;
    cs_weigh_members(state, group);
    cs_forget_sources(&state->paths);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t v = groups->items[i];
        if (!cs_holds(&state->forest, v)) {
            cs_add_source(&state->paths, v, state->weight[group] / state->gain[v]);
        }
    }
    return cs_join_forest(&state->paths, allowance(state, limit));
}

/* Meets every group. */
static bool grow_outward(cs_search_state *state, double limit) {
    const cs_forest *const forest = &state->forest;
    cs_forget_sources(&state->paths);
    for (int32_t i = 0; i < state->loose_ends.count; i++) {
        cs_add_source(&state->paths, state->loose_ends.items[i], 1);
    }
    cs_add_new_sources(&state->paths);
    if (cs_chance(state, SAMPLE_CHANCE)) {
        for (int32_t i = 0; i < SAMPLED_SOURCES && i < forest->vertices.count; i++) {
            cs_add_source(&state->paths, cs_any(&forest->vertices, &state->random), 1);
        }
    }
    while (forest->unmet.count > 0) {
        if (!cs_reach_member(&state->paths, allowance(state, limit))) {
            return false;
        }
    }
    return true;
}

static bool serve_group(cs_search_state *state, cs_direction direction, double limit) {
    const int32_t group = cs_any(&state->forest.unmet, &state->random);
    const bool inward = direction == CS_INWARD &&
                        cs_list_size(&state->problem->groups, group) <= MOST_MEMBERS_INWARD;
    return inward ? join_member(state, group, limit) : grow_outward(state, limit);
}

bool cs_recreate(cs_search_state *state, cs_direction direction, double limit) {
    const cs_forest *const forest = &state->forest;
    forget_removed_ends(state);
    if (forest->unmet.count > 0 &&
        (forest->vertices.count == 0 || cs_chance(state, DETOUR_CHANCE))) {
        cs_add_isolated(state, cs_any_member(state, cs_any(&forest->unmet, &state->random)));
    }
    while (cs_piece_count(forest) > 1 || forest->unmet.count > 0) {
        const bool serve = cs_piece_count(forest) == 1 ||
                           (forest->unmet.count > 0 && cs_chance(state, GROUP_FIRST_CHANCE));
        if (!(serve ? serve_group(state, direction, limit) : join_piece(state, limit))) {
            return false;
        }
    }
    cs_prune_changes(state);
    return forest->vertices.count > 0;
}
