/* A group's feasible flows form a polymatroid (Edmonds, 1970), so it is enough to start with every
 * member's flow at its x and, from the leaves up, take back the smallest flows wherever constraint
 * (2) is broken. */
#include "lp/flows.h"

#include "base/error.h"
#include "base/pairing_heap.h"
#include "model/virtual_tree.h"

#include <math.h>

/* Flows this small are what is left of a sum that should have been exact. */
#define NEGLIGIBLE 1e-12
#define PROMISED_ACCURACY 1e-6

typedef struct routing {
    cs_arena *arena;
    const cs_tree *tree;
    const double *x;
    double *needed; /* per vertex: the least x that carries the groups routed so far */
    cs_indices reached;
    cs_virtual_tree nodes;
    cs_pairing_node *by_x; /* this and the rest are per node */
    int32_t *heap;
    double *own, *through;
} routing;

void cs_make_monotone(const cs_tree *tree, double *x) {
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        x[v] = x[v] < NEGLIGIBLE ? 0 : x[v] > 1 - NEGLIGIBLE ? 1 : x[v];
        x[tree->parent[v]] = fmax(x[tree->parent[v]], x[v]);
    }
    x[0] = 1;
}

static void take_back(const routing *state, int32_t i, double capacity) {
    double excess = state->through[i] - capacity;
    while (excess > NEGLIGIBLE * capacity && state->heap[i] != CS_NONE) {
        double *const smallest = &state->own[state->heap[i]];
        if (*smallest - excess > NEGLIGIBLE * capacity) {
            *smallest -= excess;
            break;
        }
        excess -= *smallest;
        *smallest = 0;
        state->heap[i] = cs_pairing_pop(state->by_x, state->heap[i]);
    }
    state->through[i] = fmin(state->through[i], capacity);
}

static void route(const routing *state, double requirement) {
    for (int32_t i = 0; i < state->nodes.count; i++) {
        state->heap[i] = CS_NONE;
        state->through[i] = 0;
    }
    for (int32_t i = 0; i < state->nodes.count; i++) {
        const cs_virtual_node node = state->nodes.items[i];
        const double x = state->x[node.vertex];
        state->own[i] = node.members * x;
        if (node.members > 0) {
            state->heap[i] = cs_pairing_insert(state->by_x, state->heap[i], i, x);
            state->through[i] += x;
        }
        take_back(state, i, requirement * x);
        if (node.parent != CS_NONE) {
            int32_t *const above = &state->heap[node.parent];
            *above = cs_pairing_meld(state->by_x, *above, state->heap[i]);
            state->through[node.parent] += state->through[i];
        }
    }
}

/* Returns the group's total flow. */
static double note_needs(const routing *state, double requirement) {
    for (int32_t i = 0; i < state->nodes.count; i++) {
        state->through[i] = state->own[i];
    }
    for (int32_t i = 0; i < state->nodes.count - 1; i++) {
        const cs_virtual_node node = state->nodes.items[i];
        double *const needed = &state->needed[node.vertex];
        *needed = fmax(*needed, fmax(state->own[i], state->through[i] / requirement));
        state->through[node.parent] += state->through[i];
    }
    return state->through[state->nodes.count - 1];
}

/* `flow_at` is per vertex, and is set for the members that x reaches. */
static void serve_group(routing *state, int32_t group, double *flow_at, double *flow) {
    const cs_lists *const groups = &state->tree->groups;
    const double requirement = state->tree->requirement[group];
    state->reached.count = 0;
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        if (state->x[groups->items[i]] > 0) {
            CS_PUSH(state->arena, state->reached, groups->items[i]);
        }
    }
    cs_virtual_tree_of(state->arena, state->tree, state->reached.items, state->reached.count,
                       &state->nodes);
    route(state, requirement);
    const double total = note_needs(state, requirement);
    CS_ENSURE(state->arena, fabs(total - requirement) <= PROMISED_ACCURACY * requirement);
    for (int32_t i = 0; i < state->nodes.count; i++) {
        flow_at[state->nodes.items[i].vertex] = state->own[i];
    }
    for (int32_t i = groups->start[group]; i < groups->start[group + 1]; i++) {
        flow[i] = flow_at[groups->items[i]];
    }
}

static void lower_to_needs(const cs_tree *tree, double *needed, cs_fractional *solution) {
    long double value = 0;
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        /* Rounding errors in the sums must not move an x that was tight. */
        if (needed[v] * (1 + NEGLIGIBLE) < solution->x[v]) {
            solution->x[v] = needed[v];
        }
        needed[tree->parent[v]] = fmax(needed[tree->parent[v]], solution->x[v]);
        value += (long double)tree->cost[v] * (long double)solution->x[v];
    }
    solution->value = (double)value;
}

void cs_recover_flows(cs_arena *arena, const cs_tree *tree, cs_fractional *solution) {
    cs_arena *const scratch = cs_arena_new(arena);
    const int32_t n = tree->vertex_count;
    routing state = {
        .arena = scratch,
        .tree = tree,
        .x = solution->x,
        .needed = CS_NEW(scratch, double, n),
        .by_x = CS_NEW(scratch, cs_pairing_node, n),
        .heap = CS_NEW(scratch, int32_t, n),
        .own = CS_NEW(scratch, double, n),
        .through = CS_NEW(scratch, double, n),
    };
    double *const flow_at = CS_NEW(scratch, double, n);
    for (int32_t g = 0; g < tree->groups.count; g++) {
        if (tree->requirement[g] > 0) {
            serve_group(&state, g, flow_at, solution->flow);
        }
    }
    lower_to_needs(tree, state.needed, solution);
    cs_arena_free(scratch);
}
