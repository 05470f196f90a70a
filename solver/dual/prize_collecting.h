/* A bound for the prize-collecting problem, by Edmonds' arborescence algorithm on a budget.
 *
 * Each vertex spends its prize on moats around itself. Sets that grow into each other merge and
 * pool what they have left, so the moats are nested and one pass takes nearly linear time. */
#ifndef CS_DUAL_PRIZE_COLLECTING_H
#define CS_DUAL_PRIZE_COLLECTING_H

#include "base/effort.h"
#include "model/problem.h"

typedef struct cs_moats cs_moats;

/* NULL if the effort runs out. */
cs_moats *cs_moats_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort);

/* False if the effort runs out. */
bool cs_spend_prizes(cs_moats *state, const double *prize, cs_effort *effort);

/* No tree that holds v collects more than this over its cost. */
double cs_most_profit(const cs_moats *state, int32_t v);

/* Per vertex, whether a higher prize there would raise the most profit at `root`. */
const bool *cs_profitable_vertices(const cs_moats *state, int32_t root);

#endif
