#include "presolve/incumbent.h"

#include "base/error.h"
#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/local_search/polish.h"
#include "model/progress.h"

#include <math.h>

#define FULL_USAGE (1 - 1e-6)

static double common_divisor(double a, double b) {
    while (b > 0) {
        const double rest = fmod(a, b);
        a = b;
        b = rest;
    }
    return a;
}

cs_incumbent cs_incumbent_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree) {
    cs_incumbent best = {
        .problem = problem,
        .tree = {.edges = CS_NEW(arena, int32_t, problem->vertex_count), .cost = HUGE_VAL},
    };
    double least = HUGE_VAL;
    double most = 0;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const double cost = problem->edges[e].cost;
        least = cost > 0 && cost < least ? cost : least;
        most = cost > most ? cost : most;
        if (problem->grid.grain == 1 && best.step != 1) {
            best.step = common_divisor(cost, best.step);
        }
    }
    if (problem->grid.grain < 1 && problem->grid.decimal > 0) {
        best.step = 1 / problem->grid.decimal;
    }
    best.finest = most > least ? fmin(least, most - least) : least;
    cs_offer_tree(&best, tree);
    return best;
}

cs_incumbent cs_incumbent_within(cs_arena *arena, cs_incumbent *outer,
                                 const cs_reduction *reduction, cs_deadline deadline) {
    const cs_subtree tree = cs_project_tree(arena, reduction, outer->tree, deadline);
    cs_offer_tree(outer, cs_lift_tree(arena, reduction, tree));
    cs_incumbent best = cs_incumbent_new(arena, &reduction->problem, tree);
    best.lower_bound = fmax(0, outer->lower_bound - reduction->fixed_cost);
    best.without = outer->without;
    best.known = reduction->known;
    best.outer = outer;
    best.reduction = reduction;
    return best;
}

static void check_known(const cs_incumbent *best, double lower_bound) {
    if (best->known != NULL && !cs_may_bound(best->problem, lower_bound, best->known->cost)) {
        cs_fail(cs_arena_of(best->tree.edges), CS_ERROR_INTERNAL,
                "the bound %.17g cuts off the debug solution, which costs %.17g", lower_bound,
                best->known->cost);
    }
}

void cs_offer_bound(cs_incumbent *best, double lower_bound) {
    check_known(best, fmin(lower_bound, cs_cutoff(best)));
    best->lower_bound = fmax(best->lower_bound, cs_proved_bound(best, lower_bound));
    if (best->outer != NULL) {
        cs_offer_bound(best->outer, cs_safe_bound(best->outer->problem,
                                                  best->lower_bound + best->reduction->fixed_cost));
    } else if (best->in_own_costs != NULL) {
        const double bound = best->lower_bound * best->unit;
        const bool is_exact = best->unit == floor(best->unit) && bound < CS_EXACT_INTEGERS;
        cs_offer_bound(best->in_own_costs, is_exact ? bound : bound - cs_rounding_error(bound, 4));
    } else if (best->run != NULL) {
        cs_report_bound(best->run, best->lower_bound);
    }
}

static void check_bound(const cs_incumbent *best, double lower_bound) {
    CS_ENSURE(cs_arena_of(best->tree.edges),
              cs_may_bound(best->problem, lower_bound, best->tree.cost));
}

void cs_offer_global_bound(cs_incumbent *best, double lower_bound) {
    check_bound(best, lower_bound);
    check_known(best, lower_bound);
    cs_offer_bound(best, lower_bound);
}

void cs_offer_tree(cs_incumbent *best, cs_subtree tree) {
    if (tree.cost >= best->tree.cost) {
        return;
    }
    const double replaced_cutoff = isinf(best->tree.cost) ? 0 : cs_cutoff(best);
    int32_t *const edges = best->tree.edges;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        edges[i] = tree.edges[i];
    }
    best->tree = (cs_subtree){tree.vertex, tree.edge_count, edges, tree.cost};
    if (best->outer != NULL) {
        cs_arena *const scratch = cs_arena_new(cs_arena_of(edges));
        cs_offer_tree(best->outer, cs_lift_tree(scratch, best->reduction, tree));
        cs_arena_free(scratch);
    } else if (best->in_own_costs != NULL) {
        cs_arena *const scratch = cs_arena_new(cs_arena_of(edges));
        cs_offer_tree(best->in_own_costs, cs_subtree_of(scratch, best->in_own_costs->problem,
                                                        tree.vertex, edges, tree.edge_count));
        cs_arena_free(scratch);
    } else if (best->run != NULL) {
        check_bound(best, fmin(best->lower_bound, replaced_cutoff));
        cs_report_tree(best->run, 0, tree.cost);
    }
}

