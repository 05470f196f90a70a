/* Isotonic regression on the tree, exactly. A node pulls its vertex's x up towards the level at
 * which it would get all it asks for. From the leaves up, each vertex pools the highest pulls at or
 * below it until they balance its cost. The pool then pulls on the ancestors as one. */
#include "lp/approx/capacity.h"

#include "base/pairing_heap.h"

struct cs_capacity {
    const cs_flow_forest *forest;
    /* In the order of nodes_at, which keeps the heap of a subtree together in memory. */
    cs_pairing_node *pulls; /* keyed by minus the level */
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

static void set_pulls(const cs_capacity *capacity, const double *stiffness, const double *asked) {
    const cs_flow_forest *const forest = capacity->forest;
    for (int32_t slot = 0; slot < forest->node_count; slot++) {
        const int32_t i = forest->nodes_at.items[slot];
        const double width = forest->width[i];
        capacity->pulls[slot] = (cs_pairing_node){-asked[i] / width, CS_NONE, CS_NONE};
        capacity->weight[slot] = stiffness[i] * width * width;
    }
}

static int32_t gather_pulls(const cs_capacity *capacity, int32_t v) {
    const int32_t *const start = capacity->forest->nodes_at.start;
    int32_t heap = capacity->heap[v];
    capacity->heap[v] = CS_NONE;
    for (int32_t slot = start[v]; slot < start[v + 1]; slot++) {
        if (capacity->pulls[slot].key < 0) {
            heap = cs_pairing_meld(capacity->pulls, heap, slot);
        }
    }
    return heap;
}

/* The best x for v if its ancestors set no limit. */
static double pool(const cs_capacity *capacity, int32_t v) {
    const cs_tree *const tree = capacity->forest->tree;
    cs_pairing_node *const pulls = capacity->pulls;
    int32_t heap = gather_pulls(capacity, v);
    const int32_t slot = heap;
    double weight = 0;
    double force = -tree->cost[v]; /* at x = 0 */
    while (heap != CS_NONE && -pulls[heap].key * weight >= force) {
        weight += capacity->weight[heap];
        force -= capacity->weight[heap] * pulls[heap].key;
        heap = cs_pairing_pop(pulls, heap);
    }
    if (force <= 0) {
        return 0;
    }
    const double level = force / weight;
    const int32_t parent = tree->parent[v];
    if (parent > 0) {
        capacity->weight[slot] = weight;
        heap = cs_pairing_insert(pulls, heap, slot, -level);
        capacity->heap[parent] = cs_pairing_meld(pulls, capacity->heap[parent], heap);
    }
    return level;
}

void cs_buy_capacity(cs_capacity *capacity, const double *stiffness, const double *asked, double *x,
                     double *granted) {
    const cs_flow_forest *const forest = capacity->forest;
    const cs_tree *const tree = forest->tree;
    set_pulls(capacity, stiffness, asked);
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        x[v] = pool(capacity, v);
    }
    x[0] = 1;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        x[v] = cs_lesser(x[v], x[tree->parent[v]]);
    }
    for (int32_t i = 0; i < forest->node_count; i++) {
        granted[i] = cs_greater(0, cs_lesser(asked[i], forest->width[i] * x[forest->vertex[i]]));
    }
}
