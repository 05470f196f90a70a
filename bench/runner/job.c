#include "runner/job.h"

#include "base/error.h"
#include "runner/external.h"
#include "runner/steps.h"
#include "store/configuration.h"
#include "system/signals.h"

/* The job's time limit comes as SIGTERM. As an option it would change what the algorithm does:
 * polishing would use it all, and no longer be reproducible. */
static void solve(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                  cs_job_report *report) {
    cs_options *const options = cs_options_from_json(arena, step->job->options);
    options->seed = step->job->seed;
    cs_control control = {.stop = cs_stop_on_signals()};
    const cs_log *const log = cs_log_attach(arena, &control);
    cs_result *result = NULL;
    cs_error error;
    report->outcome = cs_solve(instance, options, &control, &result, &error) == CS_OK
                          ? cs_outcome_of_result(arena, instance, result)
                          : cs_outcome_of_error(arena, &error);
    if (log->incomplete) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the log");
    }
    report->log = *log;
}

static void play(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                 cs_job_report *report) {
    (void)instance;
    const cs_job *const job = step->job;
    cs_chip_game *game = NULL;
    cs_error error;
    if (cs_chip_play(job->groups, job->chips, job->options, (uint64_t)job->seed, &game, &error) !=
        CS_OK) {
        cs_raise(arena, &error);
    }
    report->game = *game;
}

typedef struct doing {
    cs_arena *arena;
    const cs_job *job;
    cs_job_report report;
} doing;

static void do_job(cs_arena *arena, void *data) {
    doing *const state = data;
    const cs_job *const job = state->job;
    const cs_supervisor *const supervisor = cs_supervisor_new(arena);
    state->report =
        job->kind == CS_JOB_COMMAND
            ? cs_run_external(arena, supervisor, job)
            : cs_do_step(arena, supervisor,
                         &(cs_step){job, job->kind == CS_JOB_GAME ? play : solve, NULL});
    state->report = cs_copy_report(state->arena, state->report);
}

cs_job_report cs_do_job(cs_arena *arena, const cs_job *job) {
    doing state = {arena, .job = job};
    cs_error error;
    if (cs_try(arena, do_job, &state, &error) != CS_OK) {
        return (cs_job_report){.fault = cs_printf(arena, "%s", error.cause)};
    }
    return state.report;
}
