/* The best tree so far, and what it takes to prove it optimal. */
#ifndef CS_PRESOLVE_INCUMBENT_H
#define CS_PRESOLVE_INCUMBENT_H

#include "lp/search_log.h"
#include "model/run.h"
#include "presolve/reduction.h"

typedef struct cs_incumbent {
    const cs_problem *problem;
    cs_subtree tree;         /* its edges are overwritten by a better tree's */
    double step;             /* every tree costs a multiple of it, up to rounding; or 0 */
    double finest;           /* the least positive cost, or the spread of those if that is less */
    double lower_bound;      /* the best that was offered */
    const cs_run *run;       /* hears of better trees and bounds; may be NULL */
    cs_set without;          /* the techniques that are switched off */
    const cs_subtree *known; /* the debug solution, or NULL */

    /* On a reduced problem: the incumbent of the original, which is offered whatever this one is.
     * The cutoffs are the outer one's, so they may lie far below the cost of `tree`. */
    struct cs_incumbent *outer;
    const cs_reduction *reduction;

    /* For a certificate, whose costs are in whole units: where the methods leave their logs, and
     * the incumbent of the same graph with its own costs, which is offered whatever this one is. */
    cs_cases *cases;
    struct cs_incumbent *in_own_costs;
    double unit;
} cs_incumbent;

/* When branch and cut gives up. */
typedef struct cs_limits {
    cs_deadline deadline;
    double work;    /* in steps of about the time that cs_dreyfus_wagner_work counts */
    bool root_only; /* it may not branch */
} cs_limits;

/* How far an exact method came. */
typedef struct cs_proof {
    bool complete;      /* no tree that it looked for beats the incumbent */
    double lower_bound; /* on those that do, if it is not complete */
} cs_proof;

cs_incumbent cs_incumbent_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree);

/* For reduction->problem, until that next changes. `outer` is for reduction->original. */
cs_incumbent cs_incumbent_within(cs_arena *arena, cs_incumbent *outer,
                                 const cs_reduction *reduction, cs_deadline deadline);

/* Notes a lower bound on all the problem's trees that are below the cutoff. */
void cs_offer_bound(cs_incumbent *best, double lower_bound);

/* The same for a bound on all of its trees, which therefore fails if it is above the incumbent. */
void cs_offer_global_bound(cs_incumbent *best, double lower_bound);

/* Keeps the tree if it is cheaper. */
void cs_offer_tree(cs_incumbent *best, cs_subtree tree);

/* Offers a tree on these vertices, which are connected and meet every requirement. */
void cs_offer_vertices(cs_arena *arena, cs_incumbent *best, const bool *held);

/* Offers the greedy tree from `start` when each edge is cheaper by the share that a relaxation
 * uses of it. If the edges used in full are a solution, the tree offered is no costlier. */
void cs_offer_guided(cs_arena *arena, cs_incumbent *best, int32_t start, const double *usage,
                     cs_deadline deadline);

/* Offers what so many steps of local search make of the tree; CS_NONE stands for its fixed amount
 * of work. It ends early if it reaches the bound. */
void cs_offer_polished(cs_arena *arena, cs_incumbent *best, int64_t steps, double lower_bound,
                       cs_deadline deadline);

/* A lower bound that reaches the cutoff leaves no room for a better tree, in the sense of
 * base/margins.h. Where that allows a tolerance, the strict cutoff uses less of it. */
double cs_cutoff(const cs_incumbent *best);
double cs_strict_cutoff(const cs_incumbent *best);

/* For branch and cut. A certificate's log is written by one. */
static inline int32_t cs_search_threads(const cs_incumbent *best) {
    while (best->outer != NULL) {
        best = best->outer;
    }
    return best->run == NULL || best->cases != NULL ? 1 : best->run->options->threads;
}

static inline bool cs_is_proved(const cs_incumbent *best) {
    return best->lower_bound >= cs_strict_cutoff(best);
}

/* A tree below the cutoff costs at most `most` steps. `step` is 0 if costs do not come in steps. */
typedef struct cs_steps {
    double step;
    int64_t most;
} cs_steps;

cs_steps cs_steps_below(const cs_incumbent *best);

/* What a bound on the trees that beat the incumbent says about the optimum. */
double cs_proved_bound(const cs_incumbent *best, double lower_bound);

#endif
