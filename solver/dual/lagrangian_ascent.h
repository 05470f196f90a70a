/* Lagrangian dual ascent: an anytime bound for the largest graphs. It starts from the multipliers
 * of lagrangian.h and raises them together, while the cuts of member_ascent.c get larger. */
#ifndef CS_DUAL_LAGRANGIAN_ASCENT_H
#define CS_DUAL_LAGRANGIAN_ASCENT_H

#include "base/deadline.h"
#include "dual/moat_log.h"
#include "model/problem.h"

typedef struct cs_lagrangian_ascent {
    const cs_problem *problem;
    double bound;
    bool is_done;

    double *multiplier; /* per group, of the best try; NULL before the first step */
    double rise;        /* of the multipliers in the next try */
    int32_t cut_size;

    cs_moat_log *log; /* if the caller puts one here, each try that proves more replaces it */
} cs_lagrangian_ascent;

cs_lagrangian_ascent cs_lagrangian_ascent_of(const cs_problem *problem);

/* One more try. `arena` must be the same in each call. */
void cs_continue_ascent(cs_arena *arena, cs_lagrangian_ascent *state, cs_deadline deadline);

#endif
