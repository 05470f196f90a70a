/* Ascend-and-prune (Polzin and Vahdati Daneshmand, 2001), a heuristic for groups that need one
 * member or all. It guesses at the edges that a better bound would remove, reduces and polishes
 * what is left, and repeats that while the problem shrinks. The best tree's edges are spared, so it
 * is recombined with those that the ascents favour. */
#include "presolve/root_choice.h"

#include "base/sort.h"
#include "presolve/reduce.h"
#include "presolve/reduced_costs.h"

#include <math.h>

#define LEAST_GAIN 0.03 /* of the edges, in a step */
#define SAME_BOUND 1e-9

enum { MOST_POLISH_STEPS = 2000 };

/* Of the edges that the ascent has not paid for in full; infinite if there are none. */
static double median_bound(cs_arena *arena, cs_edge_bounds bounds, int32_t edge_count) {
    cs_keyed *const loose = CS_NEW(arena, cs_keyed, edge_count);
    int32_t count = 0;
    for (int32_t e = 0; e < edge_count; e++) {
        if (bounds.through[e] > bounds.least + SAME_BOUND * fabs(bounds.least)) {
            loose[count++] = (cs_keyed){bounds.through[e], e};
        }
    }
    cs_sort_keyed(loose, count);
    return count == 0 ? HUGE_VAL : loose[count / 2].key;
}

/* False if no tree is left below the cutoff. */
static bool take_step(cs_arena *arena, cs_reduction *guess, cs_incumbent *best,
                      cs_root_choice *choice) {
    const cs_problem *const problem = &guess->problem;
    cs_incumbent inner = cs_incumbent_within(arena, best, guess, choice->deadline);
    if (problem->groups.count == 0) {
        return false;
    }
    const cs_edge_bounds bounds = cs_bound_edges(arena, problem, choice, cs_strict_cutoff(&inner));
    if (bounds.least >= cs_strict_cutoff(&inner)) {
        return false;
    }
    cs_offer_polished(arena, &inner, (int64_t)fmin(problem->edge_count, MOST_POLISH_STEPS),
                      bounds.least, choice->deadline);
    const double cutoff = cs_strict_cutoff(&inner);
    for (int32_t i = 0; i < inner.tree.edge_count; i++) {
        double *const through = &bounds.through[inner.tree.edges[i]];
        *through = *through < cutoff ? bounds.least : *through;
    }
    return cs_reduce_by_bounds(guess, bounds.through,
                               fmin(cutoff, median_bound(arena, bounds, problem->edge_count)));
}

void cs_ascend_and_prune(cs_arena *arena, cs_incumbent *best, cs_root_choice *choice) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_reduction *const guess = cs_reduction_new(scratch, best->problem, best->without);
    for (bool gains = true; gains && !cs_expired(choice->deadline);) {
        const int32_t before = guess->problem.edge_count;
        cs_arena *const step = cs_arena_new(scratch);
        gains = take_step(step, guess, best, choice);
        cs_arena_free(step);
        if (gains) {
            cs_reduce(guess, choice->deadline);
            gains = guess->problem.edge_count < (1 - LEAST_GAIN) * before;
        }
    }
    cs_arena_free(scratch);
}
