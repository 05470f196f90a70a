/* What an algorithm is given besides its problem, and what it gives back. */
#ifndef CS_MODEL_RUN_H
#define CS_MODEL_RUN_H

#include "base/deadline.h"
#include "base/random.h"
#include "model/options.h"
#include "model/problem.h"

typedef struct cs_progress_log cs_progress_log;

/* What lasts through one cs_solve, over all components. */
typedef struct cs_run {
    const cs_options *options;
    const cs_control *control; /* never NULL */
    cs_summary input;
    double started; /* on the clock of cs_now */
    cs_deadline deadline;
    cs_random random;
    int32_t attempts; /* finished so far */
    cs_progress_log *log;
    int32_t component; /* the one that is being solved */
} cs_run;

/* Starts the clock. The options and the control may be NULL. */
cs_run cs_run_start(cs_arena *arena, const cs_instance *instance, const cs_options *options,
                    const cs_control *control);

/* An algorithm's outcome on one problem. It starts out zeroed, with a valid lower bound or NAN. */
typedef struct cs_answer {
    bool found;
    bool stopped; /* by the deadline, with work left */
    cs_subtree tree;
    double lower_bound; /* valid for the problem; the tree's cost once that is proved optimal */
    const cs_attempt *winner;
    const int32_t *bought_in; /* with a winner: per edge of the tree, the index of an iteration */
} cs_answer;

#endif
