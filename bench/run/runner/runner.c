#include "run/runner/runner.h"

#include "internal.h"
#include "util/notes.h"

#include <inttypes.h>
#include <math.h>
#include <poll.h>

enum { LOOK_AGAIN_MS = 100 };

/* A batch system ends a job by signalling its processes one after another. An external solver that
 * is reached first answers as if it had finished, and any run may fail of it. So such a report is
 * held back for this long, and is dropped if the runner is stopped meanwhile. */
#define HOLD_SECONDS 0.5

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

const char *cs_task_name(cs_arena *arena, const cs_task *task) {
    if (task->instance == NULL) {
        return cs_printf(arena,
                         "chip --groups %d --chips %d --case-i-cover %g --case-i-share %g "
                         "--strategy %s --seed %" PRId64,
                         task->groups, task->chips, task->cover, task->share, task->strategy,
                         task->seed);
    }
    return cs_printf(arena, "%s on %s (seed %" PRId64 ")", task->solver->name,
                     cs_planned_name(task->instance), task->seed);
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
                        .chips = task->chips,
                        .cover = task->cover,
                        .share = task->share};
    }
    const bool generated = instance->family != NULL && instance->packed == NULL;
    return (cs_job){.kind = task->solver->external ? CS_JOB_COMMAND : CS_JOB_SOLVE,
                    .options = task->solver->options,
                    .seed = task->seed,
                    .time_limit = task->solver->time_limit,
                    .memory_limit = task->suite->memory_limit,
                    .directory = task->suite->directory,
                    .packed = instance->packed,
                    .packed_size = instance->packed_size,
                    .call = generated ? instance->name : NULL,
                    .file = instance->file,
                    .reading = generated ? NULL : instance->parameters,
                    .content = instance->content,
                    .wants_content =
                        (instance->file != NULL || instance->packed != NULL) &&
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

typedef struct pending_report {
    cs_arena *arena;
    const cs_task *task;
    cs_job_report report;
    double held_until; /* 0 if it can be stored at once */
    struct pending_report *next;
} pending_report;

/* Reports are stored in the order in which they came. */
typedef struct pending_reports {
    pending_report *first, *last;
    cs_arena *arena;
} pending_reports;

static void show_progress(const cs_runner *runner) {
    const cs_tally *const tally = &runner->tally;
    cs_progress_show(runner->progress, tally->finished, tally->to_do, tally->failed);
}

static void announce(cs_arena *arena, cs_runner *runner, const cs_task *task,
                     const cs_outcome *outcome) {
    const bool failed = cs_is_failure(outcome->status);
    if (failed ||
        (outcome->status == CS_STATUS_SKIPPED && runner->tally.statuses[CS_STATUS_SKIPPED] == 1)) {
        cs_progress_clear(runner->progress);
        cs_note("%s: %s: %s%s", cs_status_names[outcome->status], cs_task_name(arena, task),
                outcome->reason, failed ? "" : "; the table `skipped` lists all such runs");
        runner->tally.failed += failed;
    }
    const char *const record = task->instance != NULL && task->instance->entry != NULL
                                   ? cs_record_progress(arena, task->instance->entry, outcome)
                                   : NULL;
    if (record != NULL) {
        cs_progress_clear(runner->progress);
        cs_note("new record: %s: %s", cs_task_name(arena, task), record);
        runner->tally.records++;
    }
    show_progress(runner);
}

static void enter(cs_arena *arena, cs_runner *runner, const cs_task *task,
                  const cs_job_report *report) {
    const double started = cs_now();
    cs_ledger_enter(runner->ledger, task, report);
    cs_tally *const tally = &runner->tally;
    tally->logging_seconds += cs_now() - started;
    tally->finished++;
    if (task->instance == NULL && report->outcome.status != CS_STATUS_SKIPPED) {
        tally->games++;
    } else {
        tally->statuses[report->outcome.status]++;
    }
    announce(arena, runner, task, &report->outcome);
}

/* Once the runner is stopped, the reports that are held back are dropped. */
static void store_due_reports(cs_runner *runner, pending_reports *held) {
    for (pending_report *next = held->first; next != NULL; next = held->first) {
        const bool due = cs_now() >= next->held_until;
        const bool stopped = *runner->stop != 0;
        if (!due && !stopped) {
            return;
        }
        if (!stopped || next->held_until == 0) {
            enter(next->arena, runner, next->task, &next->report);
        }
        held->first = next->next;
        cs_arena_free(next->arena);
    }
}

static int milliseconds_to_wait(const pending_reports *held) {
    const double due = held->first == NULL ? HUGE_VAL : held->first->held_until - cs_now();
    return (int)fmin(LOOK_AGAIN_MS, fmax(0, ceil(1000 * due)));
}

static bool must_be_held(const cs_task *task, const cs_job_report *report) {
    return report->outcome.status == CS_STATUS_CRASHED ||
           (task->solver != NULL && task->solver->external);
}

static void collect(cs_runner *runner, pending_reports *held) {
    cs_arena *const arena = cs_arena_new(held->arena);
    pending_report *const received = CS_NEW(arena, pending_report, 1);
    received->arena = arena;
    received->task =
        cs_pool_take(arena, runner->pool, milliseconds_to_wait(held), &received->report);
    /* The same signal may have reached the run, and cut it short. */
    if (received->task == NULL || *runner->stop) {
        cs_arena_free(arena);
        show_progress(runner);
        return;
    }
    if (received->report.fault != NULL) {
        while (held->first != NULL) {
            poll(NULL, 0, milliseconds_to_wait(held));
            store_due_reports(runner, held);
        }
        cs_fail(arena, CS_ERROR_IO, "%s", received->report.fault);
    }
    received->held_until =
        must_be_held(received->task, &received->report) ? cs_now() + HOLD_SECONDS : 0;
    *(held->first == NULL ? &held->first : &held->last->next) = received;
    held->last = received;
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
    pending_reports held = {.arena = arena};
    while (!*runner->stop && runner->tally.finished < runner->tally.to_do) {
        hand_out(runner, &waiting);
        if (runner->tally.finished < runner->tally.to_do) {
            collect(runner, &held);
            store_due_reports(runner, &held);
        }
    }
    store_due_reports(runner, &held);
}
