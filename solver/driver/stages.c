#include "driver/stages.h"

#include "base/error.h"
#include "base/parallel.h"
#include "driver/anytime_bound.h"
#include "driver/certify.h"
#include "dual/initial_bound.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/local_search/polish.h"
#include "model/progress.h"
#include "model/techniques.h"

#include <math.h>

/* Shares of the time left. Polishing gains more from a second than another attempt does. */
#define ALGORITHM_SHARE_WITH_POLISH 0.25
#define BOUND_SHARE 0.15
#define HEAD_START_SHARE 0.03

enum { POLISH_STREAM = 2 };

/* The head start has at least the few steps that make a fair tree, and at most one for each edge.
 */
enum { LEAST_HEAD_START = 100 };

typedef struct stages {
    cs_arena *arena, *kept;
    cs_solving *solving;
    const cs_options *options;
    cs_problems problems;
    cs_answer *answers;
    bool *is_bounded; /* per problem: the initial bound has nothing more to give */

    /* Polishing until a time limit, with no step limit: the run is then an anytime algorithm. */
    bool is_anytime;
    cs_run search_run;
    cs_polishing *head_start;
    cs_answer *early;            /* the head start's */
    _Atomic double *side_bounds; /* per problem, while a second thread raises them; or NULL */
    double polish_started, bound_seconds;
} stages;

int32_t cs_cheapest_answer(const cs_answer *answers, int32_t count) {
    int32_t best = CS_NONE;
    for (int32_t i = 0; i < count; i++) {
        if (answers[i].found &&
            (best == CS_NONE || answers[i].tree.cost < answers[best].tree.cost)) {
            best = i;
        }
    }
    return best;
}

static void report_bounds(const stages *state) {
    cs_run run = state->solving->run;
    for (run.component = 0; run.component < state->problems.count; run.component++) {
        cs_report_bound(&run, state->answers[run.component].lower_bound);
    }
}

static void end_stage(const stages *state, const char *name, double started) {
    report_bounds(state);
    const int32_t best = cs_cheapest_answer(state->answers, state->problems.count);
    cs_log_stage(&state->solving->run, name, cs_now() - started,
                 best == CS_NONE ? (double)NAN : state->answers[best].tree.cost);
}

/* ---- Bounds ------------------------------------------------------------------------------- */

/* Rounding bounds a tree by its first LP, so trees can wait to see whether they get that. */
static void supply_bounds(stages *state, double share, bool trees_wait) {
    const double started = cs_now();
    const cs_deadline deadline = cs_deadline_share(state->solving->run.deadline, share);
    bool any = false;
    for (int32_t i = 0; i < state->problems.count; i++) {
        const cs_problem *const problem = &state->problems.items[i];
        if (!state->is_bounded[i] && !(trees_wait && cs_is_tree(problem))) {
            double *const known = &state->answers[i].lower_bound;
            *known = fmax(*known, cs_initial_bound(state->arena, problem, deadline));
            state->is_bounded[i] = !cs_expired(deadline);
            any = true;
        }
    }
    if (any) {
        end_stage(state, cs_technique_name(CS_USE_INITIAL_BOUND), started);
    }
}

/* The work of the second thread. Of `stages` it writes only side_bounds and bound_seconds. */
static void bound_on_the_side(cs_arena *arena, void *data, int32_t index, cs_deadline deadline) {
    (void)index;
    stages *const state = data;
    const double started = cs_now();
    const cs_run run = {.options = state->options, .deadline = deadline};
    const int32_t count = state->problems.count;
    cs_answer *const answers = CS_NEW(arena, cs_answer, count);
    for (int32_t i = 0; i < count && cs_is_on(run.options->without, CS_USE_INITIAL_BOUND); i++) {
        answers[i].lower_bound = cs_initial_bound(arena, &state->problems.items[i], deadline);
    }
    cs_anytime *const anytime = cs_anytime_new(arena, state->problems, answers, &run);
    do {
        for (int32_t i = 0; i < count; i++) {
            state->side_bounds[i] = answers[i].lower_bound;
        }
    } while (cs_anytime_step(anytime));
    state->bound_seconds = cs_now() - started;
}

