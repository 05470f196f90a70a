/* Group weighting, as in local search for set cover. The tree is kept cheaper than the last one
 * that was feasible, and so leaves groups unmet. Their weights rise until meeting them is worth
 * giving up others. */
#ifndef CS_HEURISTICS_LOCAL_SEARCH_WEIGHTING_H
#define CS_HEURISTICS_LOCAL_SEARCH_WEIGHTING_H

#include "heuristics/local_search/search_state.h"

typedef struct cs_weighting {
    double goal; /* the cost of the last tree that met every requirement */
    int64_t moves;
    int64_t *moved_at; /* per vertex: the last move that added or removed it */
} cs_weighting;

cs_weighting cs_weighting_new(cs_arena *arena, const cs_problem *problem);

/* Adds a path to one unmet group, then removes leaves until the tree costs less than the goal. A
 * tree that meets every requirement sets the goal, and must have a positive cost. */
void cs_weighting_move(cs_weighting *weighting, cs_workshop *shop);

#endif
