/* The part of a tree that one group sees: its members, and the vertices where their paths meet. */
#ifndef CS_LP_GROUP_TREE_H
#define CS_LP_GROUP_TREE_H

#include "model/tree.h"

typedef struct cs_group_node {
    int32_t vertex;
    int32_t parent;  /* a later node; CS_NONE for the last, which is the root */
    int32_t members; /* at the vertex itself */
} cs_group_node;

/* In postorder. */
typedef CS_VECTOR(cs_group_node) cs_group_tree;

/* `members` ascend and may repeat. *nodes is emptied first, so its room can be used again. */
void cs_span_members(cs_arena *arena, const cs_tree *tree, const int32_t *members, int32_t count,
                     cs_group_tree *nodes);

#endif
