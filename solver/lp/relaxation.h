/* The linear relaxation of a program at one node of the search: its rows, their multipliers, and x.
 */
#ifndef CS_LP_RELAXATION_H
#define CS_LP_RELAXATION_H

#include "lp/program.h"

typedef struct cs_lp_row {
    cs_row head;       /* over the free columns */
    int32_t idle;      /* rounds without a multiplier; CS_NONE for a row that stays */
    int32_t witness;   /* in the log, or CS_NONE */
    double multiplier; /* in the last bound */
    double dual;       /* the row's multiplier times the step */
    double mean;       /* of `dual` over the passes of the last round */
} cs_lp_row;

typedef struct cs_relaxation {
    cs_arena *arena; /* its own */
    const cs_program *program;
    cs_terms terms;
    CS_VECTOR(cs_lp_row) rows;
    int8_t *fixing; /* cs_relaxation_settle must follow a change */
    bool is_infeasible;
    double *x;
    double unit;       /* a typical cost */
    double least_unit; /* the unit, if it was raised to suit the gap; otherwise 0 */
    double step;       /* see proximal.h; 0 before the first pass */
    double slack;      /* as in a cs_point */
    int32_t round;     /* likewise */
    cs_indices sets;   /* likewise */
} cs_relaxation;

/* The rows are those of program->add_rows. Their arena is freed. */
cs_relaxation *cs_relaxation_new(cs_arena *arena, const cs_program *program, const cs_rows *rows);
cs_relaxation *cs_relaxation_copy(cs_arena *arena, const cs_relaxation *lp);
int64_t cs_relaxation_bytes(const cs_relaxation *lp);

/* From now on one of these columns is 1, or none is. `group` is their positive number in a
 * certificate. cs_relaxation_settle must follow. */
void cs_relaxation_branch(cs_relaxation *lp, cs_indices columns, bool is_used, int32_t group);

/* Takes the fixed columns out of the rows, fixes those that a row then forces, and drops the cuts
 * that have long been idle. */
void cs_relaxation_settle(cs_relaxation *lp);

/* Whether this solution, per column 0 or 1, meets every fixing and row. */
bool cs_relaxation_admits(const cs_relaxation *lp, const int8_t *solution);

/* What program->separate is to cut off in the next round. */
cs_point cs_relaxation_point(cs_relaxation *lp);

/* Adds the cuts that are new, frees their arena and settles. Returns the work, with that of finding
 * them. */
int64_t cs_relaxation_add_cuts(cs_relaxation *lp, const cs_rows *cuts);

#endif
