/* The method of conditional expectations, as in Charikar, Chekuri, Goel and Guha, "Rounding via
 * trees" (STOC 1998), for any requirements. docs/algorithms.md has the guarantees.
 *
 * With price = E[cost] / E[gain], the mean of cost - price * gain is 0. Each coin is set, in
 * preorder, to the side that does not raise that mean.
 *
 * When a coin's turn comes its ancestors are picked, the coins before it are set, and those after
 * its subtree are still random. What the last give a group does not depend on any choice so far, so
 * one pass up and one pass down the tree give exact probabilities for all the choices. */
#include "paper/cases.h"

#include "base/sort.h"

#include <string.h>

/* Raises the price above rounding errors, so that a tie cannot end with nothing gained. */
#define MARGIN 1e-9

/* A coin is an edge that is less likely than its parent, or the root, which is coin 0. Any other
 * edge goes with the nearest coin above it. */
typedef struct coin {
    int32_t parent;
    double probability; /* once the parent is picked */
    double cost;        /* the mean of all that is below, once it is picked */
} coin;

/* One group's members at and below one coin. Counts matter only while they are short of what the
 * group needs from coins, so both distributions end there. */
typedef struct member_count {
    int32_t group, coin;
    int32_t members; /* that go with the coin itself */
    int32_t last_child, previous_sibling;
    int32_t most;   /* inside[j] is 0 above it */
    double *inside; /* P(the subtree gives j), once the coin is picked */
    double *later;  /* P(the coins after the subtree give at most j) */
} member_count;

typedef struct table {
    cs_arena *arena;
    const cs_tree *tree;
    int32_t *coin_of; /* per vertex; CS_NONE if it is never picked */
    CS_VECTOR(coin) coins;
    CS_VECTOR(member_count) counts;
    int32_t *missing; /* per group, beyond the members that are sure or picked so far */
    int32_t *worth;   /* per group: the gain if the coins cover it */
    int32_t *place;   /* per coin: its count in the group at hand, or CS_NONE */
} table;

static void find_coins(table *state, const cs_fractional *lp, double scaling) {
    const cs_tree *const tree = state->tree;
    state->coin_of = CS_NEW(state->arena, int32_t, tree->vertex_count);
    CS_PUSH(state->arena, state->coins, (coin){CS_NONE, 1, 0});
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        if (lp->x[v] <= 0) {
            state->coin_of[v] = CS_NONE;
            continue;
        }
        const int32_t parent = tree->parent[v];
        const double probability = cs_scaled(lp->x[v], scaling) / cs_scaled(lp->x[parent], scaling);
        state->coin_of[v] = probability < 1 ? state->coins.count : state->coin_of[parent];
        if (probability < 1) {
            CS_PUSH(state->arena, state->coins, (coin){state->coin_of[parent], probability, 0});
        }
        state->coins.items[state->coin_of[v]].cost += tree->cost[v];
    }
    for (int32_t c = state->coins.count - 1; c > 0; c--) {
        const coin below = state->coins.items[c];
        state->coins.items[below.parent].cost += below.probability * below.cost;
    }
}

static void count_sure_members(table *state) {
    const cs_lists *const groups = &state->tree->groups;
    state->missing = CS_COPY(state->arena, int32_t, state->tree->requirement, groups->count);
    for (int32_t g = 0; g < groups->count; g++) {
        for (int32_t i = groups->start[g]; i < groups->start[g + 1]; i++) {
            state->missing[g] -= state->coin_of[groups->items[i]] == 0;
        }
    }
}

/* Adds the group's counts in preorder, the root's first, and links them. */
static void add_counts(table *state, int32_t group) {
    const cs_lists *const groups = &state->tree->groups;
    cs_arena *const scratch = cs_arena_new(state->arena);
    cs_indices reached = {0};
    CS_PUSH(scratch, reached, 0);
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        for (int32_t c = state->coin_of[groups->items[i]]; c > 0 && state->place[c] == CS_NONE;
             c = state->coins.items[c].parent) {
            state->place[c] = 0;
            CS_PUSH(scratch, reached, c);
        }
    }
    cs_sort_indices(reached.items, reached.count);

    const int64_t length = state->missing[group];
    double *room = CS_NEW(state->arena, double, 2 * length * reached.count);
    for (int32_t i = 0; i < reached.count; i++, room += 2 * length) {
        const int32_t c = reached.items[i];
        member_count added = {
            group, c, 0, CS_NONE, CS_NONE, .inside = room, .later = room + length};
        state->place[c] = state->counts.count;
        if (c > 0) {
            member_count *const parent =
                &state->counts.items[state->place[state->coins.items[c].parent]];
            added.previous_sibling = parent->last_child;
            parent->last_child = state->place[c];
        }
        CS_PUSH(state->arena, state->counts, added);
    }
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        const int32_t c = state->coin_of[groups->items[i]];
        if (c > 0) {
            state->counts.items[state->place[c]].members++;
        }
    }
    for (int32_t i = 0; i < reached.count; i++) {
        state->place[reached.items[i]] = CS_NONE;
    }
    cs_arena_free(scratch);
}

/* Entry j of the convolution of `distribution` with what the subtree gives once its coin is picked.
 */
