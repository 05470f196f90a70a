/* The search is done here and not by glp_intopt, which prunes on its own tolerances and cannot be
 * stopped inside a relaxation. Every node is closed by a bound from cs_simplex_priced_bound. */
#include "exact/program.h"

#include "exact/pseudocosts.h"

#include <math.h>

enum {
    DIVE_NODES = 50,         /* between jumps to the open node with the least bound */
    OPEN_BYTES = 1 << 27,    /* past these the search is depth first, and stops growing */
    STRICT_NODES = 2000,     /* may be spent on what lies between the two cutoffs */
    NODES_PER_ROUNDING = 10, /* of fractional solutions */
    ROOT_PATIENCE = 10
};

/* A round of cuts gains little if it closes less than this share of the gap. */
#define ROOT_GAIN 0.002
#define NODE_GAIN 0.1

/* Local search runs each time the work has doubled, for about a tenth of the time. */
#define WORK_BEFORE_POLISH 2e8
#define WORK_PER_POLISH_STEP 4e5
#define WORK_PER_POLISH_STEP_AND_EDGE 50.0

typedef struct node {
    double bound;
    int32_t column, side; /* the branching that made it; CS_NONE for the root */
    double value;         /* of that column in the parent */
    int8_t *fixing;
} node;

typedef struct search {
    cs_arena *arena;
    const cs_program *program;
    cs_incumbent *best;
    cs_relaxation *lp;
    cs_pseudocost *history;
    CS_VECTOR(node) open;
    int64_t nodes, strict_nodes;
    double polished_at; /* the work when local search last ran */
} search;

static double cutoff(const search *state) {
    return state->strict_nodes < STRICT_NODES ? cs_strict_cutoff(state->best)
                                              : cs_cutoff(state->best);
}

static bool is_whole(const cs_relaxation *lp) {
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        if (cs_is_fractional(lp->x[j])) {
            return false;
        }
    }
    return true;
}

static void open_node(search *state, node child) {
    child.fixing = CS_COPY(cs_arena_new(state->arena), int8_t, state->lp->fixing,
                           state->program->column_count);
    if (child.column != CS_NONE) {
        child.fixing[child.column] = (int8_t)(child.side == 0 ? CS_AT_ZERO : CS_AT_ONE);
    }
    CS_PUSH(state->arena, state->open, child);
}

static int32_t weakest_node(const search *state) {
    int32_t weakest = state->open.count - 1;
    for (int32_t i = weakest - 1; i >= 0; i--) {
        weakest = state->open.items[i].bound < state->open.items[weakest].bound ? i : weakest;
    }
    return weakest;
}

/* Diving keeps the basis warm and finds trees; jumping raises the bound of a search cut short. */
static node next_node(search *state) {
    node *const open = state->open.items;
    const int64_t bytes = (int64_t)state->open.count * (state->program->column_count + 256);
    const int32_t last = state->open.count - 1;
    const int32_t chosen =
        state->nodes % DIVE_NODES == 0 && bytes < OPEN_BYTES ? weakest_node(state) : last;
    const node next = open[chosen];
    open[chosen] = open[last];
    state->open.count--;
    return next;
}

static void polish_if_due(search *state) {
    const double work = state->lp->work;
    if (work > fmax(WORK_BEFORE_POLISH, 2 * state->polished_at)) {
        const double step_work = fmax(WORK_PER_POLISH_STEP, WORK_PER_POLISH_STEP_AND_EDGE *
                                                                state->best->problem->edge_count);
        cs_offer_polished(state->arena, state->best, (int64_t)(work / step_work), 0,
                          state->lp->limits.deadline);
        state->polished_at = work;
    }
}

