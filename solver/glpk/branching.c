#include "glpk/branching.h"

#include "glpk/handle.h"

#include <float.h>
#include <limits.h>
#include <math.h>

/* Tighter than GLPK's own, so that the priced bound loses little to it. */
#define DUAL_TOLERANCE 1e-10

/* A solve has stalled after this many pivots per row and column. */
#define STALL_PIVOTS 20.0

static glp_prob *problem_of(const cs_simplex *simplex) {
    return cs_glpk_enter(cs_simplex_handle(simplex));
}

void cs_simplex_fix(cs_simplex *simplex, int32_t column, cs_fixing fixing) {
    glp_set_col_bnds(problem_of(simplex), column + 1, fixing == CS_FREE ? GLP_DB : GLP_FX,
                     fixing == CS_AT_ONE, fixing != CS_AT_ZERO);
}

static bool is_decided(glp_prob *problem, int outcome) {
    const int status = glp_get_status(problem);
    return outcome == 0 && (status == GLP_OPT || status == GLP_NOFEAS);
}

cs_lp_status cs_simplex_resolve(cs_simplex *simplex, double cutoff, int32_t pivots,
                                cs_deadline deadline) {
    cs_glpk *const handle = cs_simplex_handle(simplex);
    glp_prob *const problem = cs_glpk_enter(handle);
    const double size = (double)glp_get_num_rows(problem) + glp_get_num_cols(problem);
    glp_set_it_cnt(problem, 0);
    glp_smcp parameters;
    glp_init_smcp(&parameters);
    parameters.meth = GLP_DUALP;
    parameters.tol_dj = DUAL_TOLERANCE;
    parameters.obj_ul = fmin(cutoff, DBL_MAX);
    parameters.it_lim = pivots != CS_NONE ? pivots : (int)fmin(INT_MAX, STALL_PIVOTS * size + 1000);
    int outcome = cs_glpk_simplex(handle, parameters, deadline);
    if (outcome == GLP_EOBJUL || (outcome == GLP_EITLIM && pivots != CS_NONE)) {
        return CS_LP_UNFINISHED;
    }
    if (outcome != GLP_ETMLIM && !is_decided(problem, outcome)) {
        /* The basis stalled or became singular: start afresh, the way GLPK does by default. */
        glp_init_smcp(&parameters);
        glp_std_basis(problem);
        outcome = cs_glpk_simplex(handle, parameters, deadline);
    }
    if (outcome == GLP_ETMLIM) {
        return CS_LP_STOPPED;
    }
    if (!is_decided(problem, outcome)) {
        return CS_LP_UNFINISHED;
    }
    return glp_get_status(problem) == GLP_OPT ? CS_LP_SOLVED : CS_LP_INFEASIBLE;
}

int32_t cs_simplex_pivots(const cs_simplex *simplex) {
    return glp_get_it_cnt(problem_of(simplex));
}

double cs_simplex_size(const cs_simplex *simplex) {
    glp_prob *const problem = problem_of(simplex);
    return (double)glp_get_num_rows(problem) + glp_get_num_cols(problem) + glp_get_num_nz(problem);
}

double cs_simplex_objective(const cs_simplex *simplex) {
    return glp_get_obj_val(problem_of(simplex));
}

void cs_simplex_save(cs_arena *arena, const cs_simplex *simplex, cs_basis *basis) {
    glp_prob *const problem = problem_of(simplex);
    basis->count = 0;
    for (int i = 1, rows = glp_get_num_rows(problem); i <= rows; i++) {
        CS_PUSH(arena, *basis, (int8_t)glp_get_row_stat(problem, i));
    }
    for (int j = 1, columns = glp_get_num_cols(problem); j <= columns; j++) {
        CS_PUSH(arena, *basis, (int8_t)glp_get_col_stat(problem, j));
    }
}

void cs_simplex_restore(cs_simplex *simplex, const cs_basis *basis) {
    glp_prob *const problem = problem_of(simplex);
    const int rows = glp_get_num_rows(problem);
    for (int i = 0; i < rows; i++) {
        glp_set_row_stat(problem, i + 1, basis->items[i]);
    }
    for (int i = rows; i < basis->count; i++) {
        glp_set_col_stat(problem, i - rows + 1, basis->items[i]);
    }
}
