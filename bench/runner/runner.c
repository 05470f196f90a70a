#include "runner/runner.h"

#include "base/deadline.h"
#include "base/error.h"

#include <math.h>

enum { LOOK_AGAIN_MS = 100 };

cs_task_list cs_tasks_of_shard(cs_arena *arena, const cs_plan *plan, cs_shard shard) {
    cs_task_list tasks = {0};
    for (int32_t i = 0; i < plan->tasks.count; i++) {
        const cs_task *const task = &plan->tasks.items[i];
        if (!task->repeated &&
            cs_key_spread(task->key) % (uint64_t)shard.count == (uint64_t)shard.index) {
            CS_PUSH(arena, tasks, task);
        }
    }
    return tasks;
}

static cs_job job_of(const cs_ledger *ledger, const cs_task *task) {
    const cs_planned_instance *const instance = task->instance;
    if (instance == NULL) {
        return (cs_job){CS_JOB_GAME,
                        task->strategy,
                        task->seed,
                        .time_limit = (double)NAN,
                        .memory_limit = CS_NONE,
                        .groups = task->groups,
                        .chips = task->chips};
    }
    const bool generated = instance->family != NULL;
    return (cs_job){.kind = task->solver->external ? CS_JOB_COMMAND : CS_JOB_SOLVE,
                    .options = task->solver->options,
                    .seed = task->seed,
                    .time_limit = task->solver->time_limit,
                    .memory_limit = task->suite->memory_limit,
                    .directory = task->suite->directory,
                    .call = generated ? instance->name : NULL,
                    .file = instance->file,
                    .reading = generated ? NULL : instance->parameters,
                    .content = instance->content,
                    .wants_content =
                        instance->file != NULL &&
                        (generated || !cs_has_instance_file(ledger->database, instance->content))};
}

/* Tasks wait in a ring. One that another runner has goes to the back, in case that runner dies. */
typedef struct queue {
    const cs_task **tasks;
    int32_t size, first, count;
} queue;

static void hand_out(cs_runner *runner, queue *waiting) {
    for (int32_t left = waiting->count; left > 0 && cs_pool_idle(runner->pool) > 0; left--) {
        const cs_task *const task = waiting->tasks[waiting->first];
        waiting->first = (waiting->first + 1) % waiting->size;
        waiting->count--;
        const cs_claim claim = cs_ledger_claim(runner->ledger, task);
        if (claim == CS_CLAIM_OURS) {
            const cs_job job = job_of(runner->ledger, task);
            cs_pool_give(runner->pool, &job, task);
        } else if (claim == CS_CLAIM_TAKEN) {
            waiting->tasks[(waiting->first + waiting->count++) % waiting->size] = task;
        } else {
            runner->tally.finished++;
        }
    }
}

static void collect(cs_arena *arena, cs_runner *runner) {
    cs_job_report report;
    const cs_task *const task = cs_pool_take(arena, runner->pool, LOOK_AGAIN_MS, &report);
    /* The same signal may have reached the run, and cut it short. */
    if (task == NULL || *runner->stop) {
        runner->observe(runner->data, NULL, NULL);
        return;
    }
    if (report.fault != NULL) {
        cs_fail(arena, CS_ERROR_IO, "%s", report.fault);
    }
    const double started = cs_now();
    cs_ledger_enter(runner->ledger, task, &report);
    cs_tally *const tally = &runner->tally;
    tally->logging_seconds += cs_now() - started;
    tally->finished++;
    if (task->instance == NULL && report.outcome.status != CS_STATUS_SKIPPED) {
        tally->games++;
    } else {
        tally->statuses[report.outcome.status]++;
    }
    runner->observe(runner->data, task, &report.outcome);
}

void cs_run_tasks(cs_arena *arena, cs_runner *runner, cs_task_list tasks) {
    queue waiting = {CS_NEW(arena, const cs_task *, tasks.count), .size = tasks.count};
    for (int32_t i = 0; i < tasks.count; i++) {
        if (!cs_is_done(runner->ledger->database, &runner->ledger->resumption,
                        tasks.items[i]->key)) {
            waiting.tasks[waiting.count++] = tasks.items[i];
        }
    }
    runner->tally.to_do = waiting.count;
    while (!*runner->stop && runner->tally.finished < runner->tally.to_do) {
        hand_out(runner, &waiting);
        if (runner->tally.finished < runner->tally.to_do) {
            cs_arena *const scratch = cs_arena_new(arena);
            collect(scratch, runner);
            cs_arena_free(scratch);
        }
    }
}
