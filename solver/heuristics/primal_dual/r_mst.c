/* The search for the multiplier settles the trees that are in no cluster. A cluster whose own bound
 * is too weak becomes a subproblem, and is searched in the same way. */
#include "heuristics/primal_dual/r_mst.h"

#include "base/error.h"
#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/primal_dual/garg.h"

#include <math.h>

/* Changes no digit, and lets the least positive cost be halved as often as moats need. */
#define SCALE 0x1p200

typedef struct open_subproblem {
    const cs_problem *sub; /* freed with its arena */
    double bound;
} open_subproblem;

typedef CS_VECTOR(open_subproblem) open_subproblems;

/* Adds the largest clusters that may hold a tree of under half the cost. Returns a bound on the
 * trees in none of them. */
static double open_clusters(cs_arena *arena, const cs_multiplier_search *search,
                            open_subproblem parent, const cs_moats *moats, open_subproblems *open) {
    int32_t *const part = CS_NEW(arena, int32_t, moats->clusters.count);
    int32_t count = 0;
    double settled = moats->outer_bound;
    for (int32_t i = moats->clusters.count - 1; i >= 0; i--) {
        const cs_cluster cluster = moats->clusters.items[i];
        part[i] = cluster.parent == CS_NONE ? CS_NONE : part[cluster.parent];
        if (part[i] == CS_NONE && cs_is_within_twice(search, cluster.bound)) {
            settled = fmin(settled, cluster.bound);
        } else if (part[i] == CS_NONE) {
            part[i] = count++;
        }
    }
    cs_problem **const subproblems = CS_NEW(arena, cs_problem *, count);
    cs_split_subproblem(search->arena, parent.sub, part, count, subproblems);
    for (int32_t i = 0; i < count; i++) {
        CS_ENSURE(arena, subproblems[i]->vertex_count < parent.sub->vertex_count);
        CS_PUSH(search->arena, *open, (open_subproblem){subproblems[i], parent.bound});
    }
    return settled;
}

/* Returns a bound on the trees in the subproblem that are in none of the subproblems that it adds.
 */
static double settle(cs_multiplier_search *search, open_subproblem next, open_subproblems *open) {
    cs_arena *const arena = cs_arena_of(next.sub);
    if (!cs_is_within_twice(search, next.bound)) {
        const cs_moats *const moats = cs_search_multiplier(arena, search, next.sub, &next.bound);
        if (moats != NULL && !cs_is_within_twice(search, next.bound)) {
            next.bound = fmax(next.bound, open_clusters(arena, search, next, moats, open));
        }
    }
    cs_arena_free(arena);
    return next.bound;
}

cs_r_mst cs_approximate_r_mst(cs_arena *arena, const cs_problem *problem, double precision,
                              cs_deadline deadline) {
    cs_multiplier_search search = {cs_arena_new(arena), precision, deadline, .cost = HUGE_VAL};
    const int32_t start = problem->root != CS_NONE ? problem->root : problem->groups.items[0];
    if (problem->requirement[0] == 1 && cs_is_member(problem, start)) {
        CS_PUSH(search.arena, search.best, start);
        search.cost = 0;
    }
    open_subproblems open = {0};
    CS_PUSH(search.arena, open,
            (open_subproblem){cs_whole_subproblem(search.arena, problem, SCALE), 0});
    double dual = HUGE_VAL;
    while (open.count > 0) {
        const open_subproblem next = open.items[--open.count];
        dual = fmin(dual, settle(&search, next, &open));
    }

    bool *const held = isinf(search.cost) ? cs_grow(search.arena, problem, start, deadline).held
                                          : CS_NEW(search.arena, bool, problem->vertex_count);
    for (int32_t i = 0; i < search.best.count; i++) {
        held[search.best.items[i]] = true;
    }
    const cs_r_mst found = {cs_trim(arena, problem, held), dual / SCALE, cs_expired(deadline)};
    search.cost = found.tree.cost * SCALE;
    CS_ENSURE(arena, found.stopped || cs_is_within_twice(&search, dual));
    cs_arena_free(search.arena);
    return found;
}
