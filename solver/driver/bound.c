/* cs_bound: the first LP of a tree, and the initial and anytime bounds of a graph. */
#include "covsteiner.h"

#include "base/error.h"
#include "driver/anytime_bound.h"
#include "driver/certify.h"
#include "dual/initial_bound.h"
#include "lp/glpk/worker_thread.h"
#include "lp/lp.h"
#include "model/components.h"
#include "model/roots.h"
#include "model/run.h"
#include "model/techniques.h"

#include <math.h>

/* Under a time limit, ADMM keeps about the time of a hundred steps, but at most this share. */
#define RESERVED_SECONDS_PER_ITEM 3e-6
#define MOST_RESERVED 0.5
#define FINEST_EPSILON 1e-6

typedef struct bounding {
    const cs_instance *instance;
    const cs_options *options;
    const cs_control *control;
    cs_bound_result *result;
} bounding;

static cs_deadline with_reserve(const cs_problem *problem, cs_deadline deadline) {
    const double size = (double)problem->vertex_count + cs_lists_total(&problem->groups);
    const double reserve = RESERVED_SECONDS_PER_ITEM * size;
    return cs_deadline_share(deadline,
                             1 - fmin(MOST_RESERVED, reserve / cs_seconds_left(deadline)));
}

/* Narrows the root's bracket. False if the deadline came before there was a solution. */
static bool bound_root(cs_arena *arena, const cs_problem *problem, const cs_roots *plan, int32_t i,
                       const cs_options *options, cs_deadline deadline, cs_fractional *bracket) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_tree tree = cs_root_tree(scratch, problem, plan->roots.items[i], plan->rank);
    cs_fractional first = {0};
    const bool solved = cs_active_groups(&tree) == 0 ||
                        cs_lp_solve(cs_lp_new(scratch, options), &tree, deadline, &first);
    bracket->lower_bound = fmax(bracket->lower_bound, first.lower_bound);
    bracket->value = first.value;
    cs_arena_free(scratch);
    return solved;
}

/* ADMM has an answer whenever it is stopped. So it gets the roots that the other engines leave, and
 * shares its time among them. */
static void bound_tree(cs_arena *arena, const cs_problem *problem, const cs_run *run,
                       cs_bound_result *least) {
    const cs_roots plan = cs_choose_roots(arena, problem);
    const int32_t count = plan.roots.count;
    cs_fractional *const brackets = CS_NEW(arena, cs_fractional, count);
    cs_options options = *run->options;
    int32_t solved = 0;
    if (options.lp != CS_LP_APPROX) {
        const cs_deadline deadline = with_reserve(problem, run->deadline);
        options.lp = options.lp == CS_LP_AUTO ? CS_LP_FAST : options.lp;
        while (solved < count &&
               bound_root(arena, problem, &plan, solved, &options, deadline, &brackets[solved])) {
            solved++;
        }
        options.lp = CS_LP_APPROX;
        options.epsilon = FINEST_EPSILON;
    }
    for (int32_t i = 0; i < count; i++) {
        if (i >= solved) {
            bound_root(arena, problem, &plan, i, &options,
                       cs_deadline_share(run->deadline, 1.0 / (count - i)), &brackets[i]);
        }
        least->lower_bound = fmin(least->lower_bound, brackets[i].lower_bound);
        least->lp_value = fmin(least->lp_value, brackets[i].value);
    }
}

/* A fixed amount of work; under a time limit, as much as raises the bound. */
static double bound_graphs(cs_arena *arena, cs_problems graphs, const cs_run *run) {
    cs_answer *const answers = CS_NEW(arena, cs_answer, graphs.count);
    const cs_set without = run->options->without;
    for (int32_t i = 0; i < graphs.count && cs_is_on(without, CS_USE_INITIAL_BOUND); i++) {
        answers[i].lower_bound = cs_initial_bound(arena, &graphs.items[i], run->deadline);
    }
    if (!isinf(run->deadline.at) && cs_is_on(without, CS_USE_ANYTIME_BOUND)) {
        cs_anytime *const anytime = cs_anytime_new(arena, graphs, answers, run);
        while (cs_anytime_step(anytime)) {
        }
    }
    double least = HUGE_VAL;
    for (int32_t i = 0; i < graphs.count; i++) {
        least = fmin(least, answers[i].lower_bound);
    }
    return least;
}

static void bound(cs_arena *arena, void *data) {
    const bounding *const call = data;
    const cs_run run = cs_run_start(arena, call->instance, call->options, call->control);
    const cs_problems problems = cs_feasible_components(arena, call->instance);
    if (run.control->certificate != NULL) {
        const double certified = cs_certify_bound(arena, problems, &run);
        *call->result =
            (cs_bound_result){certified, (double)NAN, cs_now() - run.started, certified};
        return;
    }
    cs_bound_result least = {HUGE_VAL, HUGE_VAL, .certified_bound = (double)NAN};
    cs_problem *const graphs = CS_NEW(arena, cs_problem, problems.count);
    int32_t graph_count = 0;
    for (int32_t i = 0; i < problems.count; i++) {
        const cs_problem *const problem = &problems.items[i];
        if (cs_is_tree(problem)) {
            bound_tree(arena, problem, &run, &least);
        } else {
            graphs[graph_count++] = *problem;
        }
    }
    if (graph_count > 0) {
        const cs_problems rest = {.items = graphs, .count = graph_count};
        least.lower_bound = fmin(least.lower_bound, bound_graphs(arena, rest, &run));
        least.lp_value = (double)NAN;
    }
    least.seconds = cs_now() - run.started;
    *call->result = least;
}

cs_code cs_bound(const cs_instance *instance, const cs_options *options, const cs_control *control,
                 cs_bound_result *result, cs_error *error) {
    *result = (cs_bound_result){(double)NAN, (double)NAN, 0, (double)NAN};
    bounding state = {instance, options, control, result};
    return cs_try_on_worker_thread(bound, &state, &state.control, error);
}
