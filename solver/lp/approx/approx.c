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

cs_bracket *cs_bracket_new(cs_arena *arena, const cs_tree *core) {
    const cs_scaled_costs scaled = cs_scale_costs(arena, core);
    cs_tree *const scaled_core = CS_COPY(arena, cs_tree, core, 1);
    scaled_core->cost = scaled.cost;
    cs_bracket *const bracket = CS_NEW(arena, cs_bracket, 1);
    *bracket = (cs_bracket){.upper = HUGE_VAL,
                            .x = CS_NEW(arena, double, core->vertex_count),
                            .forest = cs_flow_forest_of(arena, scaled_core),
                            .arena = arena,
                            .cost = core->cost,
                            .exponent = scaled.exponent,
                            .worth = CS_NEW(arena, double, core->groups.count)};
    return bracket;
}

void cs_offer_iterate(cs_bracket *bracket, const double *x, const double *multiplier) {
    const cs_flow_forest *const forest = &bracket->forest;
    if (bracket->repair == NULL) {
        bracket->repair = cs_repair_new(bracket->arena, forest);
    }
    const double *const feasible = cs_repaired(bracket->repair, x);
    double cost = 0;
    for (int32_t v = 1; v < forest->tree->vertex_count; v++) {
        cost += bracket->cost[v] * feasible[v];
    }
    if (cost < bracket->upper) {
        bracket->upper = cost;
        memcpy(bracket->x, feasible, (size_t)forest->tree->vertex_count * sizeof *x);
    }
    const double bound = cs_split_bound(bracket->arena, forest, multiplier, bracket->worth);
    bracket->lower = fmax(bracket->lower, ldexp(bound, bracket->exponent));
}

/* A group that others serve pays nothing, but must still have a penalty high enough to become
 * feasible. */
static void raise_worth_to_mean(const cs_bracket *bracket) {
    const int32_t group_count = bracket->forest.group_count;
    const double optimum = ldexp(sqrt(bracket->lower) * sqrt(bracket->upper), -bracket->exponent);
    for (int32_t g = 0; g < group_count; g++) {
        bracket->worth[g] = fmax(bracket->worth[g], optimum / group_count);
    }
}

int64_t cs_close_by_admm(cs_bracket *bracket, double epsilon, cs_deadline deadline) {
    cs_splitting splitting = cs_splitting_new(bracket->arena, &bracket->forest);
    int64_t steps = 0;
    int64_t halved_at = PATIENCE_STEPS;
    double halved_gap = HUGE_VAL;
    for (;;) {
        cs_offer_iterate(bracket, splitting.x, splitting.multiplier);
        const double gap = bracket->upper - bracket->lower;
        if (gap <= halved_gap / 2) {
            halved_gap = gap;
            halved_at = steps > halved_at ? steps : halved_at;
        }
        if (cs_is_within(bracket, epsilon) || steps > PATIENCE_FACTOR * halved_at ||
            cs_expired(deadline)) {
            return steps;
        }
        const int64_t epoch = SHORTEST_EPOCH + steps / STEPS_PER_NEW_STEP;
        raise_worth_to_mean(bracket);
        cs_run_epoch(&splitting, bracket->worth, epoch, deadline);
        steps += epoch;
    }
}

double cs_approximate_lp(cs_arena *arena, const cs_tree *tree, double epsilon, cs_deadline deadline,
                         double *x) {
    const cs_core core = cs_core_of(arena, tree);
    cs_bracket *const bracket = cs_bracket_new(arena, &core.tree);
    cs_close_by_admm(bracket, epsilon, deadline);
    for (int32_t v = 0; v < tree->vertex_count; v++) {
        x[v] = core.image[v] == CS_NONE ? 0 : bracket->x[core.image[v]];
    }
    return bracket->lower;
}
