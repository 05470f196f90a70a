/* The checker reads only the instance as given and shares no graph code with the algorithms. */
#include "covsteiner.h"

#include "base/error.h"
#include "base/number.h"

#include <math.h>

/* A sum of decimal costs depends a little on its order; a sum of integer costs must be exact. */
#define DECIMAL_TOLERANCE 1e-9

#define NAME(instance, vertex) cs_vertex_name(instance, vertex, &(cs_name_buffer){0})

typedef struct checked_vertex {
    bool listed;
    int32_t degree;
    int32_t neighbours; /* the XOR of those not yet peeled off */
    int32_t parent;
    double cost; /* of the cheapest input edge to the parent */
} checked_vertex;

typedef struct check {
    cs_arena *arena;
    const cs_instance *instance;
    const cs_solution *solution;
    cs_summary input;
    checked_vertex *vertices;
} check;

static checked_vertex *vertex_at(const check *state, int32_t v) {
    if (v < 0 || v >= state->input.vertex_count) {
        cs_fail(state->arena, CS_ERROR_REJECTED, "vertex index %d is not in the instance", v);
    }
    return &state->vertices[v];
}

static void check_vertices(const check *state) {
    if (state->solution->vertex_count < 1) {
        cs_fail(state->arena, CS_ERROR_REJECTED, "the solution has no vertices");
    }
    for (int32_t i = 0; i < state->solution->vertex_count; i++) {
        const int32_t v = state->solution->vertices[i];
        if (vertex_at(state, v)->listed) {
            cs_fail(state->arena, CS_ERROR_REJECTED, "vertex %s is listed twice",
                    NAME(state->instance, v));
        }
        state->vertices[v] = (checked_vertex){.listed = true, .parent = CS_NONE, .cost = HUGE_VAL};
    }
}

static void attach(const check *state, int32_t v, int32_t neighbour) {
    checked_vertex *const vertex = vertex_at(state, v);
    if (!vertex->listed) {
        cs_fail(state->arena, CS_ERROR_REJECTED, "vertex %s ends an edge but is not listed",
                NAME(state->instance, v));
    }
    vertex->degree++;
    vertex->neighbours ^= neighbour;
}

/* Peels leaves off until none is left. Only a forest loses all its edges that way. */
static void check_tree(const check *state) {
    const cs_solution *const solution = state->solution;
    checked_vertex *const vertices = state->vertices;
    for (int32_t i = 0; i < solution->edge_count; i++) {
        attach(state, solution->edges[i].u, solution->edges[i].v);
        attach(state, solution->edges[i].v, solution->edges[i].u);
    }
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        for (int32_t v = solution->vertices[i]; vertices[v].degree == 1; v = vertices[v].parent) {
            vertices[v].degree = 0;
            vertices[v].parent = vertices[v].neighbours;
            vertices[vertices[v].parent].degree--;
            vertices[vertices[v].parent].neighbours ^= v;
        }
    }
    int32_t top = CS_NONE;
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        const int32_t v = solution->vertices[i];
        if (vertices[v].degree > 0) {
            cs_fail(state->arena, CS_ERROR_REJECTED,
                    "not a tree: a cycle or a repeated edge at vertex %s",
                    NAME(state->instance, v));
        }
        if (vertices[v].parent == CS_NONE && top != CS_NONE) {
            cs_fail(state->arena, CS_ERROR_REJECTED,
                    "not a tree: vertices %s and %s are not connected", NAME(state->instance, top),
                    NAME(state->instance, v));
        }
        top = vertices[v].parent == CS_NONE ? v : top;
    }
}

static void note_cost(checked_vertex *child, int32_t parent, double cost) {
    if (child->listed && child->parent == parent && cost < child->cost) {
        child->cost = cost;
    }
}

static void check_edges_and_cost(const check *state) {
    for (int32_t e = 0; e < state->input.edge_count; e++) {
        const cs_edge edge = cs_instance_edge(state->instance, e);
        note_cost(&state->vertices[edge.u], edge.v, edge.cost);
        note_cost(&state->vertices[edge.v], edge.u, edge.cost);
    }
    double total = 0;
    bool whole = true;
    for (int32_t i = 0; i < state->solution->vertex_count; i++) {
        const int32_t v = state->solution->vertices[i];
        const checked_vertex vertex = state->vertices[v];
        if (vertex.parent == CS_NONE) {
            continue;
        }
        if (isinf(vertex.cost)) {
            cs_fail(state->arena, CS_ERROR_REJECTED, "the instance has no edge between %s and %s",
                    NAME(state->instance, v), NAME(state->instance, vertex.parent));
        }
        total += vertex.cost;
        whole = whole && vertex.cost == floor(vertex.cost);
    }
    const double tolerance = whole && total < 0x1p53 ? 0 : DECIMAL_TOLERANCE * total;
    if (!(fabs(total - state->solution->cost) <= tolerance)) {
        cs_fail(state->arena, CS_ERROR_REJECTED, "the stated cost is %s but the edges cost %s",
                cs_format_number(state->solution->cost).text, cs_format_number(total).text);
    }
}

static void check_coverage(const check *state) {
    if (state->input.root != CS_NONE && !state->vertices[state->input.root].listed) {
        cs_fail(state->arena, CS_ERROR_REJECTED, "the tree does not hold the root %s",
                NAME(state->instance, state->input.root));
    }
    for (int32_t g = 0; g < state->input.group_count; g++) {
        const cs_group group = cs_instance_group(state->instance, g);
        int32_t held = 0;
        for (int32_t i = 0; i < group.member_count; i++) {
            held += state->vertices[group.members[i]].listed;
        }
        if (held < group.requirement) {
            cs_fail(state->arena, CS_ERROR_REJECTED,
                    "group %s needs %d of its members but the tree holds %d",
                    cs_group_name(state->instance, g, &(cs_name_buffer){0}), group.requirement,
                    held);
        }
    }
}

static void verify(cs_arena *arena, void *data) {
    check *const state = data;
    state->arena = arena;
    state->input = cs_instance_summary(state->instance);
    state->vertices = CS_NEW(arena, checked_vertex, state->input.vertex_count);
    check_vertices(state);
    check_tree(state);
    check_edges_and_cost(state);
    check_coverage(state);
}

cs_code cs_verify(const cs_instance *instance, const cs_solution *solution, cs_error *error) {
    return cs_try(NULL, verify, &(check){.instance = instance, .solution = solution}, error);
}
