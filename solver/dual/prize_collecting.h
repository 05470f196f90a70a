/* A bound for the prize-collecting problem, by the dual of Edmonds' algorithm ("Optimum
 * branchings", 1967) on a budget.
 *
 * Each vertex spends its prize on moats around itself. Sets that grow into each other merge and
 * pool what they have left, so the moats are nested and one pass takes nearly linear time. */
#ifndef CS_DUAL_PRIZE_COLLECTING_H
#define CS_DUAL_PRIZE_COLLECTING_H

#include "base/effort.h"
#include "dual/moat_log.h"
#include "model/problem.h"

typedef struct cs_laminar_dual cs_laminar_dual;

/* NULL if the effort runs out. */
cs_laminar_dual *cs_laminar_dual_new(cs_arena *arena, const cs_problem *problem, cs_effort *effort);

/* False if the effort runs out. */
bool cs_spend_prizes(cs_laminar_dual *state, const double *prize, cs_effort *effort);

/* No tree that holds v collects more than this over its cost. */
double cs_most_profit(const cs_laminar_dual *state, int32_t v);

/* Puts the moats in the log, and takes the unspent prizes out of its total and its load. */
void cs_log_laminar_dual(const cs_laminar_dual *state, cs_moat_log *log);

/* Per vertex, whether a higher prize there would raise the most profit at `root`. */
const bool *cs_profitable_vertices(const cs_laminar_dual *state, int32_t root);

/* The second bound, from member_ascent.c, leaves reduced costs for the first. */
typedef struct cs_member_ascent {
    cs_problem rest; /* each of a vertex's arcs has what is left of the cost of coming in by it */
    double *around;  /* per vertex: the widths of the moats that hold it */
} cs_member_ascent;

/* Lowers each prize by what it spends on moats of at most `most_vertices`. False if the effort runs
 * out. The log may be NULL. */
bool cs_ascend_from_members(cs_arena *arena, const cs_problem *problem, double *prize,
                            int32_t most_vertices, cs_effort *effort, cs_moat_log *log,
                            cs_member_ascent *ascent);

#endif
