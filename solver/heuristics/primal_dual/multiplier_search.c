#include "heuristics/primal_dual/garg.h"

#include "base/error.h"
#include "heuristics/greedy/trim.h"

#include <math.h>

#define FIRST_WIDTH_FOR_TIES 0.01
#define NARROWING_BETWEEN_TRIES 100

/* The growth at one multiplier, in an arena of its own. */
typedef struct trial {
    double multiplier;
    cs_moats moats;
    cs_pruned pruned;
} trial;

typedef struct bracket {
    trial *few, *enough; /* the largest and the smallest of their kind so far, or NULL */
    double stride, width_for_ties;
} bracket;

static trial *try_multiplier(cs_arena *arena, const cs_problem *sub, double multiplier,
                             cs_deadline deadline) {
    cs_arena *const own = cs_arena_new(arena);
    trial *const tried = CS_NEW(own, trial, 1);
    tried->multiplier = multiplier;
    if (cs_expired(deadline) || !cs_grow_moats(own, sub, multiplier, deadline, &tried->moats)) {
        return NULL;
    }
    const int32_t leader = sub->root != CS_NONE ? sub->root : tried->moats.survivors.items[0];
    tried->pruned = cs_prune_forest(own, sub, tried->moats.history, leader);
    return tried;
}

static double least_bound(const cs_moats *moats) {
    double least = moats->outer_bound;
    for (int32_t i = 0; i < moats->clusters.count; i++) {
        least = fmin(least, moats->clusters.items[i].bound);
    }
    return least;
}

/* Offers `start` with as much of `rest`, in its order, as it takes to have r members. */
static void offer(cs_multiplier_search *search, const cs_problem *sub, cs_pruned start,
                  cs_pruned rest) {
    cs_arena *const scratch = cs_arena_new(search->arena);
    bool *const held = CS_NEW(scratch, bool, sub->vertex_count);
    for (int32_t i = 0; i < start.order.count; i++) {
        held[start.order.items[i]] = true;
    }
    for (int32_t i = 0, members = start.members; members < sub->requirement[0]; i++) {
        const int32_t v = rest.order.items[i];
        members += !held[v] && cs_is_member(sub, v);
        held[v] = true;
    }
    const cs_subtree tree = cs_trim(scratch, sub, held);
    if (tree.cost < search->cost) {
        search->cost = tree.cost;
        search->best.count = 0;
        CS_PUSH(search->arena, search->best, sub->input_vertex[tree.vertex]);
        for (int32_t i = 0; i < tree.edge_count; i++) {
            const cs_edge edge = sub->edges[tree.edges[i]];
            CS_PUSH(search->arena, search->best, sub->input_vertex[edge.u]);
            CS_PUSH(search->arena, search->best, sub->input_vertex[edge.v]);
        }
    }
    cs_arena_free(scratch);
}

/* The tree of the proof. Without a common leader no survivor has anything left at the threshold,
 * and the start of any pruned tree will do. */
static void offer_jump(cs_multiplier_search *search, const cs_problem *sub, const bracket *ends) {
    cs_arena *const scratch = cs_arena_new(search->arena);
    const int32_t leader = cs_common_leader(scratch, sub, &ends->few->moats, &ends->enough->moats);
    if (leader != CS_NONE) {
        const cs_jump jump = cs_break_ties(scratch, sub, ends->few->moats.history,
                                           ends->enough->moats.history, leader);
        offer(search, sub, jump.few, jump.enough);
    }
    cs_arena_free(scratch);
}

/* A guess: the cost of the cheapest edges that are enough for a tree with r members. */
static double first_multiplier(const cs_problem *sub) {
    const int64_t edges =
        (int64_t)sub->requirement[0] * (sub->vertex_count - 1) / cs_list_size(&sub->groups, 0);
    for (int64_t e = edges > 0 ? edges - 1 : 0; e < sub->edge_count; e++) {
        if (sub->edges[e].cost > 0) {
            return sub->edges[e].cost;
        }
    }
    return 1;
}

/* Strides that double lead to a multiplier of each kind, and then the two are bisected. */
static double next_multiplier(const cs_problem *sub, bracket *ends) {
    if (ends->few == NULL && ends->enough == NULL) {
        return first_multiplier(sub);
    }
    if (ends->few == NULL || ends->enough == NULL) {
        ends->stride *= 2;
        return ends->few != NULL ? ends->few->multiplier * ends->stride
                                 : ends->enough->multiplier / ends->stride;
    }
    const double low = ends->few->multiplier;
    const double high = ends->enough->multiplier;
    return high > 2 * low ? sqrt(low) * sqrt(high) : low + (high - low) / 2;
}

static const cs_moats *proving_moats(const cs_multiplier_search *search, const bracket *ends) {
    const cs_moats *const few = &ends->few->moats;
    const cs_moats *const enough = &ends->enough->moats;
    return cs_is_within_twice(search, few->outer_bound)      ? few
           : cs_is_within_twice(search, enough->outer_bound) ? enough
                                                             : NULL;
}

/* Breaking ties takes as long as a few growths, and often proves enough long before the two
 * multipliers meet. So it is tried now and then, and for the last time when no multiplier lies
 * between them. */
static const cs_moats *try_to_prove(cs_multiplier_search *search, const cs_problem *sub,
                                    bracket *ends, double next) {
    const double width = ends->enough->multiplier / ends->few->multiplier - 1;
    const bool is_last = next <= ends->few->multiplier || next >= ends->enough->multiplier;
    if (width > search->precision && !is_last) {
        return NULL;
    }
    if (proving_moats(search, ends) == NULL && (is_last || width <= ends->width_for_ties)) {
        offer_jump(search, sub, ends);
        ends->width_for_ties = width / NARROWING_BETWEEN_TRIES;
    }
    const cs_moats *const moats = proving_moats(search, ends);
    CS_ENSURE(search->arena, moats != NULL || !is_last);
    return moats;
}

const cs_moats *cs_search_multiplier(cs_arena *arena, cs_multiplier_search *search,
                                     const cs_problem *sub, double *bound) {
    bracket ends = {.stride = 1, .width_for_ties = FIRST_WIDTH_FOR_TIES};
    while (search->cost > 0) {
        const double multiplier = next_multiplier(sub, &ends);
        const cs_moats *const moats = ends.few != NULL && ends.enough != NULL
                                          ? try_to_prove(search, sub, &ends, multiplier)
                                          : NULL;
        if (moats != NULL) {
            return moats;
        }
        trial *const tried = try_multiplier(arena, sub, multiplier, search->deadline);
        if (tried == NULL) {
            break;
        }
        *bound = fmax(*bound, least_bound(&tried->moats));
        const bool has_enough = tried->pruned.members >= sub->requirement[0];
        trial **const end = has_enough ? &ends.enough : &ends.few;
        cs_arena_free(cs_arena_of(*end));
        *end = tried;
        if (has_enough) {
            offer(search, sub, (cs_pruned){0}, tried->pruned);
            offer(search, sub, tried->pruned, (cs_pruned){0});
        }
    }
    return NULL;
}
