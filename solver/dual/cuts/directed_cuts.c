/* Separation by maximum flow, with nested cuts (Koch and Martin, 1998).
 *
 * For a set S of vertices, and x(S) the sum over the arcs that enter it:
 *   - x(S) >= x_v for each v in S;
 *   - r' x(S) + the sum of x_v over a group's members outside S is at least r', where a
 * knapsack-cover set of members is left out of the sum, and r' is the requirement less their
 * number. */
#include "dual/cuts/directed_cuts.h"

#include "base/sort.h"

#include <math.h>

/* Each cut that is found is followed by more around it, up to so many. */
enum { VERTEX_CUTS = 4, GROUP_CUTS = 4, SET_CUTS = 16 };

/* A group has its turn once in so many rounds, and then tries so many knapsack-cover sets. */
enum { GROUP_PERIOD = 20, COVER_SETS = 2 };

enum { TERMS_PER_ARC = 20, VERTICES_BETWEEN_CLOCKS = 64 };

/* Flows below this share of the slack are not worth a path. */
#define LEAST_FLOW 0.05

typedef struct separation {
    cs_arena *arena;
    const cs_digraph *graph;
    cs_point point;
    cs_rows *rows;
    cs_flow flow;
    CS_VECTOR(cs_flow_sink) sinks;
    int64_t most_terms; /* in this round */
} separation;

cs_flow cs_support_of(cs_arena *arena, const cs_digraph *graph, cs_point point) {
    const double *const x = point.x;
    const cs_problem *const problem = graph->problem;
    const int32_t source = problem->vertex_count;
    CS_VECTOR(cs_link) links = {0};
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            if (x[graph->arc_column[a]] > 0) {
                CS_PUSH(arena, links, (cs_link){problem->arcs[a].head, v, x[graph->arc_column[a]]});
            }
        }
        if (graph->root_column[v] != CS_NONE && x[graph->root_column[v]] > 0) {
            CS_PUSH(arena, links, (cs_link){source, v, x[graph->root_column[v]]});
        }
    }
    cs_flow flow =
        cs_flow_new(arena, source + 1, links.items, links.count, point.slack * LEAST_FLOW);
    flow.is_source[source] = true;
    return flow;
}

/* Writes x(S) for the flow's sink side, without the roots after the column `last_root`. Makes sinks
 * of that side and its neighbours, so that the next cut shares no arc with this one. */
static void add_entering_arcs(separation *state, int32_t coefficient, int32_t last_root) {
    const cs_digraph *const graph = state->graph;
    const cs_problem *const problem = graph->problem;
    const cs_flow *const flow = &state->flow;
    state->sinks.count = 0;
    for (int32_t i = 0; i < flow->sink_side_size; i++) {
        const int32_t v = flow->sink_side[i];
        CS_PUSH(state->arena, state->sinks, (cs_flow_sink){v, HUGE_VAL});
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const int32_t tail = problem->arcs[a].head;
            if (!flow->on_sink_side[tail]) {
                cs_add_term(state->rows, graph->arc_column[a], coefficient);
                CS_PUSH(state->arena, state->sinks, (cs_flow_sink){tail, HUGE_VAL});
            }
        }
        if (graph->root_column[v] != CS_NONE && graph->root_column[v] <= last_root) {
            cs_add_term(state->rows, graph->root_column[v], coefficient);
        }
        state->rows->work += problem->arc_start[v + 1] - problem->arc_start[v];
    }
}

static void witness_sink_side(const separation *state, int32_t left_out) {
    for (int32_t i = 0; i < state->flow.sink_side_size && state->rows->has_witnesses; i++) {
        if (state->flow.sink_side[i] != left_out) {
            CS_WITNESS(state->rows, state->flow.sink_side[i]);
        }
    }
}

static int32_t nested(const separation *state, int32_t most) {
    return cs_is_on(state->graph->without, CS_USE_NESTED_CUTS) ? most : 1;
}

static bool is_cut_off(separation *state, double demand) {
    demand -= state->point.slack;
    return state->rows->terms.count < state->most_terms &&
           cs_flow_send(&state->flow, state->sinks.items, state->sinks.count, demand) < demand;
}

static void separate_vertex(separation *state, int32_t v) {
    const int32_t own_root = state->graph->root_column[v];
    state->sinks.count = 0;
    CS_PUSH(state->arena, state->sinks, (cs_flow_sink){v, HUGE_VAL});
    for (int32_t depth = 0;
         depth < nested(state, VERTEX_CUTS) && is_cut_off(state, state->point.x[v]); depth++) {
        add_entering_arcs(state, 1, own_root == CS_NONE ? INT32_MAX : own_root);
        cs_add_term(state->rows, v, -1);
        CS_WITNESS(state->rows, CS_RULE_CUT, v);
        witness_sink_side(state, v);
        cs_end_row(state->rows, CS_AT_LEAST, 0);
    }
}

/* `members` come most used first. For a given set the best members for the knapsack-cover set are
 * those outside it that are used more than it is left out. */
