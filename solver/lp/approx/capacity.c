/* Isotonic regression on a tree, by pooling adjacent violators (Pardalos and Xue, "Algorithms for a
 * class of isotonic regression problems", 1999). A node's breakpoint is the x at which its flow
 * fits. From the leaves up, each vertex pools the highest breakpoints at or below it until their
 * slope balances its cost. The pool then acts on the ancestors as one breakpoint. */
#include "lp/approx/admm.h"

#include "base/pairing_heap.h"

struct cs_capacity {
    const cs_flow_forest *forest;
    /* In the order of nodes_at, which keeps the heap of a subtree together in memory. */
    cs_pairing_node *breakpoints; /* keyed by minus the level */
    double *weight;
    int32_t *heap; /* per vertex; empty between calls */
};

cs_capacity *cs_capacity_new(cs_arena *arena, const cs_flow_forest *forest) {
    cs_capacity *const capacity = CS_NEW(arena, cs_capacity, 1);
    *capacity = (cs_capacity){forest, CS_NEW(arena, cs_pairing_node, forest->node_count),
                              CS_NEW(arena, double, forest->node_count),
                              cs_filled(arena, forest->tree->vertex_count, CS_NONE)};
    return capacity;
}

static void set_breakpoints(const cs_capacity *capacity, const double *penalty,
                            const double *iterate) {
    const cs_flow_forest *const forest = capacity->forest;
    for (int32_t slot = 0; slot < forest->node_count; slot++) {
        const int32_t i = forest->nodes_at.items[slot];
        const double width = forest->width[i];
        capacity->breakpoints[slot] = (cs_pairing_node){-iterate[i] / width, CS_NONE, CS_NONE};
        capacity->weight[slot] = penalty[i] * width * width;
    }
}

static int32_t gather_breakpoints(const cs_capacity *capacity, int32_t v) {
    const int32_t *const start = capacity->forest->nodes_at.start;
    int32_t heap = capacity->heap[v];
    capacity->heap[v] = CS_NONE;
    for (int32_t slot = start[v]; slot < start[v + 1]; slot++) {
        if (capacity->breakpoints[slot].key < 0) {
            heap = cs_pairing_meld(capacity->breakpoints, heap, slot);
        }
    }
    return heap;
}

/* The best x for v if its ancestors set no limit. */
static double pool(const cs_capacity *capacity, int32_t v) {
    const cs_tree *const tree = capacity->forest->tree;
    cs_pairing_node *const breakpoints = capacity->breakpoints;
    int32_t heap = gather_breakpoints(capacity, v);
    const int32_t slot = heap;
    double weight = 0;
    double slope = -tree->cost[v]; /* at x = 0 */
    while (heap != CS_NONE && -breakpoints[heap].key * weight >= slope) {
        weight += capacity->weight[heap];
        slope -= capacity->weight[heap] * breakpoints[heap].key;
        heap = cs_pairing_pop(breakpoints, heap);
    }
    if (slope <= 0) {
        return 0;
    }
    const double level = slope / weight;
    const int32_t parent = tree->parent[v];
    if (parent > 0) {
        capacity->weight[slot] = weight;
        heap = cs_pairing_insert(breakpoints, heap, slot, -level);
        capacity->heap[parent] = cs_pairing_meld(breakpoints, capacity->heap[parent], heap);
    }
    return level;
}

void cs_fit_capacity(cs_capacity *capacity, const double *penalty, const double *iterate, double *x,
                     double *clipped) {
    const cs_flow_forest *const forest = capacity->forest;
    const cs_tree *const tree = forest->tree;
    set_breakpoints(capacity, penalty, iterate);
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        x[v] = pool(capacity, v);
    }
    x[0] = 1;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        x[v] = cs_lesser(x[v], x[tree->parent[v]]);
    }
    for (int32_t i = 0; i < forest->node_count; i++) {
        clipped[i] = cs_greater(0, cs_lesser(iterate[i], forest->width[i] * x[forest->vertex[i]]));
    }
}
