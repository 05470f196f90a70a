/* The loop is cs_iterate, at the end. The steps come before it, in its order. */
#include "paper/iterate.h"

#include "base/error.h"
#include "model/progress.h"
#include "paper/cases.h"

#include <math.h>

typedef struct pass {
    cs_arena *arena, *log_arena;
    cs_start *start;
    const cs_scheme *scheme;
    cs_run *run;
    cs_rounded *rounded;

    cs_tree residual;
    cs_lp *engine;
    cs_fractional lp;
    bool lp_is_current; /* nothing was bought since it was solved */
    cs_active_group *active;
    bool *picked;
    cs_expectation expected; /* of the latest derandomized Case II */
    int32_t idle;            /* iterations since the last that bought something, but for Case II */
    double total_cost;
} pass;

/* approx has an answer whenever it is stopped, and may spend any time on a small epsilon. So its
 * LPs get 1/2, 1/3, 1/4, ... of the time left; halves would starve a long attempt. */
static bool run_engine(const pass *state, cs_lp *engine, const cs_tree *tree, cs_fractional *lp) {
    const cs_run *const run = state->run;
    if (run->options->lp != CS_LP_APPROX) {
        return cs_lp_solve(engine, tree, run->deadline, lp);
    }
    const cs_deadline deadline =
        cs_deadline_share(run->deadline, 1.0 / (state->rounded->iterations.count + 2));
    const bool solved = cs_lp_solve(engine, tree, deadline, lp);
    state->rounded->hurried |=
        cs_expired(deadline) && lp->value > (1 + run->options->epsilon) * lp->lower_bound;
    return solved;
}

static bool solve_lp(pass *state) {
    if (cs_expired(state->run->deadline)) {
        return false;
    }
    if (state->rounded->iterations.count > 0) {
        return state->lp_is_current || !state->scheme->re_solves ||
               run_engine(state, state->engine, &state->residual, &state->lp);
    }
    cs_start *const start = state->start;
    start->solved = start->solved || run_engine(state, start->engine, &start->tree, &start->lp);
    if (start->solved && start->bounds_problem) {
        cs_report_bound(state->run, start->lp.lower_bound);
    }
    state->lp = start->lp;
    return start->solved;
}

/* The result borrows from the residual tree, so it lasts until the next purchase. */
static cs_residual classify_groups(const pass *state) {
    const cs_start *const start = state->start;
    const cs_tree *const solved = state->scheme->re_solves ? &state->residual : &start->tree;
    cs_residual view = {.embedded = start->embedded,
                        .node_count = solved->vertex_count,
                        .parent = solved->parent,
                        .vertex = start->input_vertex,
                        .cost = solved->cost,
                        .x = state->lp.x,
                        .lp_value = state->lp.value,
                        .groups = state->active,
                        .constants = state->scheme->constants};
    for (int32_t g = 0; g < solved->groups.count; g++) {
        if (state->residual.requirement[g] > 0) {
            const int32_t first = solved->groups.start[g];
            state->active[view.group_count++] = (cs_active_group){
                .group = start->input_group[g],
                .group_class = cs_classify(solved, &state->lp, g, &view.constants),
                .requirement = state->residual.requirement[g],
                .member_count = cs_list_size(&solved->groups, g),
                .members = solved->groups.items + first,
                .flow = state->lp.flow + first};
        }
    }
    return view;
}

static cs_iteration open_iteration(const pass *state, const cs_residual *view) {
    cs_iteration iteration = {.lp_value = state->lp.value,
                              .lp_lower_bound = state->lp.lower_bound,
                              .lambda = view->constants.lambda,
                              .active_groups = view->group_count};
    for (int32_t i = 0; i < view->group_count; i++) {
        iteration.g1 += view->groups[i].group_class == CS_G1;
        iteration.g2 += view->groups[i].group_class == CS_G2;
        iteration.g3 += view->groups[i].group_class == CS_G3;
    }
    if (state->run->options->fractional) {
        iteration.residual = cs_residual_copy(state->log_arena, view);
    }
    return iteration;
}

/* Even a share of 0 takes one group, without which Case I might buy nothing for ever. */
static cs_case paper_case(const pass *state, const cs_iteration *iteration) {
    const double share = state->scheme->constants.case_i_share;
    return iteration->g1 > 0 && iteration->g1 >= cs_share_of(share, iteration->active_groups)
               ? CS_CASE_I
               : CS_CASE_II;
}

static bool ask_rule(const pass *state, const cs_residual *view, cs_iteration *iteration) {
    cs_rule_input input = {.residual = view,
                           .iteration = state->rounded->iterations.count + 1,
                           .paper_case = paper_case(state, iteration)};
    cs_rule_output output = {.buy = state->picked};
    const bool answered = cs_ask_rule(state->log_arena, state->scheme, state->run, &input, &output);
    iteration->rounding_case = output.rounding_case;
    iteration->label = output.label;
    return answered;
}

