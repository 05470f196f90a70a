/* Dual ascent (Wong, "A dual ascent approach for Steiner tree problems on a directed graph", 1984),
 * for any requirements and with or without a root.
 *
 * A moat is a set of vertices around a demand set, and its width is the dual value of its cut.
 * Directed away from any of its vertices, a feasible tree enters every moat that does not hold that
 * vertex. Moats share out the costs of the arcs that enter them, so their widths add up. */
#ifndef CS_DUAL_DUAL_ASCENT_H
#define CS_DUAL_DUAL_ASCENT_H

#include "dual/goal.h"
#include "dual/moat_log.h"

/* Grows moats until they hold all the roots, the effort is spent, or their widths add up to
 * `enough`. Demand sets take turns, and a turn lasts until the moat has `growth` times as many
 * arcs: 1 gives the best bounds, and anything more only logarithmically many turns. */
void cs_ascend(cs_arena *arena, const cs_goal *goal, double growth, double enough);

/* The same ascent, and all that it leaves. A tree directed away from v costs at least
 * total - load[v] plus the reduced costs of its arcs. */
typedef struct cs_ascent {
    double total;
    double error;    /* the most that rounding has added to a bound */
    double *reduced; /* per arc of v: what is left of its cost towards v */
    double *load;    /* per vertex: the width of the moats that hold it */
    double *shares;  /* if asked for: the load, per demand set, whose moats are nested. */
} cs_ascent;

cs_ascent cs_run_ascent(cs_arena *arena, const cs_goal *goal, double growth, double enough,
                        bool with_shares);

/* total - load[v], less what rounding may have added. */
double cs_bound_from(const cs_ascent *moats, int32_t v);

/* The same, parallel to goal->roots. */
double *cs_bounds_of_roots(cs_arena *arena, const cs_goal *goal, const cs_ascent *moats);

/* The same ascent, for a certificate. It does not use goal->through. */
void cs_log_ascent(const cs_goal *goal, double growth, cs_moat_log *log);

#endif
