/* The optimum, by a table of stages that one loop runs in order. Each stage may improve the tree,
 * raise the bound or reduce the problem, and the loop ends when the bound proves the tree.
 *
 * Budgets count work, and no stage gets a share of the time limit. So a run that the clock stops is
 * the beginning of the run without a limit. */
#include "driver/algorithms/algorithm.h"

#include "dual/demand_sets.h"
#include "dual/initial_bound.h"
#include "dual/lagrangian_ascent.h"
#include "exact/methods.h"
#include "model/progress.h"
#include "presolve/debug_solution.h"
#include "presolve/reduce.h"

#include <math.h>

enum { MANY_EDGES = 20000, LARGE_GRAPH = 100000, HUGE_GRAPH = 500000, MANY_VERTICES = 10000 };

/* About ten milliseconds: local search soon does better than more starts would. */
enum { GREEDY_WORK = 2000000 };

/* Dreyfus-Wagner with less work than this ends within milliseconds. */
#define INSTANT_WORK 2e7

typedef struct schedule {
    cs_arena *arena;
    cs_deadline deadline;
    cs_incumbent *best;      /* of the problem as it was given */
    cs_reduction *reduction; /* what is left of that problem */
    cs_incumbent *reduced;   /* of what is left; NULL while it is out of date */
    cs_lagrangian_ascent ascent;
} schedule;

static const cs_problem *problem_left(const schedule *state) {
    return &state->reduction->problem;
}

static cs_incumbent *incumbent(schedule *state) {
    if (state->reduced == NULL) {
        state->reduced = CS_NEW(state->arena, cs_incumbent, 1);
        *state->reduced =
            cs_incumbent_within(state->arena, state->best, state->reduction, state->deadline);
    }
    return state->reduced;
}

/* ---- When a stage applies ----------------------------------------------------------------- */

static bool always(const schedule *state) {
    (void)state;
    return true;
}

static bool on_graphs(const schedule *state) {
    return !cs_is_tree(state->best->problem);
}

static bool on_large_graphs(const schedule *state) {
    return on_graphs(state) && state->best->problem->edge_count > LARGE_GRAPH;
}

static bool on_huge_graphs(const schedule *state) {
    return on_graphs(state) && state->best->problem->edge_count > HUGE_GRAPH;
}

static bool if_tree_is_left(const schedule *state) {
    return cs_is_tree(problem_left(state));
}

static bool if_graph_is_left(const schedule *state) {
    return !if_tree_is_left(state);
}

static bool if_many_edges(const schedule *state) {
    return if_graph_is_left(state) && problem_left(state)->edge_count > MANY_EDGES;
}

static bool if_slow_to_reduce(const schedule *state) {
    return on_graphs(state) && problem_left(state)->vertex_count > MANY_VERTICES &&
           !cs_demand_sets_vary(problem_left(state));
}

static bool if_labels_suit(const schedule *state) {
    return if_graph_is_left(state) && cs_is_on(state->best->without, CS_USE_DIJKSTRA_STEINER) &&
           cs_suits_dijkstra_steiner(problem_left(state));
}

static bool if_table_fits(const schedule *state) {
    return if_graph_is_left(state) && cs_is_on(state->best->without, CS_USE_DREYFUS_WAGNER) &&
           !isinf(cs_dreyfus_wagner_work(state->arena, problem_left(state)));
}

static bool if_table_is_slow(const schedule *state) {
    return if_table_fits(state) &&
           cs_dreyfus_wagner_work(state->arena, problem_left(state)) > INSTANT_WORK;
}

/* ---- What a stage does -------------------------------------------------------------------- */

static cs_proof terminals_to_groups(schedule *state, double budget) {
    (void)budget;
    state->reduced = NULL;
    return cs_undo_group_terminals(state->reduction, cs_strict_cutoff(state->best));
}

