/* Branch and cut (Padberg and Rinaldi, 1991), best bound first. Nodes are branched on in batches
 * whose size does not depend on the threads, and each child sees the cutoff from before its batch.
 * So the search is the same on any number of threads. */
#include "exact/branch_and_cut.h"

#include "base/error.h"
#include "base/parallel.h"
#include "exact/cutting_planes.h"
#include "exact/objective.h"
#include "exact/open_nodes.h"

#include <math.h>

/* So many nodes may be spent on what lies between the two cutoffs. */
enum { STRICT_NODES = 2000 };

/* A relaxation is branched on once so many rounds close less than this share of its gap. On a tree,
 * children start so near their optimum that more nodes gain more than more rounds do. */
enum { ROOT_ROUNDS = 12, GRAPH_ROUNDS = 4, TREE_ROUNDS = 1 };

/* After a warm start the bound stands still until x has caught up. */
enum { WARM_ROOT_ROUNDS = 40 };
#define ROOT_GAIN 0.08
#define NODE_GAIN 0.15

/* On a tree, a batch has one in so many of the open nodes, up to a limit. One that runs beside
 * local search has no limit, since it should take as long. */
enum { OPEN_PER_BATCH = 6, MOST_IN_BATCH = 16 };

/* x is rounded to a tree after so much work per edge. */
enum { WORK_PER_ROUNDING = 2000 };

/* Local search runs each time the work has doubled, for about a tenth of the time; half of that
 * beside a heuristic of the program's own. */
#define WORK_BEFORE_POLISH 1e8
#define WORK_PER_POLISH_STEP 2.5e4

/* The program's own heuristic gets a share of the work, larger at first, but none on an easy proof.
 */
#define WORK_BEFORE_IMPROVING 1e7
#define EARLY_SHARE 0.3
#define EARLY_WORK 1e9
#define LATE_SHARE 0.06

/* Requiring a set fixes no column, so a column that is in so many is branched on alone. */
enum { MOST_REPEATS = 4 };

/* Of a column's doubt, where x is an integer or the column costs nothing. */
#define LEAST_DOUBT 0.01

/* A step from a node to its child. */
typedef struct decision {
    int32_t earlier; /* or CS_NONE */
    cs_indices set;
    bool is_used;
    int32_t logged; /* the child's index in the log */
} decision;

/* A node to solve: a child, or a node whose relaxation was dropped. */
typedef struct job {
    cs_node node;
    const cs_relaxation *from;
    int32_t applied; /* the last decision that `from` has */
    int64_t work;
    bool is_leaf; /* it is closed once it is finished */
    bool finished;
} job;

typedef struct search {
    cs_arena *arena;
    const cs_program *program; /* with the costs of `objective`, as are all bounds here */
    cs_objective objective;
    cs_incumbent *best;
    cs_limits limits;
    cs_scope scope;
    bool is_warm;
    cs_relaxation *root;
    bool has_fixed; /* columns of the root, by reduced costs */
    CS_VECTOR(decision) decisions;
    cs_open_nodes open;
    int64_t strict_nodes, work;
    int64_t improving_work;
    int64_t rounded_at, polished_at; /* the work when each last ran */

    /* The batch. */
    CS_VECTOR(cs_node) parents;
    CS_VECTOR(job) jobs;
    double cutoff;
} search;

static double cutoff(const search *state) {
    const double own =
        state->strict_nodes < STRICT_NODES ? cs_strict_cutoff(state->best) : cs_cutoff(state->best);
    return cs_objective_cutoff(&state->objective, state->best, own);
}

/* What a bound of the search says about the trees below the cutoff, in the problem's own costs. */
static double in_own_costs(const search *state, double bound) {
    return cs_safe_bound(state->best->problem,
                         cs_objective_bound(&state->objective, fmin(bound, cutoff(state))));
}

static void announce(const search *state, double bound) {
    if (state->scope.is_whole) {
        cs_offer_bound(state->best, in_own_costs(state, bound));
    }
}

/* ---- Trees -------------------------------------------------------------------------------- */