static void collect_side_bounds(const stages *state) {
    for (int32_t i = 0; i < state->problems.count; i++) {
        state->answers[i].lower_bound = fmax(state->answers[i].lower_bound, state->side_bounds[i]);
    }
    report_bounds(state);
}

/* ---- Trees -------------------------------------------------------------------------------- */

/* Searches from no tree at all, so that there is a good one before the slow stages. */
static void take_head_start(stages *state, int64_t least_steps, int64_t most_steps) {
    const double started = cs_now();
    if (state->head_start == NULL) {
        state->early = CS_NEW(state->arena, cs_answer, state->problems.count);
        state->head_start = cs_polish_start(state->arena, state->problems.items, state->early,
                                            state->problems.count, &state->search_run);
    }
    const cs_deadline share = cs_deadline_share(state->search_run.deadline, HEAD_START_SHARE);
    for (bool goes_on = true; goes_on;) {
        const int64_t steps = cs_polish_steps(state->head_start);
        goes_on = (steps < least_steps || (steps < most_steps && !cs_expired(share))) &&
                  cs_polish_continue(state->head_start);
    }
    cs_log_stage(&state->search_run, cs_technique_name(CS_USE_LOCAL_SEARCH), cs_now() - started,
                 cs_polish_cost(state->head_start));
}

static void run_algorithm(const stages *state) {
    cs_solving *const solving = state->solving;
    cs_run *const run = &solving->run;
    if (run->control->certificate != NULL) {
        solving->certified_bound =
            cs_certify_optimum(state->kept, state->problems, run, state->answers);
        return;
    }
    if (solving->algorithm->uses_all_time) {
        cs_solve_in_turns(state->kept, solving->algorithm->solve, state->problems, run,
                          state->answers);
        return;
    }
    const double started = cs_now();
    const cs_deadline deadline = run->deadline;
    run->deadline =
        cs_deadline_share(deadline, state->options->polish ? ALGORITHM_SHARE_WITH_POLISH : 1);
    for (int32_t i = 0; i < state->problems.count; i++) {
        const cs_problem *const problem = &state->problems.items[i];
        cs_answer *const answer = &state->answers[i];
        const double known = answer->lower_bound;
        run->component = i;
        solving->algorithm->solve(state->kept, problem, run, answer);
        state->is_bounded[i] |= isnan(known) && !isnan(answer->lower_bound);
        answer->lower_bound = fmax(0, fmax(known, answer->lower_bound));
    }
    run->deadline = deadline;
    end_stage(state, solving->algorithm->name, started);
}

static void prune(const stages *state) {
    const double started = cs_now();
    for (int32_t i = 0; i < state->problems.count; i++) {
        cs_answer *const answer = &state->answers[i];
        if (answer->found) {
            answer->tree =
                cs_drop_spare_leaves(state->arena, &state->problems.items[i], answer->tree);
        }
    }
    end_stage(state, "prune", started);
}

/* If the algorithm has no tree, the head start is the very search that would begin here. */
static cs_polishing *start_polishing(stages *state) {
    const int32_t count = state->problems.count;
    if (state->head_start == NULL || cs_cheapest_answer(state->answers, count) != CS_NONE) {
        if (state->head_start != NULL) {
            cs_polish_finish(state->arena, state->head_start);
        }
        return cs_polish_start(state->arena, state->problems.items, state->answers, count,
                               &state->search_run);
    }
    for (int32_t i = 0; i < count; i++) {
        state->early[i].stopped = state->answers[i].stopped;
        state->early[i].lower_bound = state->answers[i].lower_bound;
    }
    state->answers = state->early;
    return state->head_start;
}