static cs_proof reductions(schedule *state, double budget) {
    (void)budget;
    state->reduced = NULL;
    cs_reduce(state->reduction, state->deadline);
    return (cs_proof){0};
}

static cs_proof bound_reductions(schedule *state, double budget) {
    (void)budget;
    state->reduced = NULL;
    return cs_reduce_by_dual_ascent(state->reduction, state->best, state->deadline);
}

static cs_proof initial_bound(schedule *state, double budget) {
    (void)budget;
    const double bound = cs_initial_bound(state->arena, problem_left(state), state->deadline);
    if (!cs_expired(state->deadline)) {
        cs_offer_global_bound(incumbent(state), bound);
    }
    return (cs_proof){.lower_bound = bound};
}

/* A step's time grows with the graph, so a large one gets the search's fixed amount of work. */
static cs_proof local_search(schedule *state, double most_steps) {
    cs_incumbent *const best = incumbent(state);
    const int32_t edges = best->problem->edge_count;
    cs_offer_polished(state->arena, best,
                      edges > MANY_EDGES ? CS_NONE : (int64_t)fmin(edges, most_steps),
                      best->lower_bound, state->deadline);
    return (cs_proof){0};
}

static cs_proof tree_knapsack(schedule *state, double budget) {
    (void)budget;
    return cs_solve_tree_by_knapsack(state->arena, incumbent(state), state->deadline);
}

static cs_proof dijkstra_steiner(schedule *state, double work) {
    return cs_dijkstra_steiner(state->arena, incumbent(state),
                               (cs_limits){state->deadline, work, false});
}

static cs_proof dreyfus_wagner(schedule *state, double budget) {
    (void)budget;
    return cs_dreyfus_wagner(state->arena, incumbent(state), state->deadline);
}

/* It goes on from where it was, if the problem is the same. */
static cs_proof lagrangian_ascent(schedule *state, double steps) {
    cs_incumbent *const best = incumbent(state);
    cs_lagrangian_ascent *const ascent = &state->ascent;
    if (ascent->problem != best->problem) {
        *ascent = cs_lagrangian_ascent_of(best->problem);
    }
    for (int32_t i = 0;
         i < steps && !ascent->is_done && !cs_is_proved(best) && !cs_expired(state->deadline);
         i++) {
        cs_continue_ascent(state->arena, ascent, state->deadline);
        cs_offer_global_bound(best, ascent->bound);
    }
    return (cs_proof){0};
}

static cs_proof branch_and_cut(schedule *state, double work) {
    cs_incumbent *const best = incumbent(state);
    return (cs_is_tree(best->problem) ? cs_solve_tree : cs_solve_by_cuts)(
        state->arena, best, (cs_limits){state->deadline, work, false});
}

static cs_proof cuts_before_table(schedule *state, double share) {
    return branch_and_cut(state, share * cs_dreyfus_wagner_work(state->arena, problem_left(state)));
}

/* ---- The schedule ------------------------------------------------------------------------- */

typedef struct stage {
    cs_technique technique; /* its name and its switch */
    bool (*applies)(const schedule *state);
    cs_proof (*run)(schedule *state, double budget); /* about the problem that is left */
    double budget; /* in the unit that `run` names; HUGE_VAL lets it run to its own end */
} stage;

/* Reductions are slow on a large graph, so a bound and a good tree come before them.
 * Neither Dijkstra-Steiner nor branch and cut is always the faster, so they take turns of about
 * half a second, a second and ten. The work of Dreyfus-Wagner is known beforehand, and branch and
 * cut, which often needs far less, first gets a share of it. */
