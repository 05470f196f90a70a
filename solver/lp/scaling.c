/* Let d be the distance from the root to a group's r-th nearest member. The LP costs at least d /
 * r, so the largest d sets the scale. Taking x away from an edge costs the group at most r x of
 * flow, which its r nearest members make up for at most r^2 d x. So no optimum uses an edge that is
 * more expensive than the sum of r^2 d, and such costs can be cut down. */
#include "lp/scaling.h"

#include "base/pairing_heap.h"

#include <math.h>

static double reach(const cs_tree *tree, int32_t group, const double *distance,
                    cs_pairing_node *nodes) {
    const int32_t *const members = tree->groups.items + tree->groups.start[group];
    int32_t heap = CS_NONE;
    for (int32_t i = 0; i < cs_list_size(&tree->groups, group); i++) {
        heap = cs_pairing_insert(nodes, heap, i, distance[members[i]]);
    }
    for (int32_t nearer = 1; nearer < tree->requirement[group]; nearer++) {
        heap = cs_pairing_pop(nodes, heap);
    }
    return nodes[heap].key;
}

cs_scaled_costs cs_scale_costs(cs_arena *arena, const cs_tree *tree) {
    cs_arena *const scratch = cs_arena_new(arena);
    double *const distance = CS_NEW(scratch, double, tree->vertex_count);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        distance[v] = distance[tree->parent[v]] + tree->cost[v];
    }
    CS_VECTOR(cs_pairing_node) nodes = {0};
    double farthest = 0;
    double ceiling = 0;
    for (int32_t g = 0; g < tree->groups.count; g++) {
        const double requirement = tree->requirement[g];
        if (requirement > 0) {
            nodes.items = cs_reserve(scratch, nodes.items, &nodes.capacity,
                                     cs_list_size(&tree->groups, g), sizeof *nodes.items);
            const double d = reach(tree, g, distance, nodes.items);
            farthest = fmax(farthest, d);
            ceiling += 2 * requirement * requirement * d;
        }
    }
    cs_arena_free(scratch);

    cs_scaled_costs scaled = {CS_NEW(arena, double, tree->vertex_count), 0};
    scaled.exponent = farthest > 0 ? ilogb(farthest) : 0;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        scaled.cost[v] = farthest > 0 ? ldexp(fmin(tree->cost[v], ceiling), -scaled.exponent)
                                      : (double)(tree->cost[v] > 0);
    }
    return scaled;
}
