/* Group weighting, as in local search for set cover. The tree is kept cheaper than the best one,
 * and so leaves groups unmet. Their weights rise until meeting them is worth giving up others. */
#ifndef CS_POLISH_WEIGHTING_H
#define CS_POLISH_WEIGHTING_H

#include "polish/workshop.h"

typedef struct cs_weighting {
    int64_t moves;
    int64_t *moved_at; /* per vertex: the last move that added or removed it */
} cs_weighting;

cs_weighting cs_weighting_new(cs_arena *arena, const cs_problem *problem);

/* Adds a path to one unmet group, then removes leaves until the tree costs less than `best`, which
 * is positive. If it then meets every requirement, it is a new best tree. */
void cs_weighting_move(cs_weighting *weighting, cs_workshop *shop, double best);

#endif
