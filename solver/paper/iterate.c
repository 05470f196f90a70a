#include "paper/iterate.h"

#include "base/error.h"
#include "model/progress.h"
#include "paper/cases.h"
#include "paper/expectations.h"
#include "paper/trials.h"

#include <math.h>

/* approx has an answer whenever it is stopped, and may spend any time on a small epsilon. So its
 * LPs get 1/2, 1/3, 1/4, ... of the time left; halves would starve a long attempt. */
static bool solve_lp(cs_lp *engine, const cs_tree *tree, const cs_run *run, cs_rounded *rounded,
                     cs_fractional *lp) {
    if (run->options->lp != CS_LP_APPROX) {
        return cs_lp_solve(engine, tree, run->deadline, lp);
    }
    const cs_deadline deadline =
        cs_deadline_share(run->deadline, 1.0 / (rounded->iterations.count + 2));
    const bool solved = cs_lp_solve(engine, tree, deadline, lp);
    rounded->hurried |=
        cs_expired(deadline) && lp->value > (1 + run->options->epsilon) * lp->lower_bound;
    return solved;
}

/* Without an engine for residual instances, every iteration gets the first LP. */
static bool next_lp(cs_start *start, cs_lp *engine, const cs_tree *residual, const cs_run *run,
                    cs_rounded *rounded, cs_fractional *lp) {
    if (cs_expired(run->deadline)) {
        return false;
    }
    if (engine != NULL && rounded->iterations.count > 0) {
        return solve_lp(engine, residual, run, rounded, lp);
    }
    start->solved =
        start->solved || solve_lp(start->engine, &start->tree, run, rounded, &start->lp);
    if (start->solved && start->bounds_problem) {
        cs_report_bound(run, start->lp.lower_bound);
    }
    *lp = start->lp;
    return start->solved;
}

/* `solved` is the instance that the LP was solved for, and has every active group of `residual`. */
static cs_group_step *classify(cs_arena *arena, const cs_tree *residual, const cs_tree *solved,
                               const cs_fractional *lp, cs_iteration *iteration) {
    cs_group_step *const steps = CS_NEW(arena, cs_group_step, iteration->active_groups);
    int32_t count = 0;
    for (int32_t g = 0; g < residual->groups.count; g++) {
        if (residual->requirement[g] > 0) {
            const cs_class group_class = cs_classify(solved, lp, g, iteration->lambda);
            steps[count++] = (cs_group_step){g, group_class, residual->requirement[g], 0};
            iteration->g1 += group_class == CS_G1;
            iteration->g2 += group_class == CS_G2;
            iteration->g3 += group_class == CS_G3;
        }
    }
    return steps;
}

/* Lemma 4.1: the cost is at most 4Z, and each group in G1 gets half of what it still needs. */
static void check_case_i(cs_arena *arena, const cs_iteration *iteration) {
    CS_ENSURE(arena, iteration->cost <= CS_CASE_I_SCALING * iteration->lp_value * (1 + 1e-6));
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        CS_ENSURE(arena, step.group_class != CS_G1 ||
                             step.requirement_after <= step.requirement_before / 2);
    }
}

/* The most that an iteration may pay for each unit of gain; with coins, infinite. */
typedef struct tariff {
    cs_gain unit;
    double price;
} tariff;

/* Each group in G3 is covered, whatever the coins say. Without coins something is gained, and at
 * no more than the price. */
static void check_case_ii(cs_arena *arena, const cs_iteration *iteration, tariff most) {
    double gain = 0;
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        CS_ENSURE(arena, step.group_class != CS_G3 || step.requirement_after == 0);
        gain += most.unit == CS_GAIN_GROUPS ? step.requirement_after == 0
                                            : step.requirement_before - step.requirement_after;
    }
    CS_ENSURE(arena,
              isinf(most.price) || (gain > 0 && iteration->cost <= most.price * gain * (1 + 1e-6)));
}

