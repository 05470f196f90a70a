#include "exact/branch_and_cut.h"

#include "base/error.h"
#include "exact/certificate/logged_dual.h"
#include "exact/objective.h"
#include "lp/proximal.h"

#include <math.h>

/* So many nodes may be spent on what lies between the two cutoffs. */
enum { STRICT_NODES = 2000 };

/* A relaxation is branched on once so many rounds close less than this share of its gap. */
enum { ROOT_ROUNDS = 12, NODE_ROUNDS = 4 };
#define ROOT_GAIN 0.08
#define NODE_GAIN 0.15

/* x is rounded to a tree after so much work per edge. */
enum { WORK_PER_ROUNDING = 2000 };

/* Local search runs each time the work has doubled, for about a tenth of the time. */
#define WORK_BEFORE_POLISH 1e8
#define WORK_PER_POLISH_STEP 2.5e4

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

typedef struct node {
    double bound;
    int32_t decision;  /* the last one, or CS_NONE */
    cs_relaxation *lp; /* or NULL, to save memory */
} node;

typedef struct search {
    cs_arena *arena;
    const cs_program *program; /* with the costs of `objective`, as are all bounds here */
    cs_objective objective;
    cs_incumbent *best;
    cs_limits limits;
    cs_scope scope;
    cs_pricing pricing;
    double *reduced; /* per column, as of the last fixing */
    cs_relaxation *root;
    CS_VECTOR(decision) decisions;
    CS_VECTOR(node) open;
    int64_t bytes; /* of the open nodes */
    int64_t strict_nodes, work;
    int64_t rounded_at, polished_at; /* the work when each last ran */
} search;

static double cutoff(const search *state) {
    if (state->objective.levels.count > 0) {
        const int64_t most = cs_steps_below(state->best).most;
        return cs_cutoff_above((double)cs_compressed_value(&state->objective, most), 1, 0);
    }
    return state->strict_nodes < STRICT_NODES ? cs_strict_cutoff(state->best)
                                              : cs_cutoff(state->best);
}

/* What a bound of the search says about the trees below the cutoff, in the problem's own costs. */
static double in_own_costs(const search *state, double bound) {
    bound = fmin(bound, cutoff(state));
    if (state->objective.levels.count > 0) {
        const int64_t steps = cs_expanded_value(&state->objective, (int64_t)ceil(fmax(0, bound)));
        const double step = cs_steps_below(state->best).step;
        bound = (double)steps * step;
        bound -= step < 1 ? cs_rounding_error(bound, state->best->problem->vertex_count) : 0;
    }
    return bound;
}

static bool at_limit(const search *state) {
    return (double)state->work >= state->limits.work || cs_expired(state->limits.deadline) ||
           cs_log_is_full(state->program->log, state->limits.deadline);
}

static void fix_by_reduced_cost(search *state, cs_relaxation *lp) {
    const cs_program *const program = state->program;
    /* The gap, each reduced cost, and their sum along a path are rounded. */
    double gap = cutoff(state) - state->pricing.bound;
    gap += cs_rounding_error(gap, 2.0 * state->best->problem->vertex_count);
    double *const reduced = state->reduced;
    if (isinf(gap)) {
        return;
    }
    const int32_t free_before = cs_logged_free_columns(lp);
    for (int32_t j = 0; j < program->column_count; j++) {
        reduced[j] = cs_reduced_cost(&state->pricing.duality, j);
        if (lp->fixing[j] == CS_FREE && fabs(reduced[j]) >= gap) {
            lp->fixing[j] = (int8_t)(reduced[j] > 0 ? CS_AT_ZERO : CS_AT_ONE);
        }
    }
    if (program->exclude != NULL) {
        program->exclude(program->model, reduced, gap, lp->fixing);
    }
    if (cs_logged_free_columns(lp) < free_before) {
        cs_log_fixing(lp, state->pricing.bound, cutoff(state));
    }
    cs_relaxation_settle(lp);
}

static void round_to_tree(const search *state, const double *x) {
    cs_arena *const scratch = cs_arena_new(state->arena);
    double *const usage = CS_NEW(scratch, double, state->best->problem->edge_count);
    const int32_t start = state->program->edge_usage(state->program->model, x, usage);
    if (start != CS_NONE) {
        cs_offer_guided(scratch, state->best, start, usage, state->limits.deadline);
    }
    cs_arena_free(scratch);
}

