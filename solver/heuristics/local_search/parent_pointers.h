/* In a problem that is a tree: the way from each vertex to one of them, the pole. A search that
 * follows it stays out of side branches, which in a hierarchy are nearly everything. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_PARENT_POINTERS_H
#define CS_HEURISTICS_LOCAL_SEARCH_PARENT_POINTERS_H

#include "model/problem.h"

typedef struct cs_compass {
    const cs_problem *problem;
    int32_t pole;
    int32_t *arc;  /* per vertex but the pole: its first arc on the way */
    int32_t *back; /* per vertex but the pole: the reverse of that arc */
} cs_compass;

cs_compass *cs_compass_new(cs_arena *arena, const cs_problem *problem);

/* Returns the number of edges between the old pole and the new. */
int32_t cs_move_pole(cs_compass *compass, int32_t pole);

#endif
