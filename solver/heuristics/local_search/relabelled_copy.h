/* A copy of a problem that is quick to search: neighbours lie close together in memory, and each
 * vertex has its cheapest arcs first. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_RELABELLED_COPY_H
#define CS_HEURISTICS_LOCAL_SEARCH_RELABELLED_COPY_H

#include "model/problem.h"

typedef struct cs_excerpt {
    cs_problem problem;             /* without input_vertex and input_group */
    int32_t *old_vertex, *old_edge; /* per vertex and edge of the copy */
    cs_subtree tree;                /* in the copy */
} cs_excerpt;

/* Copies the problem, and a tree in it. */
cs_excerpt *cs_excerpt_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree);

/* From a tree of the copy to the same in the original. */
cs_subtree cs_original_tree(cs_arena *arena, const cs_excerpt *excerpt, cs_subtree tree);

#endif
