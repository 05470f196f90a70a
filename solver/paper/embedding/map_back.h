/* From a subtree of an embedding back to a tree of the graph that costs no more. */
#ifndef CS_PAPER_EMBEDDING_MAP_BACK_H
#define CS_PAPER_EMBEDDING_MAP_BACK_H

#include "model/tree.h"
#include "paper/embedding/frt.h"

typedef struct cs_mapper cs_mapper;

cs_mapper *cs_mapper_new(cs_arena *arena, const cs_problem *graph);

/* `tree` hangs from embedding->tree, and label[v] is CS_NONE unless v's edge is in the subtree.
 * Each such edge becomes a shortest path, and the result is a minimum spanning tree of their union.
 * *edge_labels gets, for each of its edges, the least label among the paths through it. If the
 * deadline comes first, the result's vertex is CS_NONE. */
cs_subtree cs_map_back(cs_arena *arena, cs_mapper *mapper, const cs_embedding *embedding,
                       const cs_tree *tree, const int32_t *label, cs_deadline deadline,
                       int32_t **edge_labels);

#endif
