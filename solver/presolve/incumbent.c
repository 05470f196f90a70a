#include "presolve/incumbent.h"

#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/local_search/polish.h"
#include "model/progress.h"

#include <math.h>

/* Relative to the cost: what a relaxation resolves, and what a sum of doubles does. */
#define BOUND_NOISE 1e-11
#define SUM_NOISE 1e-15

/* The share of a step that a bound must exceed the next lower cost by. */
#define STEP_MARGIN 1e-3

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
        .finest = HUGE_VAL,
    };
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const double cost = problem->edges[e].cost;
        best.finest = cost > 0 ? fmin(best.finest, cost) : best.finest;
        if (problem->integer_costs && best.step != 1) {
            best.step = common_divisor(cost, best.step);
        }
    }
    cs_offer_tree(&best, tree);
    return best;
}

cs_incumbent cs_incumbent_within(cs_arena *arena, cs_incumbent *outer,
                                 const cs_reduction *reduction) {
    const cs_subtree tree = cs_project_tree(arena, reduction, outer->tree);
    cs_offer_tree(outer, cs_lift_tree(arena, reduction, tree));
    cs_incumbent best = cs_incumbent_new(arena, &reduction->problem, tree);
    best.lower_bound = fmax(0, outer->lower_bound - reduction->fixed_cost);
    best.without = outer->without;
    best.outer = outer;
    best.reduction = reduction;
    return best;
}

void cs_offer_bound(cs_incumbent *best, double lower_bound) {
    best->lower_bound = fmax(best->lower_bound, cs_proved_bound(best, lower_bound));
    if (best->outer != NULL) {
        cs_offer_bound(best->outer, best->lower_bound + best->reduction->fixed_cost);
    } else if (best->run != NULL) {
        cs_report_bound(best->run, best->lower_bound);
    }
}

void cs_offer_tree(cs_incumbent *best, cs_subtree tree) {
    if (tree.cost >= best->tree.cost) {
        return;
    }
    int32_t *const edges = best->tree.edges;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        edges[i] = tree.edges[i];
    }
    best->tree = (cs_subtree){tree.vertex, tree.edge_count, edges, tree.cost};
    if (best->outer != NULL) {
        cs_arena *const scratch = cs_arena_new(cs_arena_of(edges));
        cs_offer_tree(best->outer, cs_lift_tree(scratch, best->reduction, tree));
        cs_arena_free(scratch);
    } else if (best->run != NULL) {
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

static double cutoff_within(const cs_incumbent *best, double tolerance) {
    return best->tree.cost - fmax(tolerance, (1 - STEP_MARGIN) * best->step);
}

double cs_cutoff(const cs_incumbent *best) {
    if (best->outer != NULL) {
        return cs_cutoff(best->outer) - best->reduction->fixed_cost;
    }
    return cutoff_within(best, BOUND_NOISE * best->tree.cost);
}

double cs_strict_cutoff(const cs_incumbent *best) {
    if (best->outer != NULL) {
        return cs_strict_cutoff(best->outer) - best->reduction->fixed_cost;
    }
    const double grain = best->step > 0 ? best->step : best->finest;
    const double tolerance = fmin(BOUND_NOISE * best->tree.cost, STEP_MARGIN * grain);
    return cutoff_within(best, fmax(tolerance, SUM_NOISE * best->tree.cost));
}

double cs_proved_bound(const cs_incumbent *best, double lower_bound) {
    if (best->step > 0) {
        const double steps = lower_bound / best->step * (1 - BOUND_NOISE);
        lower_bound = steps > STEP_MARGIN ? best->step * ceil(steps - STEP_MARGIN) : 0;
    }
    return fmin(best->tree.cost, lower_bound);
}
