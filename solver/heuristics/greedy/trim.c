#include "heuristics/greedy/trim.h"

#include "base/disjoint_sets.h"
#include "base/heap.h"
#include "base/sort.h"

/* A vertex keeps the exclusive or of its edges, which for a leaf is its one edge. */
typedef struct trimming {
    const cs_problem *problem;
    int32_t *degree, *edge_sum;
    int32_t *surplus; /* per group */
    cs_heap leaves;
} trimming;

cs_subtree cs_span(cs_arena *arena, const cs_problem *problem, const bool *held) {
    cs_arena *const scratch = cs_arena_new(arena);
    CS_VECTOR(cs_keyed) inside = {0};
    for (int32_t e = 0; e < problem->edge_count; e++) {
        if (held[problem->edges[e].u] && held[problem->edges[e].v]) {
            CS_PUSH(scratch, inside, (cs_keyed){problem->edges[e].cost, e});
        }
    }
    if (inside.count > 1 && !cs_is_tree(problem)) {
        cs_sort_keyed(inside.items, inside.count);
    }
    int32_t *const sets = cs_sets_new(scratch, problem->vertex_count);
    cs_indices edges = {0};
    for (int32_t i = 0; i < inside.count; i++) {
        const cs_edge edge = problem->edges[inside.items[i].index];
        if (cs_sets_join(sets, edge.u, edge.v)) {
            CS_PUSH(scratch, edges, inside.items[i].index);
        }
    }
    int32_t vertex = 0;
    while (!held[vertex]) {
        vertex++;
    }
    const cs_subtree tree = cs_subtree_of(arena, problem, vertex, edges.items, edges.count);
    cs_arena_free(scratch);
    return tree;
}

static bool only_connects(const cs_problem *problem, int32_t v) {
    return v != problem->root && cs_list_size(&problem->groups_of, v) == 0;
}

/* What goes with a leaf: its edge, and the chain above it that serves it alone. */
static double saving(const trimming *state, int32_t leaf) {
    double cost = 0;
    for (int32_t v = leaf, edge = state->edge_sum[leaf];; edge ^= state->edge_sum[v]) {
        cost += state->problem->edges[edge].cost;
        v = cs_other_end(state->problem, edge, v);
        if (state->degree[v] != 2 || !only_connects(state->problem, v)) {
            return cost;
        }
    }
}

static void count_member(const trimming *state, int32_t v, int32_t step) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
        state->surplus[groups_of->items[i]] += step;
    }
}

static bool is_spare_leaf(const trimming *state, int32_t v) {
    const cs_lists *const groups_of = &state->problem->groups_of;
    bool spare = state->degree[v] == 1 && v != state->problem->root;
    for (int32_t i = groups_of->start[v]; spare && i < groups_of->start[v + 1]; i++) {
        spare = state->surplus[groups_of->items[i]] > 0;
    }
    return spare;
}

static void count_edge(const trimming *state, int32_t edge, int32_t step) {
    const cs_edge ends = state->problem->edges[edge];
    state->degree[ends.u] += step;
    state->degree[ends.v] += step;
    state->edge_sum[ends.u] ^= edge;
    state->edge_sum[ends.v] ^= edge;
}

static void queue_if_spare(trimming *state, int32_t v) {
    if (is_spare_leaf(state, v) && state->leaves.position[v] == CS_NONE) {
        cs_heap_lower(&state->leaves, v, -saving(state, v));
    }
}

/* Returns the vertex that the removed chain was attached to. */
static int32_t remove_chain(const trimming *state, int32_t v) {
    count_member(state, v, -1);
    do {
        const int32_t edge = state->edge_sum[v];
        count_edge(state, edge, -1);
        v = cs_other_end(state->problem, edge, v);
    } while (state->degree[v] == 1 && only_connects(state->problem, v));
    return v;
}

cs_subtree cs_drop_spare_leaves(cs_arena *arena, const cs_problem *problem, cs_subtree tree) {
    const int32_t n = problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    tree.edges = CS_COPY(scratch, int32_t, tree.edges, tree.edge_count);
    trimming state = {problem, CS_NEW(scratch, int32_t, n), CS_NEW(scratch, int32_t, n),
                      CS_NEW(scratch, int32_t, problem->groups.count), cs_heap_new(scratch, n)};
    for (int32_t g = 0; g < problem->groups.count; g++) {
        state.surplus[g] = -problem->requirement[g];
    }
    for (int32_t i = 0; i < tree.edge_count; i++) {
        count_edge(&state, tree.edges[i], 1);
    }
    for (int32_t v = 0; v < n; v++) {
        if (state.degree[v] > 0) {
            count_member(&state, v, 1);
        }
    }
    for (int32_t v = 0; v < n; v++) {
        queue_if_spare(&state, v);
    }
    while (state.leaves.count > 0) {
        const int32_t leaf = cs_heap_pop(&state.leaves).item;
        if (is_spare_leaf(&state, leaf)) {
            tree.vertex = remove_chain(&state, leaf);
            queue_if_spare(&state, tree.vertex);
        }
    }
    int32_t kept = 0;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        const cs_edge edge = problem->edges[tree.edges[i]];
        if (state.degree[edge.u] > 0 && state.degree[edge.v] > 0) {
            tree.edges[kept++] = tree.edges[i];
        }
    }
    tree = cs_subtree_of(arena, problem, tree.vertex, tree.edges, kept);
    cs_arena_free(scratch);
    return tree;
}

cs_subtree cs_trim(cs_arena *arena, const cs_problem *problem, const bool *held) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_subtree tree = cs_drop_spare_leaves(arena, problem, cs_span(scratch, problem, held));
    cs_arena_free(scratch);
    return tree;
}