void cs_offer_vertices(cs_arena *arena, cs_incumbent *best, const bool *held) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_offer_tree(best, cs_trim(scratch, best->problem, held));
    cs_arena_free(scratch);
}

void cs_offer_guided(cs_arena *arena, cs_incumbent *best, int32_t start, const double *usage,
                     cs_deadline deadline) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_problem discounted = *best->problem;
    cs_arc *const arcs = CS_COPY(scratch, cs_arc, discounted.arcs, 2 * discounted.edge_count);
    for (int32_t a = 0; a < 2 * discounted.edge_count; a++) {
        const double used = usage[arcs[a].edge];
        arcs[a].cost *= used > FULL_USAGE ? 0 : 1 - fmax(0, used);
    }
    discounted.arcs = arcs;
    cs_offer_vertices(scratch, best, cs_grow(scratch, &discounted, start, deadline).held);
    cs_arena_free(scratch);
}

/* The number of steps serves as the seed, so that the outcome depends on the problem alone. */
void cs_offer_polished(cs_arena *arena, cs_incumbent *best, int64_t steps, double lower_bound,
                       cs_deadline deadline) {
    if (!cs_is_on(best->without, CS_USE_LOCAL_SEARCH)) {
        return;
    }
    cs_arena *const scratch = cs_arena_new(arena);
    cs_options *const options = cs_default_options(scratch);
    options->without = best->without;
    options->polish_steps = steps;
    const cs_run run = {.options = options,
                        .control = CS_NEW(scratch, cs_control, 1),
                        .deadline = deadline,
                        .random = cs_random_seeded((uint64_t)steps, 0)};
    cs_answer answer = {.found = true, .tree = best->tree, .lower_bound = lower_bound};
    cs_polishing *const search = cs_polish_start(scratch, best->problem, &answer, 1, &run);
    while (cs_polish_continue(search)) {
    }
    cs_polish_finish(scratch, search);
    cs_offer_tree(best, answer.tree);
    cs_arena_free(scratch);
}

cs_steps cs_steps_below(const cs_incumbent *best) {
    double fixed = 0;
    for (; best->outer != NULL; best = best->outer) {
        fixed += best->reduction->fixed_cost;
    }
    const cs_problem *const problem = best->problem;
    if (!cs_resolves(problem->grid, best->step, best->tree.cost, problem->vertex_count)) {
        return (cs_steps){0};
    }
    return (cs_steps){best->step, llrint((best->tree.cost - fixed) / best->step) - 1};
}

double cs_strict_cutoff(const cs_incumbent *best) {
    if (best->outer != NULL) {
        return cs_strict_cutoff(best->outer) - best->reduction->fixed_cost;
    }
    const cs_problem *const problem = best->problem;
    const double cost = best->tree.cost;
    if (cs_resolves(problem->grid, best->step, cost, problem->vertex_count)) {
        return cs_cutoff_above(cost - best->step, best->step,
                               cs_sum_error(problem->grid, cost, 2.0 * problem->vertex_count));
    }
    return cs_cutoff_within(cost, best->finest);
}

double cs_cutoff(const cs_incumbent *best) {
    if (best->outer != NULL) {
        return cs_cutoff(best->outer) - best->reduction->fixed_cost;
    }
    const double cost = best->tree.cost;
    return cs_is_exact(best->problem->grid, cost)
               ? cs_strict_cutoff(best)
               : fmin(cs_strict_cutoff(best), cs_cutoff_within(cost, HUGE_VAL));
}

/* A quotient that is at most an integer is not rounded past it. */
double cs_proved_bound(const cs_incumbent *best, double lower_bound) {
    if (best->step > 0 && cs_is_exact(best->problem->grid, lower_bound)) {
        lower_bound = best->step * ceil(lower_bound / best->step);
    }
    return fmax(0, fmin(best->tree.cost, lower_bound));
}