static void look_for_trees(search *state, const cs_relaxation *lp) {
    const int64_t work = state->work;
    if (work > state->rounded_at + WORK_PER_ROUNDING * (int64_t)state->best->problem->edge_count) {
        round_to_tree(state, lp->x);
        state->rounded_at = work;
    }
    if ((double)work > WORK_BEFORE_POLISH && work > 2 * state->polished_at) {
        cs_offer_polished(state->arena, state->best, (int64_t)((double)work / WORK_PER_POLISH_STEP),
                          state->best->lower_bound, state->limits.deadline);
        state->polished_at = work;
    }
}

/* Until a column is fixed, the root's bound holds for the incumbent too. */
static void check_unfixed_bound(const search *state, double bound) {
    const cs_incumbent *const best = state->best;
    CS_ENSURE(state->arena, state->objective.levels.count > 0 ||
                                cs_may_bound(best->problem, bound, best->tree.cost));
}

static void announce(const search *state, double bound) {
    if (state->scope.is_whole) {
        cs_offer_bound(state->best, in_own_costs(state, bound));
    }
}

/* Solves and cuts until the node is closed or that stops paying. False at a limit. */
static bool cut_in_rounds(search *state, node *here) {
    const bool is_root = here->lp == state->root;
    const int32_t rounds = is_root ? ROOT_ROUNDS : NODE_ROUNDS;
    const double least_gain = is_root ? ROOT_GAIN : NODE_GAIN;
    double earlier = -HUGE_VAL;
    double reached = -HUGE_VAL;
    for (int32_t round = 1; !at_limit(state); round++) {
        state->work += cs_proximal_passes(here->lp, &state->pricing, state->limits.deadline);
        state->pricing.bound = cs_log_bound(here->lp, state->pricing.bound);
        reached = fmax(reached, state->pricing.bound);
        here->bound = fmax(here->bound, reached);
        if (is_root && round <= rounds && state->scope.is_whole) {
            check_unfixed_bound(state, reached);
        }
        if (is_root) {
            announce(state, here->bound);
        }
        if (here->bound >= cutoff(state)) {
            return true;
        }
        if (round % rounds == 0) {
            look_for_trees(state, here->lp);
            if (here->bound >= cutoff(state)) {
                return true;
            }
            fix_by_reduced_cost(state, here->lp);
            if (!(reached - earlier > least_gain * (cutoff(state) - reached))) {
                return true;
            }
            earlier = reached;
        }
        cs_rows cuts = {.arena = cs_arena_new(state->arena),
                        .has_witnesses = state->program->log != NULL};
        state->program->separate(state->program->model, cs_relaxation_point(here->lp), &cuts);
        state->work += cs_relaxation_add_cuts(here->lp, &cuts);
    }
    return false;
}

static bool tighten(search *state, node *here) {
    const bool finished = cut_in_rounds(state, here);
    cs_log_best_bound(state->program->log);
    return finished;
}

/* Returns the node's index in the log, where steps then go. */
static int32_t enter_log(const search *state, const node *here) {
    const int32_t index =
        here->decision == CS_NONE ? 0 : state->decisions.items[here->decision].logged;
    if (state->program->log != NULL) {
        state->program->log->node = index;
    }
    return index;
}

/* The open node with the least bound; the newest of equals. */
static int32_t weakest_node(const search *state) {
    int32_t weakest = state->open.count - 1;
    for (int32_t i = weakest - 1; i >= 0; i--) {
        weakest = state->open.items[i].bound < state->open.items[weakest].bound ? i : weakest;
    }
    return weakest;
}

/* That of the open node which will be taken last. False if none has one. */
static bool drop_relaxation(search *state) {
    node *strongest = NULL;
    for (int32_t i = 0; i < state->open.count; i++) {
        node *const open = &state->open.items[i];
        if (open->lp != NULL && (strongest == NULL || open->bound > strongest->bound)) {
            strongest = open;
        }
    }
    if (strongest != NULL) {
        state->bytes -= cs_relaxation_bytes(strongest->lp);
        cs_arena_free(strongest->lp->arena);
        strongest->lp = NULL;
    }
    return strongest != NULL;
}

static void open_node(search *state, node child) {
    cs_arena *const used = child.lp->arena;
    if (child.bound < cutoff(state)) {
        child.lp = cs_relaxation_copy(state->arena, child.lp);
        state->bytes += cs_relaxation_bytes(child.lp);
        CS_PUSH(state->arena, state->open, child);
    }
    cs_arena_free(used);
    while (state->bytes > state->scope.open_bytes && drop_relaxation(state)) {
    }
}

