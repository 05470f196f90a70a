/* A problem as a 0-1 program whose rows are found as they are needed. */
#ifndef CS_EXACT_PROGRAM_H
#define CS_EXACT_PROGRAM_H

#include "exact/incumbent.h"
#include "glpk/simplex.h"

/* A value this close to 0 or 1 counts as whole, and a row this close to holding, as holding. */
#define CS_WHOLE_TOLERANCE 1e-6
#define CS_LEAST_VIOLATION 1e-4

static inline bool cs_is_fractional(double value) {
    return value > CS_WHOLE_TOLERANCE && value < 1 - CS_WHOLE_TOLERANCE;
}

typedef struct cs_relaxation cs_relaxation;

/* A row is written term by term, each column at most once, and then ended. */
void cs_add_term(cs_relaxation *lp, int32_t column, double coefficient);
void cs_end_row(cs_relaxation *lp, cs_sense sense, double bound);

typedef struct cs_program {
    int32_t column_count;
    int32_t leading_columns; /* the first so many are branched on before the others */
    const double *cost;
    int32_t patience; /* rounds of cuts that may gain little before a node is branched */

    void *model;
    void (*add_rows)(void *model, cs_relaxation *lp);

    /* Adds rows that x violates; at least one if x is whole and no solution. */
    void (*separate)(void *model, const double *x, cs_relaxation *lp);

    /* Offers the incumbent a tree; if x is a solution, one that is no dearer. */
    void (*round)(void *model, const double *x);
} cs_program;

cs_proof cs_branch_and_cut(cs_arena *arena, const cs_program *program, cs_incumbent *best,
                           cs_limits limits);

#endif
