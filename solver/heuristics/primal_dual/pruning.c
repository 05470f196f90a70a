/* The pruning phase of Goemans and Williamson (1995). Root the forest at the leader. An edge is
 * called for when a living member below it first shares a cluster with its upper end. The pruned
 * tree is what Prim's algorithm reaches by such edges, earliest call first. */
#include "heuristics/primal_dual/garg.h"

#include "base/disjoint_sets.h"
#include "base/heap.h"

/* Peels off leaves. A vertex keeps the exclusive or of its neighbours, which ends as its parent. */
static int32_t *parents_below(cs_arena *arena, const cs_problem *sub, cs_indices history,
                              int32_t leader) {
    const int32_t n = sub->vertex_count;
    int32_t *const sets = cs_sets_new(arena, n);
    int32_t *const degree = CS_NEW(arena, int32_t, n);
    int32_t *const neighbours = CS_NEW(arena, int32_t, n);
    for (int32_t i = 0; i < history.count; i++) {
        if (history.items[i] < 0) {
            continue;
        }
        const cs_edge edge = sub->edges[history.items[i]];
        if (cs_sets_join(sets, edge.u, edge.v)) {
            degree[edge.u]++;
            degree[edge.v]++;
            neighbours[edge.u] ^= edge.v;
            neighbours[edge.v] ^= edge.u;
        }
    }
    int32_t *const parent = cs_filled(arena, n, CS_NONE);
    for (int32_t leaf = 0; leaf < n; leaf++) {
        for (int32_t v = leaf; v != leader && degree[v] == 1; v = parent[v]) {
            parent[v] = neighbours[v];
            neighbours[parent[v]] ^= v;
            degree[parent[v]]--;
            degree[v]--;
        }
    }
    return parent;
}

/* `above` leads from a vertex past the edges that are called for already. */
static int32_t first_uncalled(int32_t *above, int32_t v) {
    while (above[v] != v) {
        above[v] = above[above[v]];
        v = above[v];
    }
    return v;
}

/* Per vertex: the event that calls for the edge to its parent, or CS_NONE. */
static int32_t *calls(cs_arena *arena, const cs_problem *sub, cs_indices history,
                      const int32_t *parent) {
    const int32_t n = sub->vertex_count;
    int32_t *const call = cs_filled(arena, n, CS_NONE);
    int32_t *const sets = cs_sets_new(arena, n);
    int32_t *const living = CS_NEW(arena, int32_t, n); /* per set */
    int32_t *const above = CS_NEW(arena, int32_t, n);
    bool *const joined = CS_NEW(arena, bool, n); /* to its parent */
    for (int32_t v = 0; v < n; v++) {
        living[v] = cs_is_member(sub, v);
        above[v] = v;
    }
    for (int32_t i = 0; i < history.count; i++) {
        if (history.items[i] < 0) {
            living[cs_sets_find(sets, CS_DEATH(history.items[i]))]--;
            continue;
        }
        const cs_edge edge = sub->edges[history.items[i]];
        const int32_t lower = parent[edge.u] == edge.v ? edge.u : edge.v;
        const int32_t living_below = living[cs_sets_find(sets, lower)];
        const int32_t living_above = living[cs_sets_find(sets, edge.u + edge.v - lower)];
        if (cs_sets_join(sets, edge.u, edge.v)) {
            living[cs_sets_find(sets, lower)] = living_below + living_above;
            joined[lower] = true;
            for (int32_t v = lower; living_below > 0 && joined[v]; v = first_uncalled(above, v)) {
                call[v] = i;
                above[v] = parent[v];
            }
        }
    }
    return call;
}

cs_pruned cs_prune_forest(cs_arena *arena, const cs_problem *sub, cs_indices history,
                          int32_t leader) {
    const int32_t n = sub->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    const int32_t *const parent = parents_below(scratch, sub, history, leader);
    const int32_t *const call = calls(scratch, sub, history, parent);
    int32_t *const first_child = cs_filled(scratch, n, CS_NONE);
    int32_t *const sibling = CS_NEW(scratch, int32_t, n);
    for (int32_t v = 0; v < n; v++) {
        if (call[v] != CS_NONE) {
            sibling[v] = first_child[parent[v]];
            first_child[parent[v]] = v;
        }
    }
    cs_pruned pruned = {0};
    cs_heap frontier = cs_heap_new(scratch, n);
    cs_heap_lower(&frontier, leader, 0);
    while (frontier.count > 0) {
        const int32_t v = cs_heap_pop(&frontier).item;
        CS_PUSH(arena, pruned.order, v);
        pruned.members += cs_is_member(sub, v);
        for (int32_t child = first_child[v]; child != CS_NONE; child = sibling[child]) {
            cs_heap_lower(&frontier, child, call[child]);
        }
    }
    cs_arena_free(scratch);
    return pruned;
}
