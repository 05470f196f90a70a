#include "exact/relaxation.h"

#include "base/error.h"

#include <math.h>

/* GLPK's tolerances are absolute, and suit costs up to about 2^10. */
enum { UPPER_BOUND_EXPONENT = 10 };

enum { MOST_IDLE_SOLVES = 2, PROBE_PIVOTS = 25 };

/* A pivot's work per row, column and coefficient, and how many pivots starting a solve is worth. */
#define PIVOT_WORK 10
#define START_PIVOTS 10

void cs_add_term(cs_relaxation *lp, int32_t column, double coefficient) {
    CS_PUSH(lp->arena, lp->terms, (cs_term){column, coefficient});
}

void cs_end_row(cs_relaxation *lp, cs_sense sense, double bound) {
    cs_simplex_add_row(lp->simplex, (cs_row){lp->terms.items, lp->terms.count, sense, bound});
    CS_PUSH(lp->arena, lp->idle, 0);
    lp->terms.count = 0;
}

cs_relaxation *cs_relaxation_new(cs_arena *arena, const cs_program *program, double upper_bound,
                                 cs_limits limits) {
    const int32_t columns = program->column_count;
    const double unit = ldexp(1, ilogb(upper_bound) + 1 - UPPER_BOUND_EXPONENT);
    double *const cost = CS_NEW(arena, double, columns);
    for (int32_t j = 0; j < columns; j++) {
        cost[j] = program->cost[j] > upper_bound ? 0 : program->cost[j] / unit;
    }
    cs_relaxation *const lp = CS_NEW(arena, cs_relaxation, 1);
    *lp = (cs_relaxation){.arena = arena,
                          .program = program,
                          .limits = limits,
                          .simplex = cs_simplex_new(arena, columns, cost),
                          .unit = unit,
                          .fixing = CS_NEW(arena, int8_t, columns),
                          .x = CS_NEW(arena, double, columns),
                          .reduced = CS_NEW(arena, double, columns)};
    for (int32_t j = 0; j < columns; j++) {
        cs_relaxation_fix(lp, j, program->cost[j] > upper_bound ? CS_AT_ZERO : CS_FREE);
    }
    program->add_rows(program->model, lp);
    lp->lasting_rows = lp->idle.count;
    return lp;
}

void cs_relaxation_fix(cs_relaxation *lp, int32_t column, cs_fixing fixing) {
    if (lp->fixing[column] != (int8_t)fixing) {
        lp->fixing[column] = (int8_t)fixing;
        cs_simplex_fix(lp->simplex, column, fixing);
    }
}

/* Work that runs out stops it as the deadline does. */
static cs_lp_status resolve(cs_relaxation *lp, double cutoff, int32_t pivots) {
    const double pivot_work = PIVOT_WORK * cs_simplex_size(lp->simplex);
    const double affordable = (lp->limits.work - lp->work) / pivot_work - START_PIVOTS;
    if (affordable < 1) {
        return CS_LP_STOPPED;
    }
    if (pivots == CS_NONE && affordable < INT32_MAX) {
        pivots = (int32_t)affordable;
    }
    const cs_lp_status status =
        cs_simplex_resolve(lp->simplex, cutoff / lp->unit, pivots, lp->limits.deadline);
    if (status != CS_LP_STOPPED) {
        lp->work += pivot_work * (START_PIVOTS + cs_simplex_pivots(lp->simplex));
    }
    return status;
}

static cs_lp_status solve_and_price(cs_relaxation *lp, double cutoff) {
    const cs_lp_status status = resolve(lp, cutoff, CS_NONE);
    if (status == CS_LP_INFEASIBLE) {
        lp->bound = HUGE_VAL;
    } else if (status != CS_LP_STOPPED) {
        lp->bound = lp->unit * cs_simplex_priced_bound(lp->simplex, lp->reduced);
    }
    return status;
}

bool cs_relaxation_solve(cs_relaxation *lp, double cutoff) {
    cs_lp_status status = solve_and_price(lp, cutoff);
    if (status == CS_LP_UNFINISHED && lp->bound < cutoff) {
        status = solve_and_price(lp, HUGE_VAL);
    }
    if (status == CS_LP_STOPPED || lp->bound >= cutoff) {
        return status != CS_LP_STOPPED;
    }
    if (status != CS_LP_SOLVED) {
        if (!isinf(lp->limits.work)) {
            return false;
        }
        cs_fail(lp->arena, CS_ERROR_LP, "GLPK could not solve a relaxation");
    }
    for (int32_t j = 0; j < lp->program->column_count; j++) {
        lp->x[j] = cs_simplex_value(lp->simplex, j);
        lp->reduced[j] *= lp->unit;
    }
    return true;
}

static void drop_idle_cuts(cs_relaxation *lp) {
    cs_arena *const scratch = cs_arena_new(lp->arena);
    cs_indices dropped = {0};
    int32_t kept = lp->lasting_rows;
    for (int32_t row = kept; row < lp->idle.count; row++) {
        const int32_t idle = cs_simplex_has_slack(lp->simplex, row) ? lp->idle.items[row] + 1 : 0;
        if (idle > MOST_IDLE_SOLVES) {
            CS_PUSH(scratch, dropped, row);
        } else {
            lp->idle.items[kept++] = idle;
        }
    }
    lp->idle.count = kept;
    cs_simplex_remove_rows(lp->simplex, dropped.items, dropped.count);
    cs_arena_free(scratch);
}

bool cs_relaxation_cut(cs_relaxation *lp, bool may_drop) {
    if (may_drop) {
        drop_idle_cuts(lp);
    }
    const int32_t rows = lp->idle.count;
    lp->program->separate(lp->program->model, lp->x, lp);
    return lp->idle.count > rows;
}

bool cs_relaxation_probe(cs_relaxation *lp, int32_t column, double cutoff, double estimates[2]) {
    cs_simplex_save(lp->arena, lp->simplex, &lp->basis);
    for (int32_t side = 0; side < 2; side++) {
        cs_relaxation_fix(lp, column, side == 0 ? CS_AT_ZERO : CS_AT_ONE);
        const cs_lp_status status = resolve(lp, cutoff, PROBE_PIVOTS);
        if (status == CS_LP_STOPPED) {
            return false;
        }
        estimates[side] = status == CS_LP_INFEASIBLE
                              ? cutoff
                              : fmin(cutoff, lp->unit * cs_simplex_objective(lp->simplex));
        cs_relaxation_fix(lp, column, CS_FREE);
        cs_simplex_restore(lp->simplex, &lp->basis);
    }
    return true;
}
