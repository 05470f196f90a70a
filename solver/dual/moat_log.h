/* The moats behind a bound, for a certificate. Costs are integers and multipliers are multiples of
 * 1 / scale, so that every width is exact. */
#ifndef CS_DUAL_MOAT_LOG_H
#define CS_DUAL_MOAT_LOG_H

#include "base/sort.h"
#include "model/problem.h"

/* Nested moats around `owner` hold the vertex, and these are their widths in all. */
typedef struct cs_depth {
    int32_t owner, vertex;
    double depth;
} cs_depth;

typedef struct cs_moat_log {
    cs_arena *arena; /* its own */
    double scale;
    double total; /* the bound is this, less the load */
    double load;  /* the most that a possible root bears */

    CS_VECTOR(cs_depth) depths; /* a pair of owner and vertex may recur */
    bool is_full;               /* depths are missing or sums too large, so it is of no use */

    /* Without multipliers, an owner is a demand set. With them, it is a member that spends its
     * prize. */
    double *multiplier; /* per group */
    double *prize;      /* per vertex: what it has left for the laminar moats */
    int32_t laminar_count;
    int32_t *outer; /* per laminar moat; moat v holds vertex v alone */
    double *width;
} cs_moat_log;

cs_moat_log *cs_moat_log_new(cs_arena *parent);

/* The log may be NULL. */
static inline void cs_log_depth(cs_moat_log *log, int32_t owner, int32_t vertex, double depth) {
    enum { MOST_DEPTHS = 1 << 23 };
    if (log != NULL && depth > 0) {
        log->is_full |= log->depths.count == MOST_DEPTHS;
        if (!log->is_full) {
            CS_PUSH(log->arena, log->depths, (cs_depth){owner, vertex, depth});
        }
    }
}

/* 0 if its sums are too large to be exact. */
double cs_moat_bound(const cs_moat_log *log);

/* Frees the other one. */
void cs_keep_better_moats(cs_moat_log **kept, cs_moat_log *log);

/* All of an owner's moats. Each holds the vertices from some place on. */
typedef struct cs_chain {
    int32_t owner;
    int32_t group; /* one that cannot do without the innermost moat, or CS_NONE */
    int32_t count;
    cs_keyed *vertices; /* by rising depth */
} cs_chain;

typedef CS_VECTOR(cs_chain) cs_chains;

cs_chains cs_chains_of(cs_arena *arena, const cs_moat_log *log, const cs_problem *problem);

/* Of the moat that starts at this place; 0 if none does. */
static inline double cs_width_at(cs_chain chain, int32_t place) {
    return chain.vertices[place].key - (place > 0 ? chain.vertices[place - 1].key : 0);
}

#endif
