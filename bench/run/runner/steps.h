/* What a job does inside its child processes, and how that comes back. */
#ifndef CS_RUN_RUNNER_STEPS_H
#define CS_RUN_RUNNER_STEPS_H

#include "run/runner/process.h"

typedef struct cs_step cs_step;

/* Fills in the report. A failure becomes the run's outcome, unless it is one of input or output,
 * which no solver is to blame for. The instance is NULL for a game. */
typedef void cs_step_body(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                          cs_job_report *report);

struct cs_step {
    const cs_job *job;
    cs_step_body *body;
    const void *data;
};

/* Loads the job's instance and does the step, both in one child process. */
cs_job_report cs_do_step(cs_arena *arena, const cs_supervisor *supervisor, const cs_step *step);

/* For a process that gave no answer. `who` starts the reason: "the solver". */
cs_outcome cs_outcome_of_ending(cs_arena *arena, const cs_job *job, const cs_ending *ending,
                                const char *who);

#endif
