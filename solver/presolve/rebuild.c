/* Builds the problem that a set of changes leaves, and brings the record up to date. */
#include "presolve/changes.h"

#include "base/disjoint_sets.h"
#include "base/error.h"
#include "presolve/debug_solution.h"

/* An edge of the new problem, by the first arc of its path in the old one. */
typedef struct route {
    cs_edge edge;
    int32_t arc;
} route;

typedef struct rebuilding {
    cs_reduction *reduction;
    const cs_changes *changes;
    const cs_problem *old;
    const cs_fate *fate;
    int32_t *renamed; /* per old vertex; CS_NONE unless it stays */
    cs_arena *stage;
    cs_problem next;
    int32_t *vertex;
    cs_indices inner_start, inner;
} rebuilding;

static void append_inner(const cs_reduction *reduction, int32_t e, cs_arena *arena,
                         cs_indices *list) {
    for (int32_t i = reduction->inner.start[e]; i < reduction->inner.start[e + 1]; i++) {
        CS_PUSH(arena, *list, reduction->inner.items[i]);
    }
}

/* Returns the sets of vertices that become one. */
static int32_t *buy_fixed_edges(const rebuilding *state) {
    cs_reduction *const reduction = state->reduction;
    int32_t *const sets = cs_sets_new(state->changes->arena, state->old->vertex_count);
    for (int32_t e = 0; e < state->old->edge_count; e++) {
        const cs_edge edge = state->old->edges[e];
        if (state->changes->fixed[e] && cs_sets_join(sets, edge.u, edge.v)) {
            reduction->fixed_cost += edge.cost;
            CS_PUSH(reduction->arena, reduction->fixed, reduction->vertex[edge.u]);
            CS_PUSH(reduction->arena, reduction->fixed, reduction->vertex[edge.v]);
            append_inner(reduction, e, reduction->arena, &reduction->fixed);
        }
    }
    return sets;
}

static void build_vertices(rebuilding *state) {
    const cs_problem *const old = state->old;
    int32_t *const sets = buy_fixed_edges(state);
    int32_t *const input = CS_NEW(state->stage, int32_t, old->vertex_count);
    state->vertex = CS_NEW(state->stage, int32_t, old->vertex_count);
    state->renamed = cs_filled(state->changes->arena, old->vertex_count, CS_NONE);
    for (int32_t v = 0; v < old->vertex_count; v++) {
        const int32_t set = cs_sets_find(sets, v);
        if (state->fate[v] == CS_STAYS && state->renamed[set] == CS_NONE) {
            state->renamed[set] = state->next.vertex_count++;
            state->vertex[state->renamed[set]] = state->reduction->vertex[v];
            input[state->renamed[set]] = old->input_vertex[v];
        }
        state->renamed[v] = state->renamed[set];
    }
    state->next.input_vertex = input;
}

/* The arc by which a path goes on through the bypassed head of arc a. */
static int32_t onward(const rebuilding *state, int32_t a) {
    const cs_arc *const arcs = state->old->arcs;
    int32_t next = state->old->arc_start[arcs[a].head];
    while (state->changes->dropped[arcs[next].edge] || arcs[next].edge == arcs[a].edge) {
        next++;
    }
    return next;
}

static cs_edge follow(const rebuilding *state, int32_t tail, int32_t a) {
    const cs_arc *const arcs = state->old->arcs;
    double cost = arcs[a].cost;
    while (state->fate[arcs[a].head] == CS_BYPASSED) {
        a = onward(state, a);
        cost += arcs[a].cost;
    }
    return (cs_edge){.u = state->renamed[tail], .v = state->renamed[arcs[a].head], .cost = cost};
}

static void record_path(rebuilding *state, int32_t a) {
    for (;; a = onward(state, a)) {
        const cs_arc arc = state->old->arcs[a];
        append_inner(state->reduction, arc.edge, state->stage, &state->inner);
        if (state->fate[arc.head] != CS_BYPASSED) {
            break;
        }
        CS_PUSH(state->stage, state->inner, state->reduction->vertex[arc.head]);
    }
    CS_PUSH(state->stage, state->inner_start, state->inner.count);
}