/* Solves and cuts until the node is closed or cuts stop paying. False at a limit. */
static bool tighten(search *state, node *here) {
    cs_relaxation *const lp = state->lp;
    const bool is_root = here->column == CS_NONE;
    const int32_t patience = state->program->patience + (is_root ? ROOT_PATIENCE : 0);
    double previous = -HUGE_VAL;
    for (int32_t round = 0, slow = 0;; round++) {
        polish_if_due(state);
        if (!cs_relaxation_solve(lp, cutoff(state))) {
            return false;
        }
        if (round == 0 && !is_root) {
            cs_note_gain(&state->history[here->column], here->side, here->value,
                         fmin(lp->bound, cutoff(state)) - here->bound);
        }
        here->bound = fmax(here->bound, lp->bound);
        if (is_root && here->bound < cutoff(state)) {
            state->program->round(state->program->model, lp->x);
        }
        const double gap = cutoff(state) - here->bound;
        const double gain = lp->bound - previous;
        previous = fmax(previous, lp->bound);
        slow = gain < (is_root ? ROOT_GAIN : NODE_GAIN) * gap ? slow + 1 : 0;
        /* Dropping cuts only after a gain rules out cycling. */
        if (gap <= 0 || (slow > patience && !is_whole(lp)) ||
            !cs_relaxation_cut(lp, gain > CS_WHOLE_TOLERANCE * gap)) {
            return !cs_expired(lp->limits.deadline) || gap <= 0;
        }
    }
}

static void fix_by_reduced_cost(const search *state) {
    cs_relaxation *const lp = state->lp;
    const double gap = cutoff(state) - lp->bound;
    for (int32_t j = 0; j < state->program->column_count; j++) {
        if (lp->fixing[j] == CS_FREE && fabs(lp->reduced[j]) > gap &&
            fabs(lp->x[j] - (lp->reduced[j] < 0)) < CS_WHOLE_TOLERANCE) {
            cs_relaxation_fix(lp, j, lp->reduced[j] > 0 ? CS_AT_ZERO : CS_AT_ONE);
        }
    }
}

/* Closes the node or opens its children. False at a limit. */
static bool explore(search *state, node *here) {
    cs_relaxation *const lp = state->lp;
    for (int32_t j = 0; j < state->program->column_count; j++) {
        cs_relaxation_fix(lp, j, (cs_fixing)here->fixing[j]);
    }
    if (!tighten(state, here)) {
        return false;
    }
    if (here->bound < cutoff(state) && (state->nodes % NODES_PER_ROUNDING == 0 || is_whole(lp))) {
        state->program->round(state->program->model, lp->x);
    }
    if (here->bound >= cutoff(state)) {
        return true;
    }
    fix_by_reduced_cost(state);
    int32_t column = CS_NONE;
    if (lp->limits.root_only || !cs_choose_column(lp, state->history, cutoff(state), &column)) {
        return false;
    }
    for (int32_t side = 0; side < 2 && column != CS_NONE; side++) {
        open_node(state, (node){here->bound, column, side, lp->x[column], NULL});
    }
    return true;
}

cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits) {
    if (best->tree.cost == 0 || cs_expired(limits.deadline)) {
        return (cs_proof){.complete = best->tree.cost == 0};
    }
    cs_arena *const scratch = cs_arena_new(arena);
    search state = {.arena = scratch,
                    .program = program,
                    .best = best,
                    .lp = cs_relaxation_new(scratch, program, best->tree.cost, limits),
                    .history = CS_NEW(scratch, cs_pseudocost, program->column_count)};
    open_node(&state, (node){.column = CS_NONE});
    cs_proof proof = {.complete = true};
    while (state.open.count > 0 && proof.complete) {
        node here = next_node(&state);
        if (here.bound < cutoff(&state)) {
            state.nodes++;
            state.strict_nodes += here.bound >= cs_cutoff(best);
            proof.complete = explore(&state, &here);
            proof.lower_bound = here.bound;
        }
        cs_arena_free(cs_arena_of(here.fixing));
    }
    if (state.open.count > 0) {
        proof.lower_bound = fmin(proof.lower_bound, state.open.items[weakest_node(&state)].bound);
    }
    cs_arena_free(scratch);
    return proof;
}
