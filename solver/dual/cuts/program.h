/* A problem as a 0-1 program whose rows are found as they are needed. */
#ifndef CS_DUAL_CUTS_PROGRAM_H
#define CS_DUAL_CUTS_PROGRAM_H

#include "lp/rows.h"

/* A value this close to 0 or 1 counts as whole. */
#define CS_WHOLE_TOLERANCE 1e-6

/* Stored as an int8_t per column. */
typedef enum cs_fixing { CS_FREE, CS_AT_ZERO, CS_AT_ONE } cs_fixing;

/* A solution of a relaxation, to be cut off. */
typedef struct cs_point {
    const double *x;
    double slack;       /* a row that is this close to holding, holds */
    int32_t round;      /* varies the cuts that are tried */
    cs_indices regions; /* lists of columns, each ended by CS_NONE, that must have one at 1 */
} cs_point;

typedef struct cs_program {
    int32_t column_count;
    const double *cost; /* not negative */

    void *model;
    void (*add_rows)(void *model, cs_rows *rows);

    /* Adds rows that the point violates. */
    void (*separate)(void *model, cs_point point, cs_rows *rows);

    /* Offers the incumbent a tree; if x is a solution, one that is no dearer. */
    void (*round)(void *model, const double *x);

    /* Free columns to branch on together: all are 0, or one is 1. None if x is nearly whole. */
    cs_indices (*region)(void *model, cs_arena *arena, const double *x, const int8_t *fixing);

    /* Fixes at 0 the free columns whose use implies others, if the positive reduced costs of those
     * that are free reach `gap`, or one is fixed at 0. May be NULL. */
    void (*exclude)(void *model, const double *reduced, double gap, int8_t *fixing);
} cs_program;

#endif
