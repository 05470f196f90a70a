/* Simulated annealing whose moves take a tree apart and make it whole again. */
#ifndef CS_POLISH_ANNEALING_H
#define CS_POLISH_ANNEALING_H

#include "polish/workshop.h"

/* A kind of move whose cost varies too much between problems to be chosen by chance. It is due
 * whenever it has had less than `ratio` times the work of the other kinds. */
typedef struct cs_quota {
    double ratio, credit;
} cs_quota;

typedef struct cs_annealing {
    cs_indices demanding; /* the groups that are worth swelling */
    cs_quota swelling, outward;
} cs_annealing;

cs_annealing cs_annealing_new(cs_arena *arena, const cs_problem *problem);

/* From one tree that meets every requirement to another, uncommitted, or back to the same.
 * `unit` is the cost of a typical key path, and `heat` is the temperature in that unit. */
void cs_annealing_move(cs_annealing *annealing, cs_workshop *shop, double unit, double heat);

#endif
