#include "run/runner/worker.h"

#include "internal.h"
#include "run/rule/rule.h"
#include "run/runner/external.h"
#include "run/runner/generator.h"
#include "run/runner/steps.h"
#include "store/configuration.h"
#include "util/platform.h"
#include "util/signals.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The job's time limit comes as SIGTERM. As an option it would change what the algorithm does:
 * polishing would use it all, and no longer be reproducible. */
static void solve(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                  cs_job_report *report) {
    cs_options *const options = cs_options_from_json(arena, step->job->options);
    options->seed = step->job->seed;
    cs_control control = {.stop = cs_stop_on_signals()};
    const cs_log *const log = cs_log_attach(arena, &control);
    const char *const directory = step->job->directory;
    if (options->rule != NULL && directory != NULL && chdir(directory) != 0) {
        cs_fail_at(arena, CS_ERROR_IO, directory, 0, "%s", strerror(errno));
    }
    cs_arena *const solving = cs_arena_new(arena);
    cs_use_rule_command(cs_rule_command_new(solving, options), instance, &control);
    cs_result *result = NULL;
    cs_error error;
    report->outcome = cs_solve(instance, options, &control, &result, &error) == CS_OK
                          ? cs_outcome_of_result(arena, instance, result)
                          : cs_outcome_of_error(arena, &error);
    cs_arena_free(solving);
    if (log->incomplete) {
        cs_fail(arena, CS_ERROR_MEMORY, "out of memory for the log");
    }
    report->log = *log;
    report->signalled = *control.stop != 0;
}

static void play(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                 cs_job_report *report) {
    (void)instance;
    const cs_job *const job = step->job;
    cs_chip_game *game = NULL;
    cs_error error;
    if (cs_chip_play_with(job->groups, job->chips, job->cover, job->share, job->options,
                          (uint64_t)job->seed, &game, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    report->game = *game;
}

typedef struct assignment {
    cs_arena *arena;
    cs_job job;
    cs_job_report report;
} assignment;

/* The report is copied out, because the job's arena must go before the runner hears of its end. */
static void do_job(cs_arena *arena, void *data) {
    assignment *const work = data;
    const cs_job *const job = &work->job;
    const cs_supervisor *const supervisor = cs_supervisor_new(arena);
    const cs_step step = {job, job->kind == CS_JOB_GAME ? play : solve, NULL};
    work->report = cs_copy_report(
        work->arena, job->kind == CS_JOB_COMMAND    ? cs_run_external(arena, supervisor, job)
                     : job->kind == CS_JOB_GENERATE ? cs_run_generator(arena, supervisor, job)
                                                    : cs_do_step(arena, supervisor, &step));
}

static void serve_one(cs_arena *arena, void *data) {
    const int socket = *(const int *)data;
    assignment work = {.arena = arena};
    cs_buffer message = cs_receive(arena, socket);
    if (!cs_take_job(&message, &work.job)) {
        _exit(EXIT_SUCCESS);
    }
    cs_error error;
    if (cs_try(arena, do_job, &work, &error) != CS_OK) {
        work.report = (cs_job_report){.fault = error.cause};
    }
    cs_send_report(arena, socket, work.report);
}

/* In a process group of its own, a worker outlives a kill of the runner's group, to clean up. A
 * session of its own would also escape the runner's `nice`, since Linux schedules by session. */
void cs_work(int socket, pid_t runner) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    cs_end_on_signals();
    setpgid(0, 0);
    if (cs_end_with_parent(runner, SIGTERM)) {
        while (cs_try(NULL, serve_one, &socket, NULL) == CS_OK) {
            cs_trim_heap(); /* what stays would count against the next run */
        }
    }
    _exit(EXIT_FAILURE);
}