static double convolved(const double *distribution, const member_count *added, int32_t j) {
    const int32_t most = added->most < j ? added->most : j;
    double sum = 0;
    for (int32_t given = added->members; given <= most; given++) {
        sum += added->inside[given] * distribution[j - given];
    }
    return sum;
}

/* Adds a count whose coin is still to be tossed to distribution[0..last], plain or cumulative. */
static void add_random_subtree(const table *state, double *distribution, int32_t last,
                               const member_count *added) {
    const double probability = state->coins.items[added->coin].probability;
    for (int32_t j = last; j >= 0; j--) {
        distribution[j] =
            (1 - probability) * distribution[j] + probability * convolved(distribution, added, j);
    }
}

static void fill_inside(const table *state, member_count *parent, int32_t length) {
    const member_count *const counts = state->counts.items;
    parent->most = parent->members < length ? parent->members : length - 1;
    parent->inside[parent->most] = parent->members < length ? 1 : 0;
    for (int32_t i = parent->last_child; i != CS_NONE; i = counts[i].previous_sibling) {
        const int32_t most = parent->most + counts[i].most;
        parent->most = most < length ? most : length - 1;
        add_random_subtree(state, parent->inside, parent->most, &counts[i]);
    }
}

static void fill_later_of_children(const table *state, const member_count *parent, int32_t length) {
    const member_count *const counts = state->counts.items;
    const member_count *next = NULL;
    for (int32_t i = parent->last_child; i != CS_NONE; i = counts[i].previous_sibling) {
        memcpy(counts[i].later, (next == NULL ? parent : next)->later,
               (size_t)length * sizeof(double));
        if (next != NULL) {
            add_random_subtree(state, counts[i].later, length - 1, next);
        }
        next = &counts[i];
    }
}

/* Returns the probability that the coins fail to cover the group. */
static double failure_probability(table *state, int32_t group) {
    const int32_t first = state->counts.count;
    const int32_t length = state->missing[group];
    add_counts(state, group);
    member_count *const counts = state->counts.items;
    for (int32_t i = state->counts.count - 1; i >= first; i--) {
        fill_inside(state, &counts[i], length);
    }
    for (int32_t j = 0; j < length; j++) {
        counts[first].later[j] = 1;
    }
    for (int32_t i = first; i < state->counts.count; i++) {
        fill_later_of_children(state, &counts[i], length);
    }
    return convolved(counts[first].later, &counts[first], length - 1);
}

/* Picks the coin if the gain that this is expected to add is worth its expected cost. */
static bool set_coin(const table *state, const cs_lists *counts_at, int32_t c, double price) {
    double gain = 0;
    for (int32_t i = counts_at->start[c]; i < counts_at->start[c + 1]; i++) {
        const member_count *const at = &state->counts.items[counts_at->items[i]];
        const int32_t short_by_one = state->missing[at->group] - 1;
        if (short_by_one >= 0) {
            gain += state->worth[at->group] *
                    (at->later[short_by_one] - convolved(at->later, at, short_by_one));
        }
    }
    if (state->coins.items[c].cost > price * gain) {
        return false;
    }
    for (int32_t i = counts_at->start[c]; i < counts_at->start[c + 1]; i++) {
        const member_count *const at = &state->counts.items[counts_at->items[i]];
        state->missing[at->group] -= at->members;
    }
    return true;
}

static const bool *set_coins(const table *state, double price) {
    int32_t *const coins = CS_NEW(state->arena, int32_t, state->counts.count);
    for (int32_t i = 0; i < state->counts.count; i++) {
        coins[i] = state->counts.items[i].coin;
    }
    const cs_lists counts_at =
        cs_lists_by_key(state->arena, state->coins.count, state->counts.count, coins, NULL);
    bool *const heads = CS_NEW(state->arena, bool, state->coins.count);
    heads[0] = true;
    for (int32_t c = 1; c < state->coins.count; c++) {
        heads[c] = heads[state->coins.items[c].parent] && set_coin(state, &counts_at, c, price);
    }
    return heads;
}

cs_expectation cs_round_by_expectations(cs_arena *arena, const cs_tree *tree,
                                        const cs_fractional *lp, double scaling, cs_gain gain,
                                        bool *picked) {
    table state = {.arena = cs_arena_new(arena), .tree = tree};
    find_coins(&state, lp, scaling);
    count_sure_members(&state);
    state.place = cs_filled(state.arena, state.coins.count, CS_NONE);
    cs_expectation expected = {.cost = state.coins.items[0].cost, .unit = gain};
    state.worth = CS_NEW(state.arena, int32_t, tree->groups.count);
    for (int32_t g = 0; g < tree->groups.count; g++) {
        const int32_t needed = tree->requirement[g];
        expected.gain += gain == CS_GAIN_MEMBERS ? needed : needed > 0;
        if (state.missing[g] > 0) {
            state.worth[g] = gain == CS_GAIN_MEMBERS ? state.missing[g] : 1;
            expected.gain -= state.worth[g] * failure_probability(&state, g);
        }
    }
    const bool *const heads = set_coins(&state, expected.cost / expected.gain * (1 + MARGIN));
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        picked[v] = state.coin_of[v] != CS_NONE && heads[state.coin_of[v]];
    }
    cs_arena_free(state.arena);
    return expected;
}
