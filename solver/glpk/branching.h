/* What branch and cut needs of a linear program beyond simplex.h. */
#ifndef CS_GLPK_BRANCHING_H
#define CS_GLPK_BRANCHING_H

#include "glpk/simplex.h"

typedef enum cs_fixing { CS_FREE, CS_AT_ZERO, CS_AT_ONE } cs_fixing;

typedef enum cs_lp_status {
    CS_LP_SOLVED,
    CS_LP_INFEASIBLE,
    CS_LP_UNFINISHED, /* at the cutoff or the pivot limit */
    CS_LP_STOPPED     /* at the deadline; nothing more may be asked of the program */
} cs_lp_status;

typedef CS_VECTOR(int8_t) cs_basis;

void cs_simplex_fix(cs_simplex *simplex, int32_t column, cs_fixing fixing);

/* Runs the dual simplex method until the objective passes `cutoff`, and for at most `pivots` unless
 * that is CS_NONE. */
cs_lp_status cs_simplex_resolve(cs_simplex *simplex, double cutoff, int32_t pivots,
                                cs_deadline deadline);

/* The pivots of the last solve; and the rows, columns and coefficients, which each one reads. */
int32_t cs_simplex_pivots(const cs_simplex *simplex);
double cs_simplex_size(const cs_simplex *simplex);

/* As GLPK has it, so fit for estimates only. */
double cs_simplex_objective(const cs_simplex *simplex);

/* A basis is good for as long as the rows stay. */
void cs_simplex_save(cs_arena *arena, const cs_simplex *simplex, cs_basis *basis);
void cs_simplex_restore(cs_simplex *simplex, const cs_basis *basis);

#endif