/* Of parallel routes the cheapest stays. */
static void build_edges(rebuilding *state) {
    const cs_problem *const old = state->old;
    cs_arena *const scratch = state->changes->arena;
    route *const routes = CS_NEW(scratch, route, old->edge_count);
    int32_t *const lower_end = CS_NEW(scratch, int32_t, old->edge_count);
    int32_t count = 0;
    for (int32_t v = 0; v < old->vertex_count; v++) {
        for (int32_t a = old->arc_start[v]; a < old->arc_start[v + 1]; a++) {
            if (state->fate[v] == CS_STAYS && !state->changes->dropped[old->arcs[a].edge]) {
                const cs_edge edge = follow(state, v, a);
                if (edge.u < edge.v) {
                    lower_end[count] = edge.u;
                    routes[count++] = (route){edge, a};
                }
            }
        }
    }
    const cs_lists from =
        cs_lists_by_key(scratch, state->next.vertex_count, count, lower_end, NULL);
    cs_edge *const edges = CS_NEW(state->stage, cs_edge, count);
    int32_t *const first_arc = CS_NEW(scratch, int32_t, count);
    int32_t *const latest = cs_filled(scratch, state->next.vertex_count, CS_NONE);
    for (int32_t i = 0; i < count; i++) {
        const route found = routes[from.items[i]];
        int32_t *const e = &latest[found.edge.v];
        if (*e == CS_NONE || edges[*e].u != found.edge.u) {
            *e = state->next.edge_count++;
        } else if (edges[*e].cost <= found.edge.cost) {
            continue;
        }
        edges[*e] = found.edge;
        first_arc[*e] = found.arc;
    }
    CS_PUSH(state->stage, state->inner_start, 0);
    for (int32_t e = 0; e < state->next.edge_count; e++) {
        record_path(state, first_arc[e]);
    }
    state->next.edges = edges;
}

static void build_groups(rebuilding *state) {
    const cs_problem *const old = state->old;
    const int32_t most = old->groups.count + state->next.vertex_count;
    cs_lists groups = {
        0, CS_NEW(state->stage, int32_t, most + 1),
        CS_NEW(state->stage, int32_t, cs_lists_total(&old->groups) + state->next.vertex_count)};
    int32_t *const requirement = CS_NEW(state->stage, int32_t, most);
    int32_t total = 0;
    for (int32_t g = 0; g < old->groups.count; g++) {
        for (int32_t i = old->groups.start[g]; i < old->groups.start[g + 1]; i++) {
            if (!state->changes->lost[i]) {
                groups.items[total++] = state->renamed[old->groups.items[i]];
            }
        }
        if (state->changes->need[g] > 0) {
            requirement[groups.count] = state->changes->need[g];
            groups.start[++groups.count] = total;
        }
    }
    state->next.root = old->root == CS_NONE ? CS_NONE : state->renamed[old->root];
    for (int32_t v = 0, last = CS_NONE; v < old->vertex_count; v++) {
        if (state->changes->required[v] && state->renamed[v] > last) {
            last = state->renamed[v];
            state->next.root = state->next.root == CS_NONE ? last : state->next.root;
            if (last != state->next.root) {
                groups.items[total++] = last;
                requirement[groups.count] = 1;
                groups.start[++groups.count] = total;
            }
        }
    }
    state->next.groups = groups;
    state->next.requirement = requirement;
}

bool cs_apply_changes(cs_reduction *reduction, cs_changes *changes) {
    const bool feasible = cs_keep_feasible_components(changes);
    CS_ENSURE(changes->arena, feasible || reduction->known == NULL);
    if (feasible) {
        cs_settle_requirements(changes);
        rebuilding state = {.reduction = reduction,
                            .changes = changes,
                            .old = changes->problem,
                            .fate = cs_apply_degree_tests(changes),
                            .stage = cs_arena_new(reduction->arena)};
        build_vertices(&state);
        build_edges(&state);
        build_groups(&state);
        cs_problem_index(state.stage, &state.next);
        cs_arena_free(reduction->stage);
        reduction->stage = state.stage;
        reduction->problem = state.next;
        reduction->vertex = state.vertex;
        reduction->inner =
            (cs_lists){state.next.edge_count, state.inner_start.items, state.inner.items};
        cs_follow_debug_tree(reduction);
    }
    cs_arena_free(changes->arena);
    return feasible;
}
