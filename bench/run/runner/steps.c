/* The child sends two reports: one when it has the instance, which a crash then cannot take with
 * it, and one at the end. */
#include "run/runner/steps.h"

#include "generators.h"
#include "internal.h"
#include "store/configuration.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

typedef struct stepping {
    const cs_step *step;
    int output;
    cs_error error;
} stepping;

static const cs_instance *load_instance(cs_arena *arena, const cs_job *job) {
    if (job->instance != NULL) {
        return job->instance;
    }
    if (job->packed != NULL) {
        return cs_parse_instance(
            arena, cs_decode_text(arena, "output", job->packed, job->packed_size), NULL);
    }
    if (job->directory != NULL && chdir(job->directory) != 0) {
        cs_fail_at(arena, CS_ERROR_IO, job->directory, 0, "%s", strerror(errno));
    }
    if (job->file != NULL) {
        const cs_instance *const instance = cs_read_instance(
            arena, job->file,
            job->reading == NULL ? NULL : cs_options_from_json(arena, job->reading));
        if (strcmp(cs_instance_hash(instance).text, job->content.text) != 0) {
            cs_fail_at(arena, CS_ERROR_INPUT, job->file, 0, "it changed while the suite ran");
        }
        if (job->call == NULL) {
            return instance;
        }
        cs_arena_free(cs_arena_of(instance));
    }
    return cs_regenerate(arena, job->call);
}

static void announce(cs_arena *arena, const stepping *state, const cs_instance *instance) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_job_report report = {.has_instance = true,
                            .instance = cs_describe_instance(scratch, instance)};
    if (state->step->job->wants_content) {
        cs_pack_instance(scratch, instance, &report.instance);
    }
    cs_send_report(scratch, state->output, report);
    cs_arena_free(scratch);
}

static void take_step(cs_arena *arena, void *data) {
    const stepping *const state = data;
    const cs_instance *instance = NULL;
    if (state->step->job->kind != CS_JOB_GAME) {
        instance = load_instance(arena, state->step->job);
        announce(arena, state, instance);
    }
    cs_job_report report = {.outcome = cs_failed_outcome(CS_STATUS_FEASIBLE, NULL)};
    state->step->body(arena, state->step, instance, &report);
    cs_send_report(arena, state->output, report);
    _exit(0); /* sooner than freeing it all */
}

static void report_failure(cs_arena *arena, void *data) {
    const stepping *const state = data;
    const cs_error *const error = &state->error;
    cs_job_report report = {.outcome = cs_outcome_of_error(arena, error)};
    if (error->code == CS_ERROR_IO || error->code == CS_ERROR_INPUT) {
        report.fault = cs_printf(arena, "%s%s%s", error->file, error->file[0] == '\0' ? "" : ": ",
                                 error->cause);
    }
    cs_send_report(arena, state->output, report);
}

static void in_child(int output, const void *step) {
    stepping state = {.step = step, .output = output};
    cs_try(NULL, take_step, &state, &state.error);
    cs_try(NULL, report_failure, &state, NULL);
}

cs_outcome cs_outcome_of_ending(cs_arena *arena, const cs_job *job, const cs_ending *ending,
                                const char *who) {
    cs_outcome outcome = cs_failed_outcome(CS_STATUS_CRASHED, NULL);
    switch (ending->excess) {
    case CS_EXCESS_TIME:
        outcome = cs_failed_outcome(
            CS_STATUS_TIMEOUT,
            cs_printf(arena, "%s had no answer at the limit of %g s%s", who, job->time_limit,
                      ending->killed ? ", and did not end on SIGTERM" : ""));
        break;
    case CS_EXCESS_MEMORY:
        outcome =
            cs_failed_outcome(CS_STATUS_MEMOUT, cs_printf(arena, "%s passed the limit of %g MiB",
                                                          who, (double)job->memory_limit / 0x1p20));
        break;
    case CS_EXCESS_OUTPUT:
        outcome = cs_failed_outcome(
            CS_STATUS_INVALID, cs_printf(arena, "%s printed far more than a solution takes", who));
        break;
    case CS_EXCESS_NONE:
        outcome.reason =
            cs_printf(arena, "%s %s%s%s", who, cs_describe_status(arena, ending->status),
                      ending->last_error[0] == '\0' ? "" : ": ", ending->last_error);
        break;
    }
    outcome.seconds = ending->seconds;
    outcome.peak_memory = ending->peak_memory;
    return outcome;
}

cs_job_report cs_do_step(cs_arena *arena, const cs_supervisor *supervisor, const cs_step *step) {
    const cs_job *const job = step->job;
    cs_ending ending = cs_supervise(arena, supervisor,
                                    &(cs_process){in_child, step, job->time_limit, .prepares = true,
                                                  job->memory_limit, SIZE_MAX});
    cs_job_report first = {0};
    bool answered = cs_take_report(&ending.output, &first);
    cs_job_report report = first;
    if (first.has_instance) {
        answered = cs_take_report(&ending.output, &report);
    }
    if (!answered || ending.excess == CS_EXCESS_MEMORY) {
        const char *const who = first.has_instance         ? "the solver"
                                : job->kind == CS_JOB_GAME ? "the game"
                                                           : "making the instance";
        report = (cs_job_report){.outcome = cs_outcome_of_ending(arena, job, &ending, who)};
    }
    if (report.signalled && ending.excess == CS_EXCESS_NONE) {
        report = (cs_job_report){
            .outcome = cs_failed_outcome(CS_STATUS_CRASHED, "another program stopped the solver")};
    }
    if (report.outcome.status == CS_STATUS_SKIPPED && !first.has_instance &&
        job->kind != CS_JOB_GAME) {
        report.outcome.status = CS_STATUS_CRASHED; /* the generator refused, not the solver */
    }
    report.has_instance = first.has_instance;
    report.instance = first.instance;
    report.outcome.peak_memory = ending.peak_memory;
    if (report.outcome.solution == NULL) {
        report.outcome.seconds = ending.seconds;
    }
    return report;
}
