/* A rooted tree instance, which is what the paper's LP and rounding see. */
#ifndef CS_MODEL_TREE_H
#define CS_MODEL_TREE_H

#include "model/problem.h"

/* Vertices are in preorder: the root is 0, parent[v] < v, and the subtree of v is v up to
 * v + size[v]. An edge goes by its lower end.
 *
 * The root is in every solution, so it is in no group and requirements are what remains after it.
 * A group with requirement 0 is inactive and has no members. */
typedef struct cs_tree {
    int32_t vertex_count;
    const int32_t *parent; /* CS_NONE for the root */
    const int32_t *size;
    double *cost;    /* of the edge to the parent; 0 for the root */
    cs_lists groups; /* the problem's groups, in its order; members ascend */
    int32_t *requirement;
    const int32_t *problem_vertex, *problem_edge;
} cs_tree;

/* Roots a problem that is a tree at `root`, leaving out each vertex for which
 * rank[v] < rank[root], and what lies behind it. `rank` may be NULL. The time is linear in what is
 * kept, plus the number of groups. */
cs_tree cs_root_tree(cs_arena *arena, const cs_problem *problem, int32_t root, const int32_t *rank);

/* A copy whose costs, groups and requirements may be changed. */
cs_tree cs_tree_copy(cs_arena *arena, const cs_tree *tree);

/* Makes a residual instance: the marked vertices' edges cost 0 from now on, and these vertices
 * count for their groups and leave them. */
void cs_tree_buy(cs_tree *tree, const bool *bought);

int32_t cs_active_groups(const cs_tree *tree);

#endif
