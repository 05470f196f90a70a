/* The virtual (auxiliary) tree of a group: the root, the members and their lowest common ancestors.
 */
#ifndef CS_MODEL_VIRTUAL_TREE_H
#define CS_MODEL_VIRTUAL_TREE_H

#include "model/tree.h"

typedef struct cs_virtual_node {
    int32_t vertex;
    int32_t parent;  /* a later node; CS_NONE for the last, which is the root */
    int32_t members; /* at the vertex itself */
} cs_virtual_node;

/* In postorder. */
typedef CS_VECTOR(cs_virtual_node) cs_virtual_tree;

/* `members` ascend and may repeat. *nodes is emptied first, so its room can be used again. */
void cs_virtual_tree_of(cs_arena *arena, const cs_tree *tree, const int32_t *members, int32_t count,
                        cs_virtual_tree *nodes);

#endif
