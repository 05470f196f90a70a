/* Section 4 of Gupta and Srinivasan, "An Improved Approximation Ratio for the Covering Steiner
 * Problem", Theory of Computing 2 (2006): iterated LP rounding on one rooted tree. */
#ifndef CS_PAPER_ITERATE_H
#define CS_PAPER_ITERATE_H

#include "lp/lp.h"
#include "model/measurements.h"
#include "paper/rule.h"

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