static void polish(stages *state) {
    cs_polishing *const search = start_polishing(state);
    cs_arena *const scratch = cs_arena_new(state->arena);
    cs_anytime *const anytime =
        cs_anytime_new(scratch, state->problems, state->answers, &state->search_run);
    while (cs_polish_continue(search)) {
        if (state->side_bounds != NULL) {
            collect_side_bounds(state);
        } else if (state->is_anytime) {
            state->bound_seconds = cs_anytime_turn(anytime);
        }
    }
    cs_arena_free(scratch);
    state->solving->polish_steps = cs_polish_finish(state->arena, search);
    for (int32_t i = 0; state->early != NULL && i < state->problems.count; i++) {
        if (state->early[i].tree.cost < state->answers[i].tree.cost) {
            state->answers[i].tree = state->early[i].tree;
        }
    }
}

/* ---- The order of the stages -------------------------------------------------------------- */

/* The initial bound precedes the algorithm, so that a run which is stopped has one. It may take all
 * the time only where there is a tree already, or none is to come. */
static void run_in_order(cs_arena *arena, void *data) {
    (void)arena;
    stages *const state = data;
    cs_solving *const solving = state->solving;
    if (state->is_anytime && solving->algorithm->solve != cs_greedy &&
        cs_is_on(state->options->without, CS_USE_LOCAL_SEARCH)) {
        take_head_start(state, 1, 1);
        supply_bounds(state, 1, false);
        take_head_start(state, LEAST_HEAD_START, state->problems.items[0].edge_count);
    } else {
        supply_bounds(state, BOUND_SHARE, true);
    }
    run_algorithm(state);
    solving->rounded = CS_COPY(state->arena, cs_answer, state->answers, state->problems.count);
    if (!state->options->polish &&
        cs_cheapest_answer(state->answers, state->problems.count) == CS_NONE) {
        cs_fail(state->arena, CS_ERROR_TIMEOUT, "%s was stopped before it had a tree",
                solving->run.control->rule != NULL ? "the rule" : solving->algorithm->name);
    }
    supply_bounds(state, 1, false);
    if (state->options->prune) {
        prune(state);
    }
    if (state->options->polish) {
        state->polish_started = cs_now();
        polish(state);
    }
}

void cs_run_stages(cs_arena *arena, cs_arena *kept, cs_solving *solving) {
    const cs_options *const options = solving->run.options;
    const int32_t count = solving->problems.count;
    const bool uses_all_time = solving->algorithm->uses_all_time;
    stages state = {.arena = arena,
                    .kept = kept,
                    .solving = solving,
                    .options = options,
                    .problems = solving->problems,
                    .answers = CS_NEW(arena, cs_answer, count),
                    .is_bounded = CS_NEW(arena, bool, count),
                    .is_anytime = options->polish && !uses_all_time &&
                                  !isnan(options->time_limit) && options->polish_steps == CS_NONE,
                    .search_run = solving->run};
    state.search_run.random = cs_random_seeded((uint64_t)options->seed, POLISH_STREAM);
    const bool has_side = state.is_anytime && cs_usable_threads(options->threads) > 1;
    state.side_bounds = has_side ? CS_NEW(arena, _Atomic double, count) : NULL;
    for (int32_t i = 0; i < count; i++) {
        state.answers[i].lower_bound = (double)NAN;
        state.is_bounded[i] =
            uses_all_time || has_side || !cs_is_on(options->without, CS_USE_INITIAL_BOUND);
    }
    solving->certified_bound = (double)NAN;

    cs_run_with_side_tasks(arena, has_side, solving->run.deadline, run_in_order, bound_on_the_side,
                           &state);

    if (has_side) {
        collect_side_bounds(&state);
    }
    if (state.bound_seconds > 0) {
        cs_log_stage(&solving->run, cs_technique_name(CS_USE_ANYTIME_BOUND), state.bound_seconds,
                     (double)NAN);
    }
    if (options->polish) {
        end_stage(&state, "polish", state.polish_started + (has_side ? 0 : state.bound_seconds));
    }
    solving->answers = state.answers;
}
