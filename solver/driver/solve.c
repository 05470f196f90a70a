/* cs_solve: components, algorithm, bound, prune, polish, checker. */
#include "covsteiner.h"

#include "base/error.h"
#include "base/sort.h"
#include "driver/algorithms/algorithm.h"
#include "driver/anytime_bound.h"
#include "driver/certify.h"
#include "dual/initial_bound.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/local_search/polish.h"
#include "lp/glpk/worker_thread.h"
#include "model/components.h"
#include "model/progress.h"
#include "model/techniques.h"

#include <math.h>

/* Shares of the time left. Polishing gains more from a second than another attempt or a better
 * bound does, so it gets the most. */
#define ALGORITHM_SHARE_WITH_POLISH 0.25
#define BOUND_SHARE 0.15

/* A bound that proves a tree optimal is shown as its cost if it is this close. */
#define SHOWN_AS_COST 1e-9

enum { POLISH_STREAM = 2 };

typedef struct solving {
    const cs_instance *instance;
    const cs_options *options;
    const cs_control *control;
    cs_result **result;

    cs_run run;
    cs_problems problems;
    cs_answer *answers;
    double certified_bound;
} solving;

/* CS_NONE if no answer has a tree. */
static int32_t cheapest(const cs_answer *answers, int32_t count) {
    int32_t best = CS_NONE;
    for (int32_t i = 0; i < count; i++) {
        if (answers[i].found &&
            (best == CS_NONE || answers[i].tree.cost < answers[best].tree.cost)) {
            best = i;
        }
    }
    return best;
}

static void end_stage(solving *state, const char *name, double started) {
    for (int32_t i = 0; i < state->problems.count; i++) {
        state->run.component = i;
        cs_report_bound(&state->run, state->answers[i].lower_bound);
    }
    const int32_t best = cheapest(state->answers, state->problems.count);
    cs_log_stage(&state->run, name, cs_now() - started,
                 best == CS_NONE ? (double)NAN : state->answers[best].tree.cost);
}

static void run_algorithm(cs_arena *arena, solving *state, const cs_algorithm *algorithm) {
    cs_run *const run = &state->run;
    state->certified_bound = (double)NAN;
    if (run->control->certificate != NULL) {
        state->certified_bound = cs_certify_optimum(arena, state->problems, run, state->answers);
        return;
    }
    if (algorithm->uses_all_time) {
        cs_solve_in_turns(arena, algorithm->solve, state->problems, run, state->answers);
        return;
    }
    const double started = cs_now();
    const cs_deadline whole = run->deadline;
    run->deadline =
        cs_deadline_share(whole, run->options->polish ? ALGORITHM_SHARE_WITH_POLISH : 1);
    for (int32_t i = 0; i < state->problems.count; i++) {
        run->component = i;
        algorithm->solve(arena, &state->problems.items[i], run, &state->answers[i]);
    }
    run->deadline = whole;
    end_stage(state, algorithm->name, started);
}

/* Rounding bounds a tree by its first LP, but has no bound for a graph. Graphs get theirs before
 * the algorithm runs, so that a run that is stopped still has one. */
static void supply_bounds(cs_arena *arena, solving *state, bool of_trees) {
    const double started = cs_now();
    const bool is_on = cs_is_on(state->run.options->without, CS_USE_INITIAL_BOUND);
    const cs_deadline deadline = cs_deadline_share(state->run.deadline, BOUND_SHARE);
    bool any = false;
    for (int32_t i = 0; i < state->problems.count; i++) {
        const cs_problem *const problem = &state->problems.items[i];
        if (isnan(state->answers[i].lower_bound) && cs_is_tree(problem) == of_trees) {
            state->answers[i].lower_bound = is_on ? cs_initial_bound(arena, problem, deadline) : 0;
            any = is_on;
        }
    }
    if (any) {
        end_stage(state, cs_technique_name(CS_USE_INITIAL_BOUND), started);
    }
}

static void prune(cs_arena *arena, solving *state) {
    const double started = cs_now();
    for (int32_t i = 0; i < state->problems.count; i++) {
        cs_answer *const answer = &state->answers[i];
        if (answer->found) {
            answer->tree = cs_drop_spare_leaves(arena, &state->problems.items[i], answer->tree);
        }
    }
    end_stage(state, "prune", started);
}