static void round_to_tree(const search *state, const double *x) {
    cs_arena *const scratch = cs_arena_new(state->arena);
    double *const usage = CS_NEW(scratch, double, state->best->problem->edge_count);
    const int32_t start = state->program->edge_usage(state->program->model, x, usage);
    if (start != CS_NONE) {
        cs_offer_guided(scratch, state->best, start, usage, state->limits.deadline);
    }
    cs_arena_free(scratch);
}

static bool is_polish_due(const search *state, int64_t work) {
    return (double)work > WORK_BEFORE_POLISH && work > 2 * state->polished_at;
}

static void look_for_trees(search *state, const double *x, int64_t work) {
    if (work > state->rounded_at + WORK_PER_ROUNDING * (int64_t)state->best->problem->edge_count) {
        round_to_tree(state, x);
        state->rounded_at = work;
    }
    const int64_t earned =
        (int64_t)(LATE_SHARE * (double)work + fmin(EARLY_WORK, EARLY_SHARE * (double)work));
    if (state->scope.improve != NULL && (double)work > WORK_BEFORE_IMPROVING) {
        state->scope.improve(state->program->model, earned - state->improving_work);
        state->improving_work = earned;
    }
    if (is_polish_due(state, work)) {
        const double shared = state->scope.improve != NULL ? 0.5 : 1;
        cs_offer_polished(state->arena, state->best,
                          (int64_t)(shared * (double)work / WORK_PER_POLISH_STEP),
                          state->best->lower_bound, state->limits.deadline);
        state->polished_at = work;
    }
}

/* ---- Solving a node ----------------------------------------------------------------------- */

static const int8_t *known_below(const search *state, int32_t last) {
    for (int32_t i = last; i != CS_NONE && state->scope.known != NULL;
         i = state->decisions.items[i].earlier) {
        const decision step = state->decisions.items[i];
        bool is_used = false;
        for (int32_t j = 0; j < step.set.count; j++) {
            is_used = is_used || state->scope.known[step.set.items[j]];
        }
        if (is_used != step.is_used) {
            return NULL;
        }
    }
    return state->scope.known;
}

static cs_cutting cutting_at(const search *state, const cs_node *node) {
    return (cs_cutting){.lp = node->lp,
                        .bound = node->bound,
                        .cutoff = state->cutoff,
                        .path_length = 2 * state->best->problem->vertex_count,
                        .deadline = state->limits.deadline,
                        .most_work = state->limits.work - (double)state->work,
                        .known = known_below(state, node->decision)};
}

/* Returns the node's index in the log, where steps then go. */
static int32_t enter_log(const search *state, const cs_node *node) {
    const int32_t index =
        node->decision == CS_NONE ? 0 : state->decisions.items[node->decision].logged;
    if (state->program->log != NULL) {
        state->program->log->node = index;
    }
    return index;
}

static void apply_decisions(const search *state, const cs_node *node, int32_t applied) {
    const cs_program *const program = state->program;
    for (int32_t i = node->decision; i != applied; i = state->decisions.items[i].earlier) {
        const decision step = state->decisions.items[i];
        cs_relaxation_branch(
            node->lp, step.set, step.is_used,
            program->log == NULL ? 1 : program->log->nodes.items[step.logged].last_group);
    }
    enter_log(state, node);
    if (program->exclude != NULL) {
        program->exclude(program->model, node->lp->arena, program->cost, HUGE_VAL,
                         node->lp->fixing);
    }
    cs_relaxation_settle(node->lp);
}

/* A node that stays open gets a compact relaxation that outlives the arena. One that starts from
 * the root's has further to go, and gets a graph's rounds. */
static void solve_node(cs_arena *arena, const search *state, job *task) {
    if (cs_expired(state->limits.deadline)) {
        return;
    }
    cs_node node = task->node;
    node.lp = cs_relaxation_copy(arena, task->from);
    apply_decisions(state, &node, task->applied);
    cs_cutting cutting = cutting_at(state, &node);
    const bool is_near = state->program->is_tree && task->from != state->root;
    task->finished = cs_cut_in_rounds(&cutting, is_near ? TREE_ROUNDS : GRAPH_ROUNDS, NODE_GAIN);
    task->work = cutting.work;
    task->node.bound = task->finished && task->is_leaf ? HUGE_VAL : cutting.bound;
    if (task->finished && task->node.bound < cutting.cutoff) {
        task->node.lp = cs_relaxation_copy(arena, node.lp);
        cs_arena_move(task->node.lp->arena, NULL);
    }
    cs_arena_free(node.lp->arena);
}

