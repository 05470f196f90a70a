/* Section 4.2: the classes of groups, the two ways to round, and what the proofs say of them. A
 * rounding marks, in `picked`, a subtree that holds the root. */
#ifndef CS_PAPER_CASES_H
#define CS_PAPER_CASES_H

#include "lp/lp.h"
#include "model/measurements.h"
#include "model/run.h"

#include <math.h>

/* ---- classes.c: G1, G2 and G3 ---------------------------------------------------------------- */

/* LP values such as 1/4 arrive as 0.24999999. Classifying and rounding share this one test, so a
 * group gets what its class promises. */
static inline bool cs_scales_to_one(double x, double scaling) {
    return x * scaling >= 1 - 1e-7;
}

/* A share of a requirement, less the LP's noise, which is kept far below one member. */
static inline double cs_share_of(double share, int32_t requirement) {
    return share * requirement - fmin(1e-7 * requirement, 0.01);
}

/* For an active group. */
cs_class cs_classify(const cs_tree *tree, const cs_fractional *lp, int32_t group,
                     const cs_constants *constants);

/* ---- cases.c: threshold rounding and randomized rounding ------------------------------------- */

/* x' = min(scaling x, 1) */
static inline double cs_scaled(double x, double scaling) {
    return cs_scales_to_one(x, scaling) ? 1 : scaling * x;
}

/* Case I: the edges that the scaling takes to 1. */
void cs_round_by_threshold(const cs_tree *tree, const cs_fractional *lp, double scaling,
                           bool *picked);

/* Case II: each edge ends up in the subtree with probability x'. */
void cs_round_at_random(const cs_tree *tree, const cs_fractional *lp, double scaling,
                        cs_random *random, bool *picked);

double cs_picked_cost(const cs_tree *tree, const bool *picked);

/* ---- expectations.c: Case II by conditional expectations ------------------------------------- */

/* What a rounding is paid for. */
typedef enum cs_gain {
    CS_GAIN_GROUPS, /* active groups that get all they need */
    CS_GAIN_MEMBERS /* all that those groups needed, and the others' members that are sure */
} cs_gain;

/* Of cs_round_at_random. */
typedef struct cs_expectation {
    double cost, gain;
    cs_gain unit;
} cs_expectation;

/* Picks one of the subtrees that cs_round_at_random could pick. It gains something, and its cost
 * per gain is at most cost / gain of the result. */
cs_expectation cs_round_by_expectations(cs_arena *arena, const cs_tree *tree,
                                        const cs_fractional *lp, double scaling, cs_gain gain,
                                        bool *picked);

/* ---- invariants.c ---------------------------------------------------------------------------- */

/* Checks what the proofs promise of one iteration; a breach is CS_ERROR_INTERNAL.
 * `derandomized` is what Case II was expected to do if its coins were fixed, and otherwise NULL. */
void cs_check_invariants(cs_arena *arena, const cs_iteration *iteration,
                         const cs_constants *constants, const cs_expectation *derandomized);

/* ---- janson.c, trials.c: the option "measure" ------------------------------------------------ */

/* The terms of Janson's inequality for a group in G2. They count only its light members, those
 * whose flow a lambda-scaling does not take to 1, and sum over ordered pairs. */
typedef struct cs_janson {
    double mu;
    double delta;        /* of the LP solution */
    double scaled_delta; /* the paper's Delta' */
    double bound;        /* at most the probability that the light members alone cover the group */
} cs_janson;

cs_janson cs_janson_terms(cs_arena *arena, const cs_tree *tree, const cs_fractional *lp,
                          int32_t group, double lambda);

/* Repeats Case II's rounding of one LP solution, to measure what its analysis predicts.
 * Logs nothing if the deadline comes first. The log calls group g input_group[g]. */
void cs_measure_case_ii(const cs_tree *tree, const cs_fractional *lp, const cs_constants *constants,
                        const int32_t *input_group, const cs_run *run, cs_measurements *log);

#endif
