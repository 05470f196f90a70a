/* For a set S of vertices, and x(S) the sum over the arcs that enter it:
 *   - x(S) >= x_v for each v in S;
 *   - r' x(S) + the sum of x_v over a group's members outside S is at least r', where some members
 *     are granted and left out of the sum, and r' is the requirement less their number. */
#include "exact/arborescence.h"

#include "base/sort.h"
#include "exact/flow.h"

#include <math.h>

enum { NESTED_CUTS = 4, TERMS_PER_ARC = 20 };

typedef struct separation {
    cs_arena *arena;
    const cs_arborescence *model;
    const double *x;
    cs_relaxation *lp;
    cs_flow flow;
    CS_VECTOR(cs_sink) sinks;
    bool *enclosed;     /* per vertex: it needs no cut of its own in this round */
    int64_t terms_left; /* for this round */
} separation;

static cs_flow support_of(cs_arena *arena, const cs_arborescence *model, const double *x) {
    const cs_problem *const problem = model->problem;
    const int32_t source = problem->vertex_count;
    CS_VECTOR(cs_link) links = {0};
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const double used = x[cs_arc_column(problem, v, problem->arcs[a], true)];
            if (used > 0) {
                CS_PUSH(arena, links, (cs_link){problem->arcs[a].head, v, used});
            }
        }
        if (model->root_column[v] != CS_NONE && x[model->root_column[v]] > 0) {
            CS_PUSH(arena, links, (cs_link){source, v, x[model->root_column[v]]});
        }
    }
    return cs_flow_new(arena, source + 1, source, links.items, links.count);
}

/* Writes x(S) for the flow's shore, and makes sinks of the shore and its neighbours, so that the
 * next cut shares no arc with this one. */
static void add_entering_arcs(separation *state, double coefficient) {
    const cs_problem *const problem = state->model->problem;
    const cs_flow *const flow = &state->flow;
    state->sinks.count = 0;
    for (int32_t i = 0; i < flow->shore_size; i++) {
        const int32_t v = flow->shore[i];
        CS_PUSH(state->arena, state->sinks, (cs_sink){v, HUGE_VAL});
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            if (!flow->in_shore[arc.head]) {
                cs_add_term(state->lp, cs_arc_column(problem, v, arc, true), coefficient);
                CS_PUSH(state->arena, state->sinks, (cs_sink){arc.head, HUGE_VAL});
                state->terms_left--;
            }
        }
        if (state->model->root_column[v] != CS_NONE) {
            cs_add_term(state->lp, state->model->root_column[v], coefficient);
        }
    }
}

static bool is_cut_off(separation *state, double demand) {
    return state->terms_left > 0 && !cs_expired(state->model->deadline) &&
           !cs_flow_meets(&state->flow, state->sinks.items, state->sinks.count,
                          demand - CS_LEAST_VIOLATION);
}

static void separate_vertex(separation *state, int32_t v) {
    state->sinks.count = 0;
    CS_PUSH(state->arena, state->sinks, (cs_sink){v, HUGE_VAL});
    for (int32_t depth = 0; depth < NESTED_CUTS && is_cut_off(state, state->x[v]); depth++) {
        for (int32_t i = 0; depth == 0 && i < state->flow.shore_size; i++) {
            state->enclosed[state->flow.shore[i]] = true;
        }
        add_entering_arcs(state, 1);
        cs_add_term(state->lp, v, -1);
        cs_end_row(state->lp, CS_AT_LEAST, 0);
    }
}

/* `members` are those not granted, and `rest` is r'. Tells whether it found a cut. */
static bool separate_members(separation *state, const cs_keyed *members, int32_t count,
                             int32_t rest) {
    state->sinks.count = 0;
    int32_t depth = 0;
    for (; depth < NESTED_CUTS; depth++) {
        for (int32_t i = 0; i < count; i++) {
            const int32_t v = members[i].index;
            CS_PUSH(state->arena, state->sinks, (cs_sink){v, state->x[v] / rest});
        }
        if (!is_cut_off(state, 1)) {
            break;
        }
        add_entering_arcs(state, rest);
        for (int32_t i = 0; i < count; i++) {
            if (!state->flow.in_shore[members[i].index]) {
                cs_add_term(state->lp, members[i].index, 1);
            }
        }
        cs_end_row(state->lp, CS_AT_LEAST, rest);
    }
    return depth > 0;
}

/* Tries granting all but one of the most used members, those used in full, and none. */
static void separate_group(separation *state, int32_t g, cs_keyed *members) {
    const cs_problem *const problem = state->model->problem;
    const int32_t size = cs_list_size(&problem->groups, g);
    const int32_t requirement = problem->requirement[g];
    int32_t whole = 0;
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = problem->groups.items[problem->groups.start[g] + i];
        members[i] = (cs_keyed){-state->x[v], v};
        whole += state->x[v] > 1 - CS_WHOLE_TOLERANCE;
    }
    if (whole >= requirement) {
        return;
    }
    cs_sort_keyed(members, size);
    const int32_t grants[] = {requirement - 1, whole, 0};
    for (size_t i = 0; i < CS_COUNT(grants); i++) {
        const int32_t granted = grants[i];
        if ((i == 0 || granted < grants[i - 1]) &&
            separate_members(state, members + granted, size - granted, requirement - granted)) {
            return;
        }
    }
}

void cs_separate_directed_cuts(const cs_arborescence *model, const double *x, cs_relaxation *lp) {
    const cs_problem *const problem = model->problem;
    cs_arena *const scratch = cs_arena_new(model->arena);
    separation state = {.arena = scratch,
                        .model = model,
                        .x = x,
                        .lp = lp,
                        .flow = support_of(scratch, model, x),
                        .enclosed = CS_NEW(scratch, bool, problem->vertex_count + 1),
                        .terms_left = TERMS_PER_ARC * (2 * (int64_t)problem->edge_count + 1)};
    cs_keyed *const order = CS_NEW(scratch, cs_keyed, problem->vertex_count);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        separate_group(&state, g, order);
    }
    int32_t count = 0;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (x[v] > CS_LEAST_VIOLATION && cs_list_size(&problem->groups_of, v) > 0) {
            order[count++] = (cs_keyed){-x[v], v};
        }
    }
    cs_sort_keyed(order, count);
    for (int32_t i = 0; i < count; i++) {
        if (!state.enclosed[order[i].index]) {
            separate_vertex(&state, order[i].index);
        }
    }
    cs_arena_free(scratch);
}