static tariff round_case_ii(cs_arena *arena, const cs_tree *residual, const cs_fractional *lp,
                            cs_scheme scheme, bool mostly_g1, const int32_t *input_group,
                            cs_run *run, cs_rounded *rounded, bool *picked) {
    cs_measurements *const log = &rounded->measurements;
    log->iteration = rounded->iterations.count + 1;
    /* Groups in G1 may have next to no chance of being covered, but they do get members. */
    const bool by_members = mostly_g1 && run->input.largest_requirement > 1;
    tariff most = {by_members ? CS_GAIN_MEMBERS : CS_GAIN_GROUPS, HUGE_VAL};
    if (run->options->derandomize) {
        const cs_expectation expected =
            cs_round_by_expectations(arena, residual, lp, scheme.lambda, most.unit, picked);
        most.price = expected.cost / expected.gain;
        cs_measured(log, "expected_gain", CS_NONE, expected.gain);
        cs_measured(log, by_members ? "member_price" : "group_price", CS_NONE, most.price);
    } else {
        cs_round_at_random(residual, lp, scheme.lambda, &run->random, picked);
    }
    if (scheme.re_solves && run->options->measure > 0) {
        cs_measure_case_ii(residual, lp, scheme.lambda, input_group, run, log);
    }
    return most;
}

static void buy(cs_tree *residual, const bool *picked, cs_rounded *rounded) {
    for (int32_t v = 1; v < residual->vertex_count; v++) {
        if (picked[v] && rounded->bought_in[v] == CS_NONE) {
            rounded->bought_in[v] = rounded->iterations.count;
        }
    }
    cs_tree_buy(residual, picked);
}

static void record_coverage(const cs_tree *residual, const int32_t *input_group,
                            cs_group_step *steps, cs_iteration *iteration) {
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        steps[i].requirement_after = residual->requirement[steps[i].group];
        steps[i].group = input_group[steps[i].group];
    }
    iteration->groups = steps;
}

bool cs_iterate(cs_arena *arena, cs_arena *log_arena, cs_start *start, const int32_t *input_group,
                cs_scheme scheme, cs_run *run, cs_rounded *rounded) {
    const cs_tree *const tree = &start->tree;
    *rounded = (cs_rounded){.measurements.arena = log_arena,
                            .bought_in = cs_filled(arena, tree->vertex_count, CS_NONE)};
    cs_tree residual = cs_tree_copy(arena, tree);
    const cs_tree *const solved = scheme.re_solves ? &residual : tree;
    cs_lp *const engine = cs_lp_new(arena, run->options);
    bool *const picked = CS_NEW(arena, bool, tree->vertex_count);
    double total_cost = 0;

    for (int32_t active = cs_active_groups(&residual); active > 0;) {
        cs_fractional lp;
        if (!next_lp(start, scheme.re_solves ? engine : NULL, &residual, run, rounded, &lp)) {
            return false;
        }
        cs_iteration iteration = {.lp_value = lp.value,
                                  .lp_lower_bound = lp.lower_bound,
                                  .lambda = scheme.lambda,
                                  .active_groups = active};
        cs_group_step *const steps = classify(log_arena, &residual, solved, &lp, &iteration);

        const bool mostly_g1 = 2 * iteration.g1 >= active;
        const bool case_i = scheme.has_case_i && mostly_g1;
        tariff most = {0};
        if (case_i) {
            cs_round_by_threshold(&residual, &lp, picked);
        } else {
            most = round_case_ii(arena, &residual, &lp, scheme, mostly_g1, input_group, run,
                                 rounded, picked);
        }
        iteration.rounding_case = case_i ? CS_CASE_I : CS_CASE_II;
        iteration.cost = cs_picked_cost(&residual, picked);
        iteration.total_cost = total_cost += iteration.cost;
        buy(&residual, picked, rounded);

        active = cs_active_groups(&residual);
        iteration.covered_groups = run->input.group_count - active;
        record_coverage(&residual, input_group, steps, &iteration);
        if (case_i) {
            check_case_i(arena, &iteration);
        } else {
            check_case_ii(arena, &iteration, most);
        }
        CS_PUSH(log_arena, rounded->iterations, iteration);
    }
    return true;
}