/* Task 0 is the only one that touches the incumbent. */
static void run_task(cs_arena *arena, void *data, int32_t index) {
    search *const state = data;
    if (index > 0) {
        solve_node(arena, state, &state->jobs.items[index - 1]);
    } else if (state->parents.count > 0) {
        look_for_trees(state, state->parents.items[0].lp->x, state->work);
    }
}

/* For a failure while relaxations belong to no arena. */
static void free_results(void *data) {
    const search *const state = data;
    for (int32_t i = 0; i < state->jobs.count; i++) {
        const cs_relaxation *const lp = state->jobs.items[i].node.lp;
        cs_arena_free(lp == NULL ? NULL : lp->arena);
    }
}

static void run_batch(search *state) {
    cs_arena *const guard = cs_arena_new(state->arena);
    cs_defer(guard, free_results, state);
    if (state->scope.threads > 1) {
        cs_parallel_tasks(guard, state->scope.threads, 1 + state->jobs.count, run_task, state);
    } else {
        for (int32_t i = 0; i <= state->jobs.count; i++) {
            run_task(guard, state, i);
        }
    }
    for (int32_t i = 0; i < state->jobs.count; i++) {
        job *const task = &state->jobs.items[i];
        const cs_node node = task->node;
        task->node.lp = NULL;
        state->work += task->work;
        if (node.lp != NULL) {
            cs_arena_move(node.lp->arena, state->arena);
        }
        if (node.bound < state->cutoff) {
            cs_open_node(&state->open, node);
        }
    }
    cs_arena_free(guard);
}

/* ---- Branching ---------------------------------------------------------------------------- */

/* The free column with the most cost in doubt; in an integer x, the most expensive that it uses. */
static int32_t doubtful_column(const cs_relaxation *lp) {
    int32_t chosen = CS_NONE;
    double most = -1;
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        const double x = lp->x[j];
        const double doubt =
            (lp->step * lp->program->cost[j] + LEAST_DOUBT) * x * (1 + LEAST_DOUBT - x);
        if (lp->fixing[j] == CS_FREE && doubt > most) {
            most = doubt;
            chosen = j;
        }
    }
    return chosen;
}

/* None if all columns are fixed. A nearly integer x is offered as a tree. */
static cs_indices choose_set(search *state, const cs_relaxation *lp) {
    const cs_program *const program = state->program;
    cs_indices set = program->branching_set(program->model, state->arena, lp->x, lp->fixing);
    int32_t repeats = 0;
    for (int32_t i = 0; i < lp->sets.count && set.count > 0; i++) {
        repeats += lp->sets.items[i] == set.items[0];
    }
    if (repeats >= MOST_REPEATS) {
        set.count = 1;
    } else if (set.count == 0) {
        round_to_tree(state, lp->x);
        const int32_t column = doubtful_column(lp);
        if (column != CS_NONE) {
            CS_PUSH(state->arena, set, column);
        }
    }
    return set;
}

static void add_job(search *state, cs_node node, const cs_relaxation *from, int32_t applied) {
    state->strict_nodes +=
        node.bound >= cs_objective_cutoff(&state->objective, state->best, cs_cutoff(state->best));
    CS_PUSH(
        state->arena, state->jobs,
        (job){{node.bound, node.decision, NULL, from == state->root}, from, .applied = applied});
}

static void branch(search *state, cs_node node) {
    if (node.lp == NULL) {
        add_job(state, node, state->root, CS_NONE);
        return;
    }
    CS_PUSH(state->arena, state->parents, node);
    const cs_indices set = choose_set(state, node.lp);
    if (set.count == 0) {
        /* Its rounding closes a node without free columns, unless the deadline has hurried that. A
         * certificate needs the bound, or a row that fails. */
        if (state->program->log != NULL || cs_expired(state->limits.deadline)) {
            add_job(state, node, node.lp, node.decision);
            state->jobs.items[state->jobs.count - 1].is_leaf = true;
        }
        return;
    }
    const int32_t first_child = cs_log_branch(state->program->log, enter_log(state, &node), set);
    for (int32_t side = 0; side < 2; side++) {
        CS_PUSH(state->arena, state->decisions,
                (decision){node.decision, set, side == 1, first_child + side});
        add_job(state, (cs_node){node.bound, .decision = state->decisions.count - 1}, node.lp,
                node.decision);
    }
}

