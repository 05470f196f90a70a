/* The probabilistic tree embedding of Fakcharoenphol, Rao and Talwar, "A tight bound on
 * approximating arbitrary metrics by tree metrics" (STOC 2003), for the members and the root. */
#ifndef CS_PAPER_EMBEDDING_EMBEDDING_H
#define CS_PAPER_EMBEDDING_EMBEDDING_H

#include "model/measurements.h"
#include "model/run.h"
#include "model/tree.h"

/* ---- frt.c: the embedding -------------------------------------------------------------------- */

/* A node of the tree is a cluster, and stands for the vertex at its centre; a leaf stands for one
 * member or the root. Node 0 is the whole, and edge i joins node i + 1 (its v) to its parent (its
 * u).
 *
 * An edge costs the shortest walk from one centre to the other through a point of the child. That
 * is at least their distance, so the tree dominates the graph, and at most the two radii, so FRT's
 * O(log n) expected stretch holds. Chains of clusters that do not split are contracted. */
typedef struct cs_embedding {
    cs_problem tree;
    const int32_t *centre; /* per node: a vertex of the graph */
    const int32_t *leaf;   /* per vertex of the graph: its node, or CS_NONE */
} cs_embedding;

/* The members and the root; vertex 0 if there are none. */
cs_indices cs_embedded_vertices(cs_arena *arena, const cs_problem *problem);

/* NULL if the deadline came first. */
const cs_embedding *cs_embed(cs_arena *arena, const cs_problem *problem, cs_random *random,
                             cs_deadline deadline);

/* ---- map_back.c: from its subtree to a tree of the graph that costs no more ------------------ */

typedef struct cs_mapper cs_mapper;

cs_mapper *cs_mapper_new(cs_arena *arena, const cs_problem *graph);

/* `tree` is embedding->tree, rooted, and label[v] is CS_NONE unless v's edge is in the subtree.
 * Each such edge becomes a shortest path, and the result is a minimum spanning tree of their union.
 * *edge_labels gets, for each of its edges, the least label among the paths through it. If the
 * deadline comes first, the result's vertex is CS_NONE. */
cs_subtree cs_map_back(cs_arena *arena, cs_mapper *mapper, const cs_embedding *embedding,
                       const cs_tree *tree, const int32_t *label, cs_deadline deadline,
                       int32_t **edge_labels);

/* ---- stretch.c: how much it stretches distances ---------------------------------------------- */

/* Draws run->options->measure embeddings. Logs nothing if the deadline comes first, or if all
 * embedded vertices are at distance 0. */
void cs_measure_stretch(const cs_problem *graph, const cs_run *run, cs_measurements *log);

/* ---- least_elements.c ------------------------------------------------------------------------ */

typedef struct cs_least_element {
    int32_t centre; /* a vertex */
    double distance;
} cs_least_element;

/* Centre i's list is elements[lists.items[j]] for j in list i: each centre that is nearer to it
 * than all the centres before that one. So a list starts with centres[0] and ends at distance 0. */
typedef struct cs_least_elements {
    cs_lists lists;
    const cs_least_element *elements;
} cs_least_elements;

/* False if the deadline came first. */
bool cs_find_least_elements(cs_arena *arena, const cs_problem *problem, const int32_t *centres,
                            int32_t centre_count, cs_deadline deadline, cs_least_elements *result);

/* ---- shortest_path.c: in time for the part of the graph that it explores --------------------- */

typedef struct cs_path_finder cs_path_finder;

cs_path_finder *cs_path_finder_new(cs_arena *arena, const cs_problem *problem);

/* The path's edges, in no order. They last until the next call. */
cs_indices cs_shortest_path(cs_path_finder *finder, int32_t source, int32_t target);

#endif