/* Under a time limit, the bound shares the time with the search. Returns the number of steps. */
static int64_t polish(cs_arena *arena, solving *state) {
    const double started = cs_now();
    cs_arena *const scratch = cs_arena_new(arena);
    cs_run run = state->run;
    run.random = cs_random_seeded((uint64_t)run.options->seed, POLISH_STREAM);
    cs_anytime *const anytime = cs_anytime_new(scratch, state->problems, state->answers, &run);
    cs_polishing *const search =
        cs_polish_start(arena, state->problems.items, state->answers, state->problems.count, &run);
    double bounding = 0;
    while (cs_polish_continue(search)) {
        if (!isinf(run.deadline.at) && cs_is_on(run.options->without, CS_USE_ANYTIME_BOUND)) {
            bounding = cs_anytime_turn(anytime);
        }
    }
    const int64_t steps = cs_polish_finish(arena, search);
    cs_arena_free(scratch);
    if (bounding > 0) {
        cs_log_stage(&run, cs_technique_name(CS_USE_ANYTIME_BOUND), bounding, (double)NAN);
    }
    end_stage(state, "polish", started + bounding);
    return steps;
}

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

static void conclude(const solving *state, cs_result *result) {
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
    result->attempts = state->run.attempts;
    result->seconds = cs_now() - state->run.started;
}

static void solve(cs_arena *arena, void *data) {
    solving *const state = data;
    state->run = cs_run_start(arena, state->instance, state->options, state->control);
    const cs_options *const options = state->run.options;
    const cs_algorithm *const algorithm = cs_find_algorithm(arena, options->algorithm);
    if (state->run.control->certificate != NULL && algorithm->solve != cs_exact) {
        cs_fail(arena, CS_ERROR_USAGE,
                "a certificate needs the algorithm exact, or the command bound");
    }
    state->problems = cs_feasible_components(arena, state->instance);
    const int32_t count = state->problems.count;
    cs_arena *const kept = cs_arena_new(arena);
    state->run.log = cs_progress_log_new(kept, count);
    state->answers = CS_NEW(arena, cs_answer, count);
    for (int32_t i = 0; i < count; i++) {
        state->answers[i].lower_bound = (double)NAN;
    }
    if (!algorithm->uses_all_time) {
        supply_bounds(arena, state, false);
    }

    cs_result *const result = CS_NEW(kept, cs_result, 1);
    run_algorithm(kept, state, algorithm);
    const int32_t rounded = cheapest(state->answers, count);
    if (rounded == CS_NONE && !options->polish) {
        cs_fail(arena, CS_ERROR_TIMEOUT, "%s was stopped before it had a tree",
                state->run.control->rule != NULL ? "the rule" : algorithm->name);
    }
    const int32_t *bought_in = NULL;
    result->rounded_cost = (double)NAN;
    if (rounded != CS_NONE) {
        result->rounded_cost = state->answers[rounded].tree.cost;
        result->winner = state->answers[rounded].winner;
        bought_in = purchases(arena, &state->problems.items[rounded], &state->answers[rounded]);
    }
    supply_bounds(arena, state, true);
    if (options->prune) {
        prune(arena, state);
    }
    if (options->polish) {
        result->polish_steps = polish(arena, state);
    }

    const int32_t best = cheapest(state->answers, count);
    CS_ENSURE(arena, best != CS_NONE);
    const cs_subtree tree = state->answers[best].tree;
    result->solution = solution_of(kept, &state->problems.items[best], tree);
    int32_t *const iterations = cs_filled(kept, tree.edge_count, CS_NONE);
    for (int32_t i = 0; best == rounded && i < tree.edge_count; i++) {
        iterations[i] = bought_in[tree.edges[i]];
    }
    result->bought_in = iterations;

    cs_error verdict;
    if (cs_verify(state->instance, &result->solution, &verdict) != CS_OK) {
        cs_raise(arena, &verdict);
    }
    conclude(state, result);
    cs_arena_move(kept, NULL);
    *state->result = result;
}

cs_code cs_solve(const cs_instance *instance, const cs_options *options, const cs_control *control,
                 cs_result **result, cs_error *error) {
    *result = NULL;
    solving state = {
        .instance = instance, .options = options, .control = control, .result = result};
    return cs_try_on_worker_thread(solve, &state, &state.control, error);
}

void cs_result_free(cs_result *result) {
    cs_arena_free(cs_arena_of(result));
}