static void round_case_ii(pass *state, const cs_iteration *iteration) {
    cs_run *const run = state->run;
    cs_measurements *const log = &state->rounded->measurements;
    log->iteration = state->rounded->iterations.count + 1;
    if (run->options->derandomize) {
        /* Groups in G1 may have next to no chance of being covered, but they do get members. */
        const bool by_members =
            paper_case(state, iteration) == CS_CASE_I && run->input.largest_requirement > 1;
        state->expected =
            cs_round_by_expectations(state->arena, &state->residual, &state->lp, iteration->lambda,
                                     by_members ? CS_GAIN_MEMBERS : CS_GAIN_GROUPS, state->picked);
        cs_measured(log, "expected_gain", CS_NONE, state->expected.gain);
        cs_measured(log, by_members ? "member_price" : "group_price", CS_NONE,
                    state->expected.cost / state->expected.gain);
    } else {
        cs_round_at_random(&state->residual, &state->lp, iteration->lambda, &run->random,
                           state->picked);
    }
    if (state->scheme->re_solves && run->options->measure > 0) {
        cs_measure_case_ii(&state->residual, &state->lp, &state->scheme->constants,
                           state->start->input_group, run, log);
    }
}

/* Leaves in `picked` only the edges that are new. */
static void buy(pass *state, cs_iteration *iteration) {
    cs_rounded *const rounded = state->rounded;
    bool *const picked = state->picked;
    bool bought_any = false;
    picked[0] = false;
    for (int32_t v = 1; v < state->residual.vertex_count; v++) {
        picked[v] = picked[v] && rounded->bought_in[v] == CS_NONE;
        if (picked[v]) {
            rounded->bought_in[v] = rounded->iterations.count;
            bought_any = true;
        }
    }
    iteration->cost = cs_picked_cost(&state->residual, picked);
    iteration->total_cost = state->total_cost += iteration->cost;
    cs_tree_buy(&state->residual, picked);
    state->lp_is_current = !bought_any;
    state->idle = bought_any ? 0 : state->idle + (iteration->rounding_case != CS_CASE_II);
    if (state->idle == CS_MAX_IDLE_ITERATIONS) {
        cs_fail(state->arena, CS_ERROR_RULE,
                "the rule makes no progress: it has bought no new vertex in %d iterations in a row",
                CS_MAX_IDLE_ITERATIONS);
    }
}

static void report(const pass *state, cs_iteration *iteration) {
    const cs_tree *const residual = &state->residual;
    cs_group_step *const steps = CS_NEW(state->log_arena, cs_group_step, iteration->active_groups);
    for (int32_t g = 0, i = 0; i < iteration->active_groups; g++) {
        const cs_active_group *const before = &state->active[i];
        if (state->start->input_group[g] == before->group) {
            steps[i++] = (cs_group_step){before->group, before->group_class, before->requirement,
                                         residual->requirement[g]};
        }
    }
    iteration->groups = steps;
    iteration->covered_groups = state->run->input.group_count - cs_active_groups(residual);
    if (iteration->residual != NULL) {
        iteration->bought = CS_COPY(state->log_arena, bool, state->picked, residual->vertex_count);
    }
    CS_PUSH(state->log_arena, state->rounded->iterations, *iteration);
}

bool cs_iterate(cs_arena *arena, cs_arena *log_arena, cs_start *start, const cs_scheme *scheme,
                cs_run *run, cs_rounded *rounded) {
    const cs_tree *const tree = &start->tree;
    *rounded = (cs_rounded){.measurements.arena = log_arena,
                            .bought_in = cs_filled(arena, tree->vertex_count, CS_NONE)};
    pass state = {arena,
                  log_arena,
                  start,
                  scheme,
                  run,
                  rounded,
                  .residual = cs_tree_copy(arena, tree),
                  .engine = cs_lp_new(arena, run->options),
                  .active = CS_NEW(arena, cs_active_group, tree->groups.count),
                  .picked = CS_NEW(arena, bool, tree->vertex_count)};

    while (cs_active_groups(&state.residual) > 0) {
        if (!solve_lp(&state)) {
            return false;
        }
        const cs_residual view = classify_groups(&state);
        cs_iteration iteration = open_iteration(&state, &view);
        if (!ask_rule(&state, &view, &iteration)) {
            return false;
        }
        if (iteration.rounding_case == CS_CASE_I) {
            cs_round_by_threshold(tree, &state.lp, scheme->constants.scaling, state.picked);
        } else if (iteration.rounding_case == CS_CASE_II) {
            round_case_ii(&state, &iteration);
        }
        buy(&state, &iteration);
        report(&state, &iteration);
        cs_check_invariants(arena, &iteration, &scheme->constants,
                            run->options->derandomize ? &state.expected : NULL);
    }
    return true;
}
