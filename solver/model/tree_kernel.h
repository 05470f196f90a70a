/* A smaller rooted tree with the same optimum, whose vertices may hold many members of a group.
 *
 * It is the core (model/tree_presolve.h), with two more reductions for integer solutions. Of groups
 * with the same members the most demanding stays. Sibling leaves that are alike are bundled by 1,
 * 2, 4 and so on, which can still make up any number of them. */
#ifndef CS_MODEL_TREE_KERNEL_H
#define CS_MODEL_TREE_KERNEL_H

#include "model/tree.h"

/* In preorder, as a cs_tree is, with each vertex's largest child last. */
typedef struct cs_kernel {
    int32_t vertex_count;
    int32_t *parent, *size;
    double *cost;
    cs_lists groups;      /* members ascend; the root is not one */
    int32_t *weight;      /* parallel to groups.items: how many members the vertex holds */
    int32_t *requirement; /* positive */
    int32_t *owner;       /* per vertex of the tree: the vertex that it is part of, or CS_NONE */
    int32_t *tree_group;  /* per group: the tree's */
} cs_kernel;

/* A certificate has no rule for bundles, and a debug solution may hold part of one. */
cs_kernel cs_kernel_of(cs_arena *arena, const cs_tree *tree, bool with_bundles);

#endif
