/* Runs the iteration in epochs of growing length. After each, its x is repaired into a feasible
 * solution and its multipliers into a valid bound, so the answer never rests on convergence. */
#include "lp/approx/approx.h"

#include "lp/approx/admm.h"
#include "lp/scaling.h"
#include "model/tree_presolve.h"

#include <math.h>
#include <string.h>

/* An epoch adds a fifth to the steps taken, so few are wasted after the gap has closed. */
enum { SHORTEST_EPOCH = 8, STEPS_PER_NEW_STEP = 5 };

/* The search gives up when, this many steps in, eight times the steps have not halved the gap. */
enum { PATIENCE_STEPS = 1000, PATIENCE_FACTOR = 8 };

/* The best of each side so far, in the tree's own costs. */
typedef struct bracket {
    double lower, upper;
    double *x;
} bracket;

typedef struct search {
    cs_arena *arena;
    const double *cost; /* unscaled */
    int exponent;       /* of the scaling */
    cs_splitting splitting;
    cs_repair *repair;
    double *worth; /* per group, in scaled costs */
    bracket best;
} search;

static void improve_upper(search *self) {
    const int32_t vertex_count = self->splitting.forest->tree->vertex_count;
    const double *const x = cs_repaired(self->repair, self->splitting.x);
    double cost = 0;
    for (int32_t v = 1; v < vertex_count; v++) {
        cost += self->cost[v] * x[v];
    }
    if (cost < self->best.upper) {
        self->best.upper = cost;
        memcpy(self->best.x, x, (size_t)vertex_count * sizeof *x);
    }
}

static void improve_lower(search *self) {
    const double bound = cs_split_bound(self->arena, self->splitting.forest,
                                        self->splitting.multiplier, self->worth);
    self->best.lower = fmax(self->best.lower, ldexp(bound, self->exponent));
}

/* A group that others serve pays nothing, but must still have a penalty high enough to become
 * feasible. */
static void raise_worth_to_mean(const search *self) {
    const int32_t group_count = self->splitting.forest->group_count;
    const double optimum = ldexp(sqrt(self->best.lower) * sqrt(self->best.upper), -self->exponent);
    for (int32_t g = 0; g < group_count; g++) {
        self->worth[g] = fmax(self->worth[g], optimum / group_count);
    }
}

static void close_bracket(search *self, double epsilon, cs_deadline deadline) {
    int64_t steps = 0;
    int64_t halved_at = PATIENCE_STEPS;
    double halved_gap = HUGE_VAL;
    for (;;) {
        improve_upper(self);
        improve_lower(self);
        const double gap = self->best.upper - self->best.lower;
        if (gap <= halved_gap / 2) {
            halved_gap = gap;
            halved_at = steps > halved_at ? steps : halved_at;
        }
        if (gap <= epsilon * self->best.lower || steps > PATIENCE_FACTOR * halved_at ||
            cs_expired(deadline)) {
            return;
        }
        const int64_t epoch = SHORTEST_EPOCH + steps / STEPS_PER_NEW_STEP;
        raise_worth_to_mean(self);
        cs_run_epoch(&self->splitting, self->worth, epoch, deadline);
        steps += epoch;
    }
}

static bracket solve_core(cs_arena *arena, const cs_tree *core, double epsilon,
                          cs_deadline deadline) {
    const cs_scaled_costs scaled = cs_scale_costs(arena, core);
    cs_tree scaled_core = *core;
    scaled_core.cost = scaled.cost;
    const cs_flow_forest forest = cs_flow_forest_of(arena, &scaled_core);
    search self = {.arena = arena,
                   .cost = core->cost,
                   .exponent = scaled.exponent,
                   .splitting = cs_splitting_new(arena, &forest),
                   .repair = cs_repair_new(arena, &forest),
                   .worth = CS_NEW(arena, double, forest.group_count),
                   .best = {0, HUGE_VAL, CS_NEW(arena, double, core->vertex_count)}};
    close_bracket(&self, epsilon, deadline);
    return self.best;
}

double cs_approximate_lp(cs_arena *arena, const cs_tree *tree, double epsilon, cs_deadline deadline,
                         double *x) {
    const cs_core core = cs_core_of(arena, tree);
    const bracket best = solve_core(arena, &core.tree, epsilon, deadline);
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        x[v] = core.image[v] == CS_NONE ? 0 : best.x[core.image[v]];
    }
    return best.lower;
}
