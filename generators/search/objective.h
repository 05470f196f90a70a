/* What a search maximises and shrinking keeps: a ratio of two means, estimated from seeded runs. */
#ifndef CS_SEARCH_OBJECTIVE_H
#define CS_SEARCH_OBJECTIVE_H

#include "search/draft.h"

/* Perturbing moves each cost by up to this share. */
#define CS_PERTURBATION 1e-3

/* What exact gets for one optimum. */
#define CS_PROOF_SECONDS 5

/* An algorithm under test. It serves one thread. */
typedef struct cs_subject {
    cs_options *options;
    cs_options *literal; /* the same with the literal LP */

    /* Optional: fills in the control before each solve, as with a rule. */
    void (*prepare)(void *data, const cs_instance *instance, cs_control *control);

    /* Optional, in place of cs_solve: the cost of a verified tree. It fails as cs_fail does. */
    double (*external)(cs_arena *arena, void *data, const cs_instance *instance, int64_t seed);
    void *data;
} cs_subject;

typedef enum cs_objective_kind {
    CS_OBJECTIVE_RATIO,      /* the subject's cost over the optimum, or over the rival's cost */
    CS_OBJECTIVE_LP_GAP,     /* the optimum over the first LP */
    CS_OBJECTIVE_ITERATIONS, /* the subject's */
} cs_objective_kind;

/* It serves one thread. */
typedef struct cs_objective {
    cs_objective_kind kind;
    cs_subject *subject, *rival; /* the rival may be NULL */

    cs_options *exact;
    cs_error refusal;     /* why the latest instance that has no value has none */
    int64_t unproved;     /* instances whose optimum took too long */
    cs_instance *culprit; /* on which a subject failed; the objective's arena frees it */
    int64_t culprit_seed;
} cs_objective;

cs_objective *cs_objective_new(cs_arena *arena, cs_objective_kind kind, cs_subject *subject,
                               cs_subject *rival);

/* Ways to run an instance. A value that changes with them rests on a tie or a tolerance. */
typedef enum cs_variant { CS_AS_GIVEN, CS_PERTURBED, CS_LITERAL_LP } cs_variant;

/* The sums over runs that each give a numerator a and a denominator b. Zeroed, it has none. */
typedef struct cs_estimate {
    int32_t runs;
    double a, b, aa, ab, bb;
    bool varies;    /* by more than the perturbation explains */
    bool proved;    /* `divisor` is final */
    double divisor; /* of a/b: the optimum or a lower bound on it, or 1 */
    bool rounds;    /* the subject or its rival rounded an LP */
    uint64_t cases; /* a hash of the first cases of the first run */
} cs_estimate;

double cs_estimate_value(const cs_estimate *estimate);

/* By the delta method; 0 if the runs do not vary. */
double cs_standard_error(const cs_estimate *estimate);

/* A sequential test, as in racing (Maron and Moore, NIPS 1993). */
typedef struct cs_race {
    cs_variant variant;
    int32_t fewest, most; /* runs in all; the fewest are enough if they do not vary */
    double threshold;     /* give up once the value is `errors` standard errors below this */
    double errors;
    double deviation;  /* of one run, if known; otherwise it does not give up before `fewest` */
    cs_random *random; /* draws the seeds, from 2^30 up; NULL for 1, 2, 3, ... */
} cs_race;

/* Adds runs to the estimate. False if it gave up, or if the instance has no value: a subject does
 * not apply to it, or the divisor is 0 or not proved in time. Fails if a subject does. */
bool cs_run_race(cs_arena *arena, cs_objective *objective, const cs_draft *draft, cs_race race,
                 cs_estimate *estimate);

#endif
