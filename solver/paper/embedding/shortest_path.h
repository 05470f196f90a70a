/* Shortest paths between pairs of vertices, each in time for the part of the graph it explores. */
#ifndef CS_PAPER_EMBEDDING_SHORTEST_PATH_H
#define CS_PAPER_EMBEDDING_SHORTEST_PATH_H

#include "model/problem.h"

typedef struct cs_path_finder cs_path_finder;

cs_path_finder *cs_path_finder_new(cs_arena *arena, const cs_problem *problem);

/* The path's edges, in no order. They last until the next call. */
cs_indices cs_shortest_path(cs_path_finder *finder, int32_t source, int32_t target);

#endif