static int32_t batch_size(const search *state) {
    const int32_t share = 1 + state->open.count / OPEN_PER_BATCH;
    if (!state->program->is_tree) {
        return 1;
    }
    return share < MOST_IN_BATCH || is_polish_due(state, state->work) ? share : MOST_IN_BATCH;
}

/* False at a limit. */
static bool branch_on_batch(search *state) {
    state->parents.count = state->jobs.count = 0;
    for (int32_t left = batch_size(state);
         left > 0 && cs_least_open_bound(&state->open) < cutoff(state); left--) {
        branch(state, cs_take_node(&state->open));
    }
    state->cutoff = cutoff(state);
    run_batch(state);
    for (int32_t i = 0; i < state->parents.count; i++) {
        cs_arena_free(state->parents.items[i].lp->arena);
    }
    bool finished = true;
    for (int32_t i = 0; i < state->jobs.count; i++) {
        finished = finished && state->jobs.items[i].finished;
    }
    return finished;
}

/* Until a column is fixed, the root's bound holds for the incumbent too, so it is checked before it
 * is clamped. */
static void after_root_round(void *data, cs_cutting *root, bool is_checkpoint) {
    search *const state = data;
    if (!state->has_fixed && state->scope.is_whole && state->objective.levels.count == 0) {
        CS_ENSURE(state->arena,
                  cs_may_bound(state->best->problem, root->bound, state->best->tree.cost));
    }
    announce(state, root->bound);
    if (is_checkpoint && root->bound < root->cutoff) {
        look_for_trees(state, root->lp->x, root->work);
        root->cutoff = cutoff(state);
        state->has_fixed = true;
    }
}

static cs_proof explore(search *state) {
    state->cutoff = cutoff(state);
    cs_cutting root = cutting_at(state, &(cs_node){0, CS_NONE, .lp = state->root});
    root.on_round = after_root_round;
    root.data = state;
    bool finished =
        cs_cut_in_rounds(&root, state->is_warm ? WARM_ROOT_ROUNDS : ROOT_ROUNDS, ROOT_GAIN);
    state->work = root.work;
    if (!finished || root.bound >= cutoff(state) || state->limits.root_only) {
        return (cs_proof){root.bound >= cutoff(state), root.bound};
    }
    cs_open_node(&state->open, (cs_node){root.bound, CS_NONE,
                                         .lp = cs_relaxation_copy(state->arena, state->root)});
    while (finished && cs_least_open_bound(&state->open) < cutoff(state)) {
        announce(state, cs_least_open_bound(&state->open));
        finished = branch_on_batch(state);
    }
    const double least = cs_least_open_bound(&state->open);
    return (cs_proof){least >= cutoff(state), least};
}

cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits, cs_scope scope) {
    if (best->tree.cost == 0 || cs_expired(limits.deadline)) {
        return (cs_proof){.complete = best->tree.cost == 0};
    }
    cs_arena *const scratch = cs_arena_new(arena);
    cs_objective objective = {0};
    if (program->log == NULL) {
        objective = cs_objective_below(scratch, program->cost, program->column_count, best);
    }
    cs_program compressed = *program;
    compressed.cost = objective.levels.count > 0 ? objective.cost : program->cost;
    cs_rows rows = {.arena = cs_arena_new(scratch), .has_witnesses = program->log != NULL};
    program->add_rows(program->model, &rows);
    const bool is_warm = rows.warm_start.count > 0;
    search state = {.arena = scratch,
                    .is_warm = is_warm,
                    .program = &compressed,
                    .objective = objective,
                    .best = best,
                    .limits = limits,
                    .scope = scope,
                    .root = cs_relaxation_new(scratch, &compressed, &rows),
                    .open = cs_open_nodes_new(scratch, scope.open_bytes)};
    cs_proof proof = explore(&state);
    proof.lower_bound = in_own_costs(&state, proof.lower_bound);
    cs_arena_free(scratch);
    return proof;
}
