/* The LP in flow form. Each group has a small tree of its own, through which it must send its
 * requirement; a node may carry at most its width times the x of its vertex. */
#ifndef CS_LP_APPROX_FLOW_FOREST_H
#define CS_LP_APPROX_FLOW_FOREST_H

#include "model/tree.h"

/* Node 0 is the root, and parent[i] < i. A leaf stands for the members at one vertex, and its width
 * is their number. An inner node stands for constraint (2) at a vertex where that can bind, and its
 * width is the requirement. */
typedef struct cs_flow_tree {
    int32_t first; /* its root's index in arrays over the whole forest */
    int32_t node_count;
    const int32_t *parent, *vertex;
    const int32_t *members; /* positive at the leaves, 0 at inner nodes */
    const double *width;
    int32_t requirement;
    double demand; /* the requirement less the members at the root; positive */
} cs_flow_tree;

typedef struct cs_flow_forest {
    const cs_tree *tree;
    int32_t group_count;
    const cs_flow_tree *groups;
    int32_t node_count, largest_node_count;
    const int32_t *vertex;
    const double *width;
    cs_lists nodes_at; /* per vertex */
} cs_flow_forest;

/* `core` is as model/tree_presolve.h leaves it, and must outlive the forest. At most two nodes per
 * member. */
cs_flow_forest cs_flow_forest_of(cs_arena *arena, const cs_tree *core);

/* Unlike fmin and fmax, these compile to one instruction. */
static inline double cs_lesser(double a, double b) {
    return a < b ? a : b;
}

static inline double cs_greater(double a, double b) {
    return a > b ? a : b;
}

#endif
