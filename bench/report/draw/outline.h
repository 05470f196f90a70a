/* A rooted tree with its groups as a panel shows them, and what is left once like parts are drawn
 * only once. */
#ifndef CS_REPORT_DRAW_OUTLINE_H
#define CS_REPORT_DRAW_OUTLINE_H

#include "report/draw/canvas.h"

/* With the edge to its parent. */
typedef struct cs_view_node {
    int32_t parent; /* an earlier node; CS_NONE for node 0 */
    const char *name;
    const char *cost, *x; /* the edge's labels; either may be "" */
    cs_stroke stroke;
    bool free;    /* the edge costs nothing */
    bool in_tree; /* bought */
    bool edge_in_optimum, vertex_in_optimum;
    bool left_out; /* with its subtree */
} cs_view_node;

typedef struct cs_view_group {
    int32_t group;        /* of the instance */
    cs_class group_class; /* or 0 */
    int32_t needs, gets;
    int32_t member_count;
    const int32_t *members; /* nodes; in one order for equal groups */
} cs_view_group;

typedef struct cs_tree_view {
    const cs_instance *instance;
    bool rooted; /* node 0 is marked as the root */
    int32_t node_count, group_count;
    cs_view_node *nodes;
    cs_view_group *groups;
} cs_tree_view;

typedef struct cs_outline {
    cs_tree_view view;
    cs_lists groups_of; /* per node */
    /* Per node: how many like siblings it stands for, or 0 if it is not drawn; how many like nodes
     * follow it on a free path; and the node that it is drawn under. */
    int32_t *copies, *followers, *parent;
    int32_t *group_copies; /* the same for groups */
    int32_t drawn, depth;
    int32_t cut; /* nodes that did not fit `most_nodes` */
} cs_outline;

cs_outline cs_outline_of(cs_arena *arena, cs_tree_view view, bool collapse, int32_t most_nodes);

/* Below what the canvas holds: the tree from left to right, beside a table of the groups. */
void cs_draw_outline(cs_canvas *canvas, const cs_outline *outline);

#endif
