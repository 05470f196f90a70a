/* Workers, each of which does one job at a time.
 *
 * A run is a child of its worker, not of the runner, for two reasons. A worker starts before the
 * plan is made and stays small, so forking it is quick and a run's memory is the run's own. And if
 * the runner is killed, its workers are still there to end their runs. */
#ifndef CS_RUN_RUNNER_POOL_H
#define CS_RUN_RUNNER_POOL_H

#include "run/runner/job.h"

typedef struct cs_pool cs_pool;

/* Freeing the arena ends the workers and their jobs, and waits for them. */
cs_pool *cs_pool_start(cs_arena *arena, int32_t size);

int32_t cs_pool_idle(const cs_pool *pool);

/* A worker must be idle. The tag comes back with the report. */
void cs_pool_give(cs_pool *pool, const cs_job *job, const void *tag);

/* Waits for a job to end and gives its tag; or NULL after that time, or after a signal. */
const void *cs_pool_take(cs_arena *arena, cs_pool *pool, int milliseconds, cs_job_report *report);

/* Does one job in a pool of its own, and waits for it. */
cs_job_report cs_do_job(cs_arena *arena, const cs_job *job);

#endif
