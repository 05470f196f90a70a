/* A linear program for GLPK's simplex method: minimise over columns that lie in [0, 1].
 * Rows and columns count from 0, and each solve starts from the basis of the one before. */
#ifndef CS_LP_GLPK_SIMPLEX_H
#define CS_LP_GLPK_SIMPLEX_H

#include "base/deadline.h"
#include "lp/rows.h"

typedef struct cs_simplex cs_simplex;

typedef enum cs_column_start { CS_START_AT_ZERO, CS_START_AT_ONE, CS_START_BASIC } cs_column_start;

/* Costs are not negative, and must outlive the program. */
cs_simplex *cs_simplex_new(cs_arena *arena, int32_t column_count, const double *cost);

/* GLPK sees the row times `scale`, which is positive. Returns the row's index. */
int32_t cs_simplex_add_row(cs_simplex *simplex, const cs_term *terms, cs_row row, double scale);

/* New rows have slack and columns start at 0. These two set up another basis, which needs as many
 * tight rows as basic columns. */
void cs_simplex_start_tight(cs_simplex *simplex, int32_t row);
void cs_simplex_start_column(cs_simplex *simplex, int32_t column, cs_column_start start);

/* Runs the dual simplex method; false if the deadline came first. An infeasible program fails with
 * CS_ERROR_LP. */
bool cs_simplex_solve(cs_simplex *simplex, cs_deadline deadline);

/* From a feasible basis, runs the primal simplex method to a finer tolerance on the costs. */
bool cs_simplex_refine(cs_simplex *simplex, cs_deadline deadline);

/* The rest describe the last solution. */
double cs_simplex_value(const cs_simplex *simplex, int32_t column);

/* By weak duality, so it holds whatever GLPK's tolerances let through. */
double cs_simplex_lower_bound(const cs_simplex *simplex);

#endif
