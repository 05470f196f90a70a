/* Section 4.1: iterated rounding on one rooted tree. */
#ifndef CS_PAPER_ITERATE_H
#define CS_PAPER_ITERATE_H

#include "lp/lp.h"
#include "model/measurements.h"
#include "model/run.h"
#include "model/tree.h"

/* The three rounding algorithms differ only in this. */
typedef struct cs_scheme {
    bool has_case_i; /* otherwise every iteration rounds at random */
    bool re_solves;  /* otherwise the first LP is rounded again and again */
    double lambda;
} cs_scheme;

/* Where attempts begin. Repeats share the first LP, which is nearly all of the work. */
typedef struct cs_start {
    cs_tree tree;
    cs_lp *engine;
    bool bounds_problem; /* the tree is the problem itself, from its only possible root */
    bool solved;
    cs_fractional lp;
} cs_start;

typedef struct cs_rounded {
    CS_VECTOR(cs_iteration) iterations;
    cs_measurements measurements;
    int32_t *bought_in; /* per vertex: the iteration that bought its edge, or CS_NONE */
    bool hurried;       /* the clock stopped an approximate LP short of its epsilon */
} cs_rounded;

/* Rounds until every group is covered. False if the deadline came first. The log goes to
 * `log_arena`, and calls group g input_group[g]. */
bool cs_iterate(cs_arena *arena, cs_arena *log_arena, cs_start *start, const int32_t *input_group,
                cs_scheme scheme, cs_run *run, cs_rounded *rounded);

#endif