static void add_group_cut(separation *state, int32_t g, const cs_keyed *members) {
    const cs_problem *const problem = state->graph->problem;
    const cs_flow *const flow = &state->flow;
    const double *const x = state->point.x;
    double entering = 0;
    for (int32_t i = 0; i < flow->sink_side_size; i++) {
        const int32_t v = flow->sink_side[i];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            entering +=
                flow->on_sink_side[problem->arcs[a].head] ? 0 : x[state->graph->arc_column[a]];
        }
        entering += state->graph->root_column[v] == CS_NONE ? 0 : x[state->graph->root_column[v]];
    }
    CS_WITNESS(state->rows, CS_RULE_COVER, CS_WITNESS_GROUP, g);
    witness_sink_side(state, CS_NONE);
    CS_WITNESS(state->rows, CS_WITNESS_SLASH);
    int32_t rest = problem->requirement[g];
    for (int32_t i = 0; i < cs_list_size(&problem->groups, g); i++) {
        const int32_t v = members[i].index;
        if (flow->on_sink_side[v]) {
            continue;
        }
        if (rest > 1 && x[v] > 1 - entering - CS_INTEGRALITY_TOLERANCE) {
            rest--;
            CS_WITNESS(state->rows, v);
        } else {
            cs_add_term(state->rows, v, 1);
        }
    }
    add_entering_arcs(state, rest, INT32_MAX);
    cs_end_row(state->rows, CS_AT_LEAST, rest);
}

/* Looks for sets that give a cut whose knapsack-cover set is the first members. */
static void separate_members(separation *state, int32_t g, const cs_keyed *members,
                             int32_t left_out) {
    const cs_problem *const problem = state->graph->problem;
    const int32_t rest = problem->requirement[g] - left_out;
    state->sinks.count = 0;
    for (int32_t depth = 0; depth < nested(state, GROUP_CUTS); depth++) {
        for (int32_t i = left_out; i < cs_list_size(&problem->groups, g) && members[i].key < 0;
             i++) {
            CS_PUSH(state->arena, state->sinks,
                    (cs_flow_sink){members[i].index, -members[i].key / rest});
        }
        if (!is_cut_off(state, 1)) {
            break;
        }
        add_group_cut(state, g, members);
    }
}

/* Takes as held the members that are used in full, and a number of others that changes with the
 * round. */
static void separate_group(separation *state, int32_t g, cs_keyed *members) {
    const cs_problem *const problem = state->graph->problem;
    const int32_t size = cs_list_size(&problem->groups, g);
    int32_t full = 0;
    int32_t used = 0;
    for (int32_t i = 0; i < size; i++) {
        const int32_t v = problem->groups.items[problem->groups.start[g] + i];
        const double value = state->point.x[v];
        members[i] = (cs_keyed){-value, v};
        if (value > 0) {
            members[i] = members[used];
            members[used++] = (cs_keyed){-value, v};
        }
        full += value > 1 - state->point.slack;
    }
    const int32_t open = problem->requirement[g] - full;
    cs_sort_keyed(members, open > 0 ? used : 0);
    state->rows->work += size;
    const int64_t turn = state->point.round / GROUP_PERIOD;
    for (int32_t i = 0; i < open && i < COVER_SETS; i++) {
        const int32_t spared = (int32_t)((turn * COVER_SETS + i) % open);
        separate_members(state, g, members, problem->requirement[g] - 1 - spared);
    }
}

/* A branching set that the tree must touch is a group that needs one member. */
static void separate_branching_sets(separation *state) {
    const cs_indices sets = state->point.sets;
    state->sinks.count = 0;
    for (int32_t i = 0; i < sets.count; i++) {
        if (sets.items[i] >= 0) {
            CS_PUSH(state->arena, state->sinks, (cs_flow_sink){sets.items[i], HUGE_VAL});
            continue;
        }
        const bool of_vertices = sets.items[i - 1] < state->graph->problem->vertex_count;
        for (int32_t depth = 0;
             of_vertices && depth < nested(state, SET_CUTS) && is_cut_off(state, 1); depth++) {
            add_entering_arcs(state, 1, INT32_MAX);
            CS_WITNESS(state->rows, CS_RULE_COVER, CS_WITNESS_NUMBER, -sets.items[i]);
            witness_sink_side(state, CS_NONE);
            cs_end_row(state->rows, CS_AT_LEAST, 1);
        }
        state->sinks.count = 0;
    }
}

/* The vertices are taken most used first. Each then serves as a source, since a set that holds it
 * is entered enough for all that follow, or has got its cut. */
void cs_separate_directed_cuts(const cs_digraph *graph, cs_point point, cs_rows *rows) {
    const cs_problem *const problem = graph->problem;
    cs_arena *const scratch = cs_arena_new(rows->arena);
    separation state = {.arena = scratch,
                        .graph = graph,
                        .point = point,
                        .rows = rows,
                        .flow = cs_support_of(scratch, graph, point),
                        .most_terms = TERMS_PER_ARC * (2 * (int64_t)problem->edge_count + 1)};
    cs_keyed *const order = CS_NEW(scratch, cs_keyed, problem->vertex_count);
    int32_t count = 0;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (point.x[v] > point.slack) {
            order[count++] = (cs_keyed){-point.x[v], v};
        }
    }
    cs_sort_keyed(order, count);
    for (int32_t i = 0;
         i < count && (i % VERTICES_BETWEEN_CLOCKS != 0 || !cs_expired(graph->deadline)); i++) {
        separate_vertex(&state, order[i].index);
        state.flow.is_source[order[i].index] = true;
    }
    for (int32_t i = 0; i < count; i++) {
        state.flow.is_source[order[i].index] = -order[i].key > 1 - point.slack;
    }
    separate_branching_sets(&state);
    for (int32_t g = 0; g < problem->groups.count && !cs_expired(graph->deadline); g++) {
        if ((g + point.round) % GROUP_PERIOD == 0 && cs_is_on(graph->without, CS_USE_GROUP_CUTS)) {
            separate_group(&state, g, order);
        }
    }
    rows->work += 2 * state.flow.work + 4 * (int64_t)problem->edge_count;
    cs_arena_free(scratch);
}
