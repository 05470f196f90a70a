/* A problem as a 0-1 program whose rows are separated as they are needed. Its rows are inequalities
 * CS_AT_LEAST, and equalities in which at most one column with a positive coefficient is 1. */
#ifndef CS_LP_PROGRAM_H
#define CS_LP_PROGRAM_H

#include "lp/search_log.h"
#include "lp/weak_duality.h"
#include "model/techniques.h"

/* A value this close to 0 or 1 counts as an integer. It steers the search, and no bound rests on
 * it.
 */
#define CS_INTEGRALITY_TOLERANCE 1e-6

/* A solution of a relaxation, to be cut off. */
typedef struct cs_point {
    const double *x;
    double slack;  /* a row that is this close to holding, holds */
    int32_t round; /* varies the cuts that are tried */

    /* Lists of columns that must have one at 1. Each ends with a negative number: minus that of its
     * group in a certificate. */
    cs_indices sets;
} cs_point;

typedef struct cs_program {
    int32_t column_count;
    const double *cost; /* not negative */
    /* The rows of add_rows are x[parent] - x[child] >= 0 on a tree, parents first, and every cut
     * has positive coefficients. */
    bool is_tree;
    cs_set without;     /* the techniques that are switched off */
    cs_search_log *log; /* for a certificate, or NULL */

    /* The search calls these, and hands their rows to the relaxation. */
    void *model;
    void (*add_rows)(void *model, cs_rows *rows);

    /* Adds rows that the point violates. */
    void (*separate)(void *model, cs_point point, cs_rows *rows);

    /* Fills in how much x uses of each edge of the problem, where that is not 0. Returns the vertex
     * from which to round it to a tree, or CS_NONE to leave that. */
    int32_t (*edge_usage)(void *model, const double *x, double *usage);

    /* Free columns to branch on together: all are 0, or one is 1. None if x is nearly integer. */
    cs_indices (*branching_set)(void *model, cs_arena *arena, const double *x,
                                const int8_t *fixing);

    /* Fixes at 0 the free columns whose use implies others, if the positive reduced costs of those
     * that are free reach `gap`, or one is fixed at 0. May be NULL. */
    void (*exclude)(void *model, cs_arena *arena, const double *reduced, double gap,
                    int8_t *fixing);
} cs_program;

#endif
