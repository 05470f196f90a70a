/* The linear relaxation of a program at one node of the search, with its changing set of cuts. */
#ifndef CS_EXACT_RELAXATION_H
#define CS_EXACT_RELAXATION_H

#include "exact/program.h"
#include "glpk/branching.h"

struct cs_relaxation {
    cs_arena *arena;
    const cs_program *program;
    cs_limits limits;
    double work; /* so far */
    cs_simplex *simplex;
    double unit;    /* of cost in the simplex method; a power of two, so nothing is rounded */
    int8_t *fixing; /* per column, a cs_fixing */
    cs_terms terms;
    int32_t lasting_rows;
    cs_indices idle; /* per row: for how many solves it has had slack */
    cs_basis basis;

    /* Of the last cs_relaxation_solve. */
    double bound; /* infinite if there is no solution */
    double *x, *reduced;
};

/* Columns that cost more than `upper_bound` start out fixed at 0. */
cs_relaxation *cs_relaxation_new(cs_arena *arena, const cs_program *program, double upper_bound,
                                 cs_limits limits);

void cs_relaxation_fix(cs_relaxation *lp, int32_t column, cs_fixing fixing);

/* False at a limit. Sets x only if the bound stays below the cutoff. */
bool cs_relaxation_solve(cs_relaxation *lp, double cutoff);

/* Adds cuts, and may drop those that have long had slack. False if x violates none. */
bool cs_relaxation_cut(cs_relaxation *lp, bool may_drop);

/* What a few pivots make of the objective with a free column at 0 and at 1. The bound and x stay.
 * False at a limit. */
bool cs_relaxation_probe(cs_relaxation *lp, int32_t column, double cutoff, double estimates[2]);

#endif