/* Applies the decisions from the node's last one back to `known`, and tightens. False at a limit.
 */
static bool descend(search *state, node *here, const cs_relaxation *from, int32_t known) {
    const cs_program *const program = state->program;
    here->lp = cs_relaxation_copy(state->arena, from);
    for (int32_t i = here->decision; i != known; i = state->decisions.items[i].earlier) {
        const decision step = state->decisions.items[i];
        cs_relaxation_branch(
            here->lp, step.set, step.is_used,
            program->log == NULL ? 1 : program->log->nodes.items[step.logged].last_group);
    }
    enter_log(state, here);
    const int32_t free_before = cs_logged_free_columns(here->lp);
    if (program->exclude != NULL) {
        program->exclude(program->model, program->cost, HUGE_VAL, here->lp->fixing);
    }
    if (cs_logged_free_columns(here->lp) < free_before) {
        cs_log_step(program->log, (cs_logged_step){.scale = 1, .fixes = true}, (cs_row_uses){0});
    }
    cs_relaxation_settle(here->lp);
    state->strict_nodes += here->bound >= cs_cutoff(state->best);
    return tighten(state, here);
}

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

/* Opens the node's children, unless they are closed at once. False at a limit. */
static bool branch(search *state, node *here) {
    if (here->lp == NULL && !descend(state, here, state->root, CS_NONE)) {
        return false;
    }
    if (here->bound >= cutoff(state)) {
        return true;
    }
    const cs_indices set = choose_set(state, here->lp);
    const int32_t logged = enter_log(state, here);
    if (set.count == 0 && state->program->log != NULL) {
        return tighten(state, here); /* a certificate needs the bound, or a row that fails */
    }
    const int32_t first_child = cs_log_branch(state->program->log, logged, set);
    for (int32_t side = 0; side < 2 && set.count > 0 && here->bound < cutoff(state); side++) {
        node child = {here->bound, state->decisions.count, NULL};
        CS_PUSH(state->arena, state->decisions,
                (decision){here->decision, set, side == 1, first_child + side});
        if (!descend(state, &child, here->lp, here->decision)) {
            return false;
        }
        open_node(state, child);
    }
    /* Only its rounding closes a node without free columns, and the deadline hurries that. */
    return set.count > 0 || !cs_expired(state->limits.deadline);
}

static cs_proof explore(search *state) {
    node root = {.decision = CS_NONE, .lp = state->root};
    if (!tighten(state, &root) || root.bound >= cutoff(state) || state->limits.root_only) {
        return (cs_proof){root.bound >= cutoff(state), root.bound};
    }
    root.lp = cs_relaxation_copy(state->arena, root.lp);
    open_node(state, root);
    while (state->open.count > 0) {
        const int32_t weakest = weakest_node(state);
        node here = state->open.items[weakest];
        if (here.bound >= cutoff(state)) {
            break;
        }
        const double least = here.bound;
        announce(state, least);
        state->open.items[weakest] = state->open.items[--state->open.count];
        state->bytes -= here.lp == NULL ? 0 : cs_relaxation_bytes(here.lp);
        if (!branch(state, &here)) {
            return (cs_proof){.lower_bound = least};
        }
        cs_arena_free(here.lp->arena);
    }
    return (cs_proof){.complete = true};
}

cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits, cs_scope scope) {
    if (best->tree.cost == 0 || cs_expired(limits.deadline)) {
        return (cs_proof){.complete = best->tree.cost == 0};
    }
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_steps below = cs_steps_below(best);
    cs_objective objective = {0};
    if (below.step > 0 && program->log == NULL) {
        objective = cs_compress_objective(scratch, program->cost, program->column_count, below.step,
                                          best->problem->vertex_count - 1, below.most);
    }
    cs_program compressed = *program;
    compressed.cost = objective.levels.count > 0 ? objective.cost : program->cost;
    program = &compressed;
    cs_rows rows = {.arena = cs_arena_new(scratch), .has_witnesses = program->log != NULL};
    program->add_rows(program->model, &rows);
    search state = {.arena = scratch,
                    .program = program,
                    .objective = objective,
                    .best = best,
                    .limits = limits,
                    .scope = scope,
                    .pricing = cs_pricing_new(scratch, program),
                    .reduced = CS_NEW(scratch, double, program->column_count),
                    .root = cs_relaxation_new(scratch, program, &rows)};
    cs_proof proof = explore(&state);
    proof.lower_bound = in_own_costs(&state, proof.lower_bound);
    cs_arena_free(scratch);
    return proof;
}
