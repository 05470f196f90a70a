/* Bound-based reductions (Polzin and Vahdati Daneshmand, 2001): dual ascent, better trees and the
 * other tests, each of which helps the rest. */
#include "presolve/reduce.h"

#include "dual/demand_sets.h"
#include "presolve/reduced_costs.h"
#include "presolve/root_choice.h"

/* The share of the edges that must go for another ascent, or another round of them, to follow. */
#define LEAST_GAIN 0.03
#define ROUND_GAIN 0.1

enum { ASCENTS_PER_ROUND = 8, POLISH_STEPS = 2000 };

/* False if no tree is left below the cutoff. */
static bool remove_by_ascent(cs_reduction *reduction, cs_incumbent *best, cs_root_choice *choice) {
    if (reduction->problem.groups.count == 0 || cs_expired(choice->deadline)) {
        return true;
    }
    cs_arena *const scratch = cs_arena_new(reduction->arena);
    const double cutoff = cs_strict_cutoff(best) - reduction->fixed_cost;
    const cs_edge_bounds bounds = cs_bound_edges(scratch, &reduction->problem, choice, cutoff);
    cs_offer_bound(best, cs_safe_bound(best->problem, bounds.least + reduction->fixed_cost));
    const bool is_open =
        bounds.least < cutoff && cs_reduce_by_bounds(reduction, bounds.through, cutoff);
    cs_arena_free(scratch);
    return is_open;
}

static void find_better_tree(cs_reduction *reduction, cs_incumbent *best, cs_root_choice *choice) {
    if (!cs_is_on(best->without, CS_USE_ASCEND_AND_PRUNE) || cs_expired(choice->deadline)) {
        return;
    }
    cs_arena *const scratch = cs_arena_new(reduction->arena);
    cs_incumbent reduced = cs_incumbent_within(scratch, best, reduction, choice->deadline);
    cs_ascend_and_prune(scratch, &reduced, choice);
    cs_arena_free(scratch);
}

static void polish(cs_reduction *reduction, cs_incumbent *best, cs_deadline deadline) {
    cs_arena *const scratch = cs_arena_new(reduction->arena);
    cs_incumbent reduced = cs_incumbent_within(scratch, best, reduction, deadline);
    cs_offer_polished(scratch, &reduced, POLISH_STEPS, reduced.lower_bound, deadline);
    cs_arena_free(scratch);
}

/* Where groups need some of their members the ascent is weak, and only removes what lies far from
 * the root. If it does, a better tree removes more. */
static bool remove_far_edges(cs_reduction *reduction, cs_incumbent *best, cs_root_choice *choice) {
    while (true) {
        const int32_t before = reduction->problem.edge_count;
        if (!remove_by_ascent(reduction, best, choice)) {
            return false;
        }
        if (reduction->problem.edge_count >= (1 - LEAST_GAIN) * before) {
            return true;
        }
        polish(reduction, best, choice->deadline);
    }
}

static bool run_round(cs_reduction *reduction, cs_incumbent *best, cs_root_choice *choice,
                      int32_t ascents) {
    for (int32_t i = 0; i < ascents; i++) {
        if (!remove_by_ascent(reduction, best, choice)) {
            return false;
        }
    }
    cs_reduce(reduction, choice->deadline);
    return true;
}

cs_proof cs_reduce_by_dual_ascent(cs_reduction *reduction, cs_incumbent *best,
                                  cs_deadline deadline) {
    cs_root_choice choice = {cs_random_seeded(0, 0), deadline};
    if (cs_demand_sets_vary(&reduction->problem)) {
        return (cs_proof){.complete = reduction->problem.root != CS_NONE &&
                                      !remove_far_edges(reduction, best, &choice)};
    }
    bool is_open = run_round(reduction, best, &choice, 1);
    for (int32_t before = INT32_MAX;
         is_open && reduction->problem.edge_count < (1 - ROUND_GAIN) * before;) {
        before = reduction->problem.edge_count;
        find_better_tree(reduction, best, &choice);
        is_open = run_round(reduction, best, &choice, ASCENTS_PER_ROUND);
    }
    return (cs_proof){.complete = !is_open};
}
