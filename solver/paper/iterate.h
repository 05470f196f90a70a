/* Section 4 of Gupta and Srinivasan, "An Improved Approximation Ratio for the Covering Steiner
 * Problem", Theory of Computing 2 (2006): iterated LP rounding on one rooted tree. */
#ifndef CS_PAPER_ITERATE_H
#define CS_PAPER_ITERATE_H

#include "lp/lp.h"
#include "model/measurements.h"
#include "model/run.h"
#include "model/tree.h"

/* gs, krs, gkr and a user's rule differ only in this. */
typedef struct cs_scheme {
    cs_rule *rule;
    void *rule_data;
    bool re_solves; /* otherwise the first LP is rounded again and again */
    cs_constants constants;
} cs_scheme;

/* The rules of the three algorithms: the case that the paper takes, and always Case II. */
cs_rule cs_either_case, cs_only_case_ii;

/* Where attempts begin. Repeats share the first LP, which is nearly all of the work. */
typedef struct cs_start {
    cs_tree tree;
    const int32_t *input_vertex, *input_group; /* what rules and the log call them */
    bool embedded;
    bool bounds_problem; /* the tree is the problem itself, from its only possible root */
    cs_lp *engine;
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
 * `log_arena`. */
bool cs_iterate(cs_arena *arena, cs_arena *log_arena, cs_start *start, const cs_scheme *scheme,
                cs_run *run, cs_rounded *rounded);

#endif
