/* A feasible tree holds one of any |g| - r + 1 members of a group. Such a set is a demand set: it
 * plays the part of a terminal in dual ascent. */
#ifndef CS_DUAL_DEMAND_SETS_H
#define CS_DUAL_DEMAND_SETS_H

#include "base/effort.h"
#include "model/problem.h"

/* Whether a group leaves a choice of demand sets: it needs more than one member, and not all. */
bool cs_demand_sets_vary(const cs_problem *problem);

/* Of each group, the |g| - r members with the greatest `distance` make a demand set with each of
 * the others, as far as room linear in the group allows. The root comes last, for ascents from
 * elsewhere. A single vertex is listed once. */
cs_lists cs_choose_demand_sets(cs_arena *arena, const cs_problem *problem, const double *distance,
                               cs_effort *effort);

#endif
