/* Dual ascent on a budget: each member spends its prize on moats around itself alone.
 *
 * A tree that holds the member enters each such moat that does not hold the tree's root. Unlike
 * those of prizes.h the moats may cross, which gives a far better bound at a higher cost. */
#ifndef CS_DUAL_MEMBER_ASCENT_H
#define CS_DUAL_MEMBER_ASCENT_H

#include "base/effort.h"
#include "model/problem.h"

typedef struct cs_member_ascent {
    cs_problem rest; /* each of a vertex's arcs has what is left of the cost of coming in by it */
    double *around;  /* per vertex: the widths of the moats that hold it */
} cs_member_ascent;

/* Lowers each prize by what it spends on moats of at most `most_vertices`. False if the effort runs
 * out. */
bool cs_ascend_from_members(cs_arena *arena, const cs_problem *problem, double *prize,
                            int32_t most_vertices, cs_effort *effort, cs_member_ascent *balls);

#endif
