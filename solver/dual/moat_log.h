/* The moats behind a bound, for a certificate. Costs are integers and multipliers are multiples of
 * 1 / scale, so that every width is exact. */
#ifndef CS_DUAL_MOAT_LOG_H
#define CS_DUAL_MOAT_LOG_H

#include "base/arena.h"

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

static inline cs_moat_log *cs_moat_log_new(cs_arena *parent) {
    cs_arena *const arena = cs_arena_new(parent);
    return CS_COPY(arena, cs_moat_log, (&(cs_moat_log){.arena = arena, .scale = 1}), 1);
}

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
static inline double cs_moat_bound(const cs_moat_log *log) {
    const bool is_exact = !log->is_full && log->total * log->scale <= 0x1p52;
    return is_exact && log->total > log->load ? log->total - log->load : 0;
}

/* Frees the other one. */
static inline void cs_keep_better_moats(cs_moat_log **kept, cs_moat_log *log) {
    const bool is_better = cs_moat_bound(log) > cs_moat_bound(*kept);
    cs_arena_free(is_better ? (*kept)->arena : log->arena);
    *kept = is_better ? log : *kept;
}

#endif
