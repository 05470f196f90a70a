/* Doing the tasks that the database lacks. */
#ifndef CS_RUN_RUNNER_RUNNER_H
#define CS_RUN_RUNNER_RUNNER_H

#include "run/runner/ledger.h"
#include "run/runner/pool.h"
#include "run/runner/progress.h"

typedef CS_VECTOR(const cs_task *) cs_task_list;

typedef struct cs_shard {
    int32_t index, count;
} cs_shard;

/* The shard's tasks, each once. Which shard has a task depends on its key alone. */
cs_task_list cs_tasks_of_shard(cs_arena *arena, const cs_plan *plan, cs_shard shard);

const char *cs_task_name(cs_arena *arena, const cs_task *task);

typedef struct cs_tally {
    int32_t total;                     /* tasks of the shard */
    int32_t to_do;                     /* of those, at the start */
    int32_t finished;                  /* of those, by this runner or another */
    int32_t statuses[CS_STATUS_COUNT]; /* of this runner's runs, and of the games it skipped */
    int32_t games;                     /* that it played */
    int32_t failed, records;           /* of its runs; a record beats the library's */
    double logging_seconds;
} cs_tally;

typedef struct cs_runner {
    cs_pool *pool;
    const cs_ledger *ledger;
    const volatile sig_atomic_t *stop; /* once not 0, the runs under way are given up */
    cs_progress *progress;
    cs_tally tally;
} cs_runner;

/* Returns when each task is done, whether by this runner or by another; or when it is stopped. */
void cs_run_tasks(cs_arena *arena, cs_runner *runner, cs_task_list tasks);

#endif
