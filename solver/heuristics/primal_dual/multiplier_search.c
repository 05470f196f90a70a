#include "heuristics/primal_dual/multiplier_search.h"

#include "base/error.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/primal_dual/ties.h"

#include <math.h>

#define FIRST_WIDTH_FOR_TIES 0.01
#define NARROWING_BETWEEN_TRIES 100

/* The growth at one price, in an arena of its own. */
typedef struct trial {
    double price;
    cs_moats moats;
    cs_trunk trunk;
} trial;

typedef struct bracket {
    trial *few, *enough; /* the dearest and the cheapest of their kind so far, or NULL */
    double stride, width_for_ties;
} bracket;

static trial *try_price(cs_arena *arena, const cs_problem *region, double price,
                        cs_deadline deadline) {
    cs_arena *const own = cs_arena_new(arena);
    trial *const tried = CS_NEW(own, trial, 1);
    tried->price = price;
    if (cs_expired(deadline) || !cs_grow_moats(own, region, price, deadline, &tried->moats)) {
        return NULL;
    }
    const int32_t leader = region->root != CS_NONE ? region->root : tried->moats.survivors.items[0];
    tried->trunk = cs_trunk_of(own, region, tried->moats.history, leader);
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
static void offer(cs_price_search *search, const cs_problem *region, cs_trunk start,
                  cs_trunk rest) {
    cs_arena *const scratch = cs_arena_new(search->arena);
    bool *const held = CS_NEW(scratch, bool, region->vertex_count);
    for (int32_t i = 0; i < start.order.count; i++) {
        held[start.order.items[i]] = true;
    }
    for (int32_t i = 0, members = start.members; members < region->requirement[0]; i++) {
        const int32_t v = rest.order.items[i];
        members += !held[v] && cs_is_member(region, v);
        held[v] = true;
    }
    const cs_subtree tree = cs_trim(scratch, region, held);
    if (tree.cost < search->cost) {
        search->cost = tree.cost;
        search->best.count = 0;
        CS_PUSH(search->arena, search->best, region->input_vertex[tree.vertex]);
        for (int32_t i = 0; i < tree.edge_count; i++) {
            const cs_edge edge = region->edges[tree.edges[i]];
            CS_PUSH(search->arena, search->best, region->input_vertex[edge.u]);
            CS_PUSH(search->arena, search->best, region->input_vertex[edge.v]);
        }
    }
    cs_arena_free(scratch);
}

/* The tree of the proof. Without a common leader no survivor has anything left at the threshold,
 * and the start of any trunk will do. */
static void offer_jump(cs_price_search *search, const cs_problem *region, const bracket *ends) {
    cs_arena *const scratch = cs_arena_new(search->arena);
    const int32_t leader =
        cs_common_leader(scratch, region, &ends->few->moats, &ends->enough->moats);
    if (leader != CS_NONE) {
        const cs_jump jump = cs_break_ties(scratch, region, ends->few->moats.history,
                                           ends->enough->moats.history, leader);
        offer(search, region, jump.few, jump.enough);
    }
    cs_arena_free(scratch);
}

/* A guess: the cost of the cheapest edges that are enough for a tree with r members. */
static double first_price(const cs_problem *region) {
    const int64_t edges = (int64_t)region->requirement[0] * (region->vertex_count - 1) /
                          cs_list_size(&region->groups, 0);
    for (int64_t e = edges > 0 ? edges - 1 : 0; e < region->edge_count; e++) {
        if (region->edges[e].cost > 0) {
            return region->edges[e].cost;
        }
    }
    return 1;
}

/* Strides that double lead to a price of each kind, and then the two are bisected. */
static double next_price(const cs_problem *region, bracket *ends) {
    if (ends->few == NULL && ends->enough == NULL) {
        return first_price(region);
    }
    if (ends->few == NULL || ends->enough == NULL) {
        ends->stride *= 2;
        return ends->few != NULL ? ends->few->price * ends->stride
                                 : ends->enough->price / ends->stride;
    }
    const double low = ends->few->price;
    const double high = ends->enough->price;
    return high > 2 * low ? sqrt(low) * sqrt(high) : low + (high - low) / 2;
}

static const cs_moats *proving_moats(const cs_price_search *search, const bracket *ends) {
    const cs_moats *const few = &ends->few->moats;
    const cs_moats *const enough = &ends->enough->moats;
    return cs_is_within_twice(search, few->outer_bound)      ? few
           : cs_is_within_twice(search, enough->outer_bound) ? enough
                                                             : NULL;
}

/* Breaking ties takes as long as a few growths, and often proves enough long before the two prices
 * meet. So it is tried now and then, and for the last time when no price lies between them. */
static const cs_moats *try_to_prove(cs_price_search *search, const cs_problem *region,
                                    bracket *ends, double next) {
    const double width = ends->enough->price / ends->few->price - 1;
    const bool is_last = next <= ends->few->price || next >= ends->enough->price;
    if (width > search->precision && !is_last) {
        return NULL;
    }
    if (proving_moats(search, ends) == NULL && (is_last || width <= ends->width_for_ties)) {
        offer_jump(search, region, ends);
        ends->width_for_ties = width / NARROWING_BETWEEN_TRIES;
    }
    const cs_moats *const moats = proving_moats(search, ends);
    CS_ENSURE(search->arena, moats != NULL || !is_last);
    return moats;
}

const cs_moats *cs_search_price(cs_arena *arena, cs_price_search *search, const cs_problem *region,
                                double *bound) {
    bracket ends = {.stride = 1, .width_for_ties = FIRST_WIDTH_FOR_TIES};
    while (search->cost > 0) {
        const double price = next_price(region, &ends);
        const cs_moats *const moats = ends.few != NULL && ends.enough != NULL
                                          ? try_to_prove(search, region, &ends, price)
                                          : NULL;
        if (moats != NULL) {
            return moats;
        }
        trial *const tried = try_price(arena, region, price, search->deadline);
        if (tried == NULL) {
            break;
        }
        *bound = fmax(*bound, least_bound(&tried->moats));
        const bool has_enough = tried->trunk.members >= region->requirement[0];
        trial **const end = has_enough ? &ends.enough : &ends.few;
        cs_arena_free(cs_arena_of(*end));
        *end = tried;
        if (has_enough) {
            offer(search, region, (cs_trunk){0}, tried->trunk);
            offer(search, region, tried->trunk, (cs_trunk){0});
        }
    }
    return NULL;
}
