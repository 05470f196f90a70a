#include "lp/glpk/simplex.h"

#include "base/error.h"
#include "lp/glpk/handle.h"
#include "lp/weak_duality.h"

#include <limits.h>
#include <math.h>

/* GLPK's own 1e-7 would show in the sixth digit of a sum over many columns. */
#define TOLERANCE 1e-9
#define FINE_TOLERANCE 1e-12

/* A solve has stalled after this many pivots per row and column. */
#define STALL_PIVOTS 20.0

struct cs_simplex {
    cs_arena *arena;
    cs_glpk *handle;
    const double *cost;
    cs_rows rows;
    CS_VECTOR(double) scales; /* per row */
    int *indices;             /* room for one row, counted from 1 */
    double *values;
};

cs_simplex *cs_simplex_new(cs_arena *arena, int32_t column_count, const double *cost) {
    cs_simplex *const simplex = CS_NEW(arena, cs_simplex, 1);
    simplex->arena = simplex->rows.arena = arena;
    simplex->cost = cost;
    simplex->indices = CS_NEW(arena, int, column_count + 1);
    simplex->values = CS_NEW(arena, double, column_count + 1);
    simplex->handle = cs_glpk_new(arena);
    glp_prob *const problem = cs_glpk_enter(simplex->handle);
    if (column_count > 0) {
        glp_add_cols(problem, column_count);
    }
    for (int32_t j = 0; j < column_count; j++) {
        glp_set_col_bnds(problem, j + 1, GLP_DB, 0, 1);
        glp_set_obj_coef(problem, j + 1, cost[j]);
    }
    return simplex;
}

int32_t cs_simplex_add_row(cs_simplex *simplex, const cs_term *terms, cs_row row, double scale) {
    static const int types[] = {[CS_AT_LEAST] = GLP_LO, [CS_AT_MOST] = GLP_UP, [CS_EQUAL] = GLP_FX};
    glp_prob *const problem = cs_glpk_enter(simplex->handle);
    CS_ENSURE(simplex->arena, row.count <= glp_get_num_cols(problem));
    for (int32_t i = 0; i < row.count; i++) {
        const cs_term term = terms[row.first + i];
        cs_add_term(&simplex->rows, term.column, term.coefficient);
        simplex->indices[i + 1] = term.column + 1;
        simplex->values[i + 1] = term.coefficient * scale;
    }
    cs_end_row(&simplex->rows, row.sense, row.bound);
    CS_PUSH(simplex->arena, simplex->scales, scale);
    const int added = glp_add_rows(problem, 1);
    glp_set_row_bnds(problem, added, types[row.sense], row.bound * scale, row.bound * scale);
    glp_set_mat_row(problem, added, row.count, simplex->indices, simplex->values);
    return added - 1;
}

/* GLPK turns GLP_NL into whichever bound the row has. */
void cs_simplex_start_tight(cs_simplex *simplex, int32_t row) {
    glp_set_row_stat(cs_glpk_enter(simplex->handle), row + 1, GLP_NL);
}

void cs_simplex_start_column(cs_simplex *simplex, int32_t column, cs_column_start start) {
    static const int statuses[] = {
        [CS_START_AT_ZERO] = GLP_NL, [CS_START_AT_ONE] = GLP_NU, [CS_START_BASIC] = GLP_BS};
    glp_set_col_stat(cs_glpk_enter(simplex->handle), column + 1, statuses[start]);
}

typedef enum outcome { SOLVED, STOPPED, FAILED } outcome;

static outcome run(cs_simplex *simplex, int method, double cost_tolerance, cs_deadline deadline) {
    glp_prob *const problem = cs_glpk_enter(simplex->handle);
    const double size = (double)glp_get_num_rows(problem) + glp_get_num_cols(problem);
    glp_smcp parameters;
    glp_init_smcp(&parameters);
    parameters.meth = method;
    parameters.tol_bnd = TOLERANCE;
    parameters.tol_dj = cost_tolerance;
    parameters.it_lim = (int)fmin(INT_MAX, STALL_PIVOTS * size + 1000);
    const int code = cs_glpk_simplex(simplex->handle, parameters, deadline);
    if (code == GLP_ETMLIM) {
        return STOPPED;
    }
    return code == 0 && glp_get_status(problem) == GLP_OPT ? SOLVED : FAILED;
}

bool cs_simplex_solve(cs_simplex *simplex, cs_deadline deadline) {
    outcome result = run(simplex, GLP_DUALP, TOLERANCE, deadline);
    if (result == FAILED) {
        /* The basis stalled or became singular. */
        glp_std_basis(cs_glpk_enter(simplex->handle));
        result = run(simplex, GLP_PRIMAL, TOLERANCE, deadline);
    }
    if (result == FAILED) {
        cs_fail(simplex->arena, CS_ERROR_LP, "GLPK found no optimum, even from a fresh basis");
    }
    return result == SOLVED;
}

bool cs_simplex_refine(cs_simplex *simplex, cs_deadline deadline) {
    const outcome result = run(simplex, GLP_PRIMAL, FINE_TOLERANCE, deadline);
    return result == FAILED ? cs_simplex_solve(simplex, deadline) : result == SOLVED;
}

double cs_simplex_value(const cs_simplex *simplex, int32_t column) {
    return glp_get_col_prim(cs_glpk_enter(simplex->handle), column + 1);
}

double cs_simplex_lower_bound(const cs_simplex *simplex) {
    cs_arena *const scratch = cs_arena_new(simplex->arena);
    glp_prob *const problem = cs_glpk_enter(simplex->handle);
    const cs_rows *const rows = &simplex->rows;
    double *const multiplier = CS_NEW(scratch, double, rows->list.count);
    double largest = 0;
    for (int32_t i = 0; i < rows->list.count; i++) {
        multiplier[i] = glp_get_row_dual(problem, i + 1) * simplex->scales.items[i];
        largest = fmax(largest, fabs(multiplier[i]));
    }
    cs_duality duality = cs_duality_new(scratch, glp_get_num_cols(problem));
    cs_duality_start(&duality, simplex->cost, largest);
    for (int32_t i = 0; i < rows->list.count; i++) {
        cs_add_multiplier(&duality, rows->terms.items, rows->list.items[i], multiplier[i]);
    }
    const double bound = cs_dual_bound(&duality, NULL);
    cs_arena_free(scratch);
    return bound;
}
