/* Presolve: a smaller tree with the same LP optimum. */
#ifndef CS_LP_CORE_H
#define CS_LP_CORE_H

#include "model/tree.h"

/* Subtrees without members are gone, edges of cost 0 are contracted, and a chain without members is
 * one edge. So every cost is positive, and a vertex, the root too, may be in a group several times.
 * Of the groups only the active ones remain that need more than the root, and each only once. */
typedef struct cs_core {
    cs_tree tree;   /* without problem_vertex and problem_edge */
    int32_t *image; /* per original vertex: the core's vertex whose x it takes; CS_NONE for 0 */
} cs_core;

cs_core cs_core_of(cs_arena *arena, const cs_tree *tree);

#endif
