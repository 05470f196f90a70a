/* cs_solve: the components, the stages, the checker and the result. */
#include "covsteiner.h"

#include "base/error.h"
#include "base/sort.h"
#include "driver/stages.h"
#include "lp/glpk/worker_thread.h"
#include "model/progress.h"

#include <math.h>

/* A bound that proves a tree optimal is shown as its cost if it is this close. */
#define SHOWN_AS_COST 1e-9

typedef struct solve_call {
    const cs_instance *instance;
    const cs_options *options;
    const cs_control *control;
    cs_result **result;
} solve_call;

/* Sorts the tree's edges, and lists them and their ends by the input's indices. */
static cs_solution solution_of(cs_arena *arena, const cs_problem *problem, cs_subtree tree) {
    cs_pair *const pairs = CS_NEW(arena, cs_pair, tree.edge_count);
    cs_indices vertices = {0};
    cs_arena *const scratch = cs_arena_new(arena);
    bool *const held = CS_NEW(scratch, bool, problem->vertex_count);
    held[tree.vertex] = true;
    cs_sort_indices(tree.edges, tree.edge_count);
    for (int32_t i = 0; i < tree.edge_count; i++) {
        const cs_edge edge = problem->edges[tree.edges[i]];
        pairs[i] = (cs_pair){problem->input_vertex[edge.u], problem->input_vertex[edge.v]};
        held[edge.u] = held[edge.v] = true;
    }
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (held[v]) {
            CS_PUSH(arena, vertices, problem->input_vertex[v]);
        }
    }
    cs_arena_free(scratch);
    return (cs_solution){tree.cost, vertices.count, vertices.items, tree.edge_count, pairs};
}

/* Per edge of the problem, the winner's iteration that bought it. */
static int32_t *purchases(cs_arena *arena, const cs_problem *problem, const cs_answer *answer) {
    int32_t *const bought_in = cs_filled(arena, problem->edge_count, CS_NONE);
    for (int32_t i = 0; answer->winner != NULL && i < answer->tree.edge_count; i++) {
        bought_in[answer->tree.edges[i]] = answer->bought_in[i];
    }
    return bought_in;
}

static void conclude(const cs_solving *state, cs_result *result) {
    const double cost = result->solution.cost;
    result->optimal = true;
    result->lower_bound = cost;
    for (int32_t i = 0; i < state->problems.count; i++) {
        const cs_answer *const answer = &state->answers[i];
        CS_ENSURE(cs_arena_of(result),
                  !answer->found || cs_may_bound(&state->problems.items[i], answer->lower_bound,
                                                 answer->tree.cost));
        result->lower_bound = fmin(result->lower_bound, answer->lower_bound);
        result->stopped = result->stopped || answer->stopped;
        result->optimal = result->optimal &&
                          cs_bound_closes(&state->problems.items[i], answer->lower_bound, cost);
    }
    if (result->optimal && result->lower_bound >= cost * (1 - SHOWN_AS_COST)) {
        result->lower_bound = cost;
    }
    result->certified_bound = state->certified_bound;
    cs_put_stages(&state->run, result);
    result->polish_steps = state->polish_steps;
    result->attempts = state->run.attempts;
    result->seconds = cs_now() - state->run.started;
}

static void solve(cs_arena *arena, void *data) {
    const solve_call *const call = data;
    cs_solving *const state = CS_NEW(arena, cs_solving, 1);
    state->run = cs_run_start(arena, call->instance, call->options, call->control);
    state->algorithm = cs_find_algorithm(arena, state->run.options->algorithm);
    if (state->run.control->certificate != NULL && state->algorithm->solve != cs_exact) {
        cs_fail(arena, CS_ERROR_USAGE,
                "a certificate needs the algorithm exact, or the command bound");
    }
    const cs_solution *const known = state->run.control->debug_solution;
    cs_error rejection;
    if (known != NULL &&
        (state->algorithm->solve != cs_exact || state->run.control->certificate != NULL)) {
        cs_fail(arena, CS_ERROR_USAGE,
                "a debug solution needs the algorithm exact, without a certificate");
    }
    if (known != NULL && cs_verify(call->instance, known, &rejection) != CS_OK) {
        cs_fail(arena, CS_ERROR_REJECTED, "the debug solution is not valid: %s", rejection.cause);
    }
    state->problems = cs_feasible_components(arena, call->instance);
    /* Some passes over the input cannot be stopped. They take about as long as that one did. */
    state->run.deadline.at -= cs_now() - state->run.started;
    const int32_t count = state->problems.count;
    cs_arena *const kept = cs_arena_new(arena);
    state->run.log = cs_progress_log_new(kept, count);
    cs_run_stages(arena, kept, state);

    cs_result *const result = CS_NEW(kept, cs_result, 1);
    const int32_t rounded = cs_cheapest_answer(state->rounded, count);
    const int32_t *bought_in = NULL;
    result->rounded_cost = (double)NAN;
    if (rounded != CS_NONE) {
        result->rounded_cost = state->rounded[rounded].tree.cost;
        result->winner = state->rounded[rounded].winner;
        bought_in = purchases(arena, &state->problems.items[rounded], &state->rounded[rounded]);
    }
    const int32_t best = cs_cheapest_answer(state->answers, count);
    CS_ENSURE(arena, best != CS_NONE);
    const cs_subtree tree = state->answers[best].tree;
    result->solution = solution_of(kept, &state->problems.items[best], tree);
    int32_t *const iterations = cs_filled(kept, tree.edge_count, CS_NONE);
    for (int32_t i = 0; best == rounded && i < tree.edge_count; i++) {
        iterations[i] = bought_in[tree.edges[i]];
    }
    result->bought_in = iterations;

    cs_error verdict;
    if (cs_verify(call->instance, &result->solution, &verdict) != CS_OK) {
        cs_raise(arena, &verdict);
    }
    conclude(state, result);
    cs_arena_move(kept, NULL);
    *call->result = result;
}

cs_code cs_solve(const cs_instance *instance, const cs_options *options, const cs_control *control,
                 cs_result **result, cs_error *error) {
    *result = NULL;
    solve_call call = {instance, options, control, result};
    return cs_try_on_worker_thread(solve, &call, &call.control, error);
}

void cs_result_free(cs_result *result) {
    cs_arena_free(cs_arena_of(result));
}
