/* Presolve for a rooted tree. Both steps keep the optimum of the LP and the integer optimum. */
#ifndef CS_MODEL_TREE_PRESOLVE_H
#define CS_MODEL_TREE_PRESOLVE_H

#include "model/tree.h"

typedef struct cs_forced {
    cs_tree rest; /* the same tree and groups, with the forced edges at cost 0 */
    double cost;  /* of those edges */
} cs_forced;

/* A group that needs all of its members, such as a Steiner terminal, forces their paths to the
 * root. */
cs_forced cs_pay_forced_edges(cs_arena *arena, const cs_tree *tree);

/* The core of a tree: subtrees without members are gone, edges of cost 0 are contracted, and a
 * chain without members is one edge. So every cost is positive, and a vertex, the root too, may be
 * in a group several times. Of the groups only the active ones remain that need more than the root,
 * and each only once. */
typedef struct cs_core {
    cs_tree tree;   /* without problem_vertex and problem_edge */
    int32_t *image; /* per original vertex: the core's vertex whose x it takes; CS_NONE for 0 */
    int32_t *group; /* per group: the original one */
} cs_core;

cs_core cs_core_of(cs_arena *arena, const cs_tree *tree);

#endif