static const stage stages[] = {
    {CS_USE_INITIAL_BOUND, on_large_graphs, initial_bound, HUGE_VAL},
    {CS_USE_LAGRANGIAN_ASCENT, on_huge_graphs, lagrangian_ascent, 16},
    {CS_USE_LOCAL_SEARCH, on_huge_graphs, local_search, 4000},
    {CS_USE_LAGRANGIAN_ASCENT, on_huge_graphs, lagrangian_ascent, HUGE_VAL},
    {CS_USE_TERMINALS_TO_GROUPS, on_graphs, terminals_to_groups, HUGE_VAL},
    {CS_USE_REDUCTIONS, on_graphs, reductions, HUGE_VAL},
    {CS_USE_INITIAL_BOUND, if_slow_to_reduce, initial_bound, HUGE_VAL},
    {CS_USE_LOCAL_SEARCH, if_slow_to_reduce, local_search, 4000},
    {CS_USE_BOUND_REDUCTIONS, on_graphs, bound_reductions, HUGE_VAL},
    {CS_USE_DIJKSTRA_STEINER, if_labels_suit, dijkstra_steiner, 1e8},
    {CS_USE_INITIAL_BOUND, always, initial_bound, HUGE_VAL},
    {CS_USE_LOCAL_SEARCH, always, local_search, 4000},
    {CS_USE_TREE_KNAPSACK, if_tree_is_left, tree_knapsack, HUGE_VAL},
    {CS_USE_LAGRANGIAN_ASCENT, if_many_edges, lagrangian_ascent, HUGE_VAL},
    {CS_USE_BRANCH_AND_CUT, if_labels_suit, branch_and_cut, 3e8},
    {CS_USE_DIJKSTRA_STEINER, if_labels_suit, dijkstra_steiner, 1.5e9},
    {CS_USE_BRANCH_AND_CUT, if_table_is_slow, cuts_before_table, 0.15},
    {CS_USE_DREYFUS_WAGNER, if_table_fits, dreyfus_wagner, HUGE_VAL},
    {CS_USE_BRANCH_AND_CUT, always, branch_and_cut, HUGE_VAL},
};

static void run_stage(schedule *state, const stage *next) {
    const double started = cs_now();
    const cs_proof proof = next->run(state, next->budget);
    cs_incumbent *const best = state->best;
    if (state->reduced != NULL) {
        cs_offer_bound(state->reduced, proof.lower_bound);
    }
    const bool is_proved =
        proof.complete || (state->reduced != NULL && cs_is_proved(state->reduced));
    cs_offer_bound(
        best, is_proved
                  ? HUGE_VAL
                  : cs_safe_bound(best->problem, proof.lower_bound + state->reduction->fixed_cost));
    cs_log_stage(best->run, cs_technique_name(next->technique), cs_now() - started,
                 best->tree.cost);
}

static void run_stages(cs_arena *arena, cs_incumbent *best) {
    schedule state = {arena, best->run->deadline, best,
                      cs_reduction_new(arena, best->problem, best->without), .reduced = best};
    best->known = cs_debug_tree(arena, best->problem, best->run->control->debug_solution);
    state.reduction->known = state.reduction->known_in_original = best->known;
    for (const stage *next = stages;
         next < stages + CS_COUNT(stages) && !cs_is_proved(best) && !cs_expired(state.deadline);
         next++) {
        if (cs_is_on(best->without, next->technique) && next->applies(&state)) {
            run_stage(&state, next);
        }
    }
    best->known = NULL;
}

void cs_exact(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    const double started = cs_now();
    cs_greedy_within(arena, problem, run, GREEDY_WORK, answer);
    cs_incumbent best = cs_incumbent_new(arena, problem, answer->tree);
    best.run = run;
    best.without = run->options->without;
    cs_report_tree(run, 0, best.tree.cost);
    cs_log_stage(run, "greedy", cs_now() - started, best.tree.cost);
    cs_prove_beside_searches(arena, &best, run_stages);
    answer->tree = best.tree;
    answer->stopped = !cs_is_proved(&best) && cs_expired(run->deadline);
    answer->lower_bound = cs_is_proved(&best) ? best.tree.cost : best.lower_bound;
    cs_report_bound(run, answer->lower_bound);
}
