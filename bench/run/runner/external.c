/* Three processes, one after another: the first writes the instance to a file, the second is the
 * command, and the third checks its answer. So the command's time and memory are its own alone. */
#include "run/runner/external.h"

#include "base/error.h"
#include "base/number.h"
#include "io/io.h"
#include "model/components.h"
#include "run/runner/steps.h"
#include "run/suite/command_line.h"
#include "store/configuration.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Room for comments, and for a solution with every vertex. */
enum { OUTPUT_BYTES = 16 << 20, OUTPUT_BYTES_PER_VERTEX = 32 };
enum { CANNOT_RUN_STATUS = 127, OPEN_FOLDERS = 16 };

typedef struct command {
    const char *directory, *instance_file;
    CS_VECTOR(char *) arguments;
} command;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status, (void)kind, (void)place;
    remove(path);
    return 0;
}

/* With whatever the solver left beside its input. */
static void remove_folder(void *path) {
    nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
}

static const char *temporary_file(cs_arena *arena) {
    const char *const chosen = getenv("TMPDIR");
    const char *const parent = chosen == NULL || chosen[0] == '\0' ? "/tmp" : chosen;
    char absolute[PATH_MAX];
    char *const folder = realpath(parent, absolute) == NULL
                             ? NULL
                             : cs_printf(arena, "%s/covsteiner-XXXXXX", absolute);
    if (folder == NULL || mkdtemp(folder) == NULL) {
        cs_fail(arena, CS_ERROR_IO, "cannot make a folder in %s: %s", parent, strerror(errno));
    }
    cs_defer(arena, remove_folder, folder);
    return cs_printf(arena, "%s/instance.stp", folder);
}

/* No solution could show that an instance is infeasible, so that is found out here. */
static void write_instance(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                           cs_job_report *report) {
    (void)report;
    cs_arena *const scratch = cs_arena_new(arena);
    cs_feasible_components(scratch, instance);
    cs_arena_free(scratch);
    const char *const path = step->data;
    const cs_instance plain = cs_plain_instance(instance);
    const cs_text text = cs_instance_text(arena, &plain);
    FILE *const stream = fopen(path, "we");
    const bool written = stream != NULL && fwrite(text.bytes, 1, text.size, stream) == text.size;
    if (stream == NULL || fclose(stream) != 0 || !written) {
        cs_fail_at(arena, CS_ERROR_IO, path, 0, "cannot write it: %s", strerror(errno));
    }
}

static command command_of(cs_arena *arena, const cs_job *job, const char *instance_file) {
    cs_command_arguments values = cs_parameters_from_json(arena, job->options);
    const cs_number_text limit = cs_format_number(fmax(job->time_limit, 0));
    CS_PUSH(arena, values, (cs_command_argument){"instance", instance_file});
    CS_PUSH(arena, values, (cs_command_argument){"seed", cs_printf(arena, "%" PRId64, job->seed)});
    CS_PUSH(arena, values, (cs_command_argument){"time_limit", limit.text});
    const cs_words words = cs_split_command(arena, cs_command_from_json(arena, job->options));
    command result = {job->directory, .instance_file = instance_file};
    for (int32_t i = 0; i < words.count; i++) {
        CS_PUSH(arena, result.arguments, cs_fill_placeholders(arena, words.items[i], values));
    }
    CS_PUSH(arena, result.arguments, NULL);
    return result;
}

static void execute(int output, const void *data) {
    const command *const solver = data;
    const int input = open(solver->instance_file, O_RDONLY | O_CLOEXEC);
    if (input >= 0 && dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        (solver->directory == NULL || chdir(solver->directory) == 0)) {
        execvp(solver->arguments.items[0], solver->arguments.items);
    }
    dprintf(STDERR_FILENO, "cannot run %s: %s\n", solver->arguments.items[0], strerror(errno));
    _exit(CANNOT_RUN_STATUS);
}

typedef struct answer {
    cs_arena *arena;
    const cs_instance *instance;
    cs_bytes output;
    const cs_solution *solution;
} answer;

static void parse_answer(cs_arena *arena, void *data) {
    answer *const given = data;
    const cs_instance plain = cs_plain_instance(given->instance);
    const cs_text text = cs_decode_text(arena, "output", given->output.items, given->output.size);
    given->solution = cs_parse_solution(given->arena, text, &plain);
}

static void check_answer(cs_arena *arena, const cs_step *step, const cs_instance *instance,
                         cs_job_report *report) {
    answer given = {arena, instance, .output = *(const cs_bytes *)step->data};
    cs_error error;
    if (cs_try(arena, parse_answer, &given, &error) == CS_OK &&
        cs_verify(instance, given.solution, &error) == CS_OK) {
        report->outcome = cs_outcome_of_solution(arena, instance, given.solution);
    } else if (error.code == CS_ERROR_MEMORY) {
        cs_raise(arena, &error);
    } else if (error.line > 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "line %" PRId64 " of the output: %s", error.line,
                error.cause);
    } else {
        cs_fail(arena, CS_ERROR_REJECTED, "%s", error.cause);
    }
}

/* As in PACE, a solver may answer SIGTERM with its best tree, and need not then exit with 0. */
static void judge(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *ours,
                  const cs_ending *ending, cs_job_report *report) {
    const bool stopped = ending->excess == CS_EXCESS_TIME && !ending->killed;
    const bool finished = ending->excess == CS_EXCESS_NONE && ending->status == 0;
    if (!finished && !(stopped && ending->output.size > 0)) {
        return;
    }
    const cs_job_report checked =
        cs_do_step(arena, supervisor, &(cs_step){ours, check_answer, &ending->output});
    report->fault = checked.fault;
    if (checked.outcome.solution != NULL || ending->status == 0) {
        report->outcome = checked.outcome;
        report->outcome.stopped = stopped;
        report->outcome.seconds = ending->seconds;
        report->outcome.peak_memory = ending->peak_memory;
    }
}

cs_job_report cs_run_external(cs_arena *arena, const cs_supervisor *supervisor, const cs_job *job) {
    const char *const path = temporary_file(arena);
    /* Writing and checking are no part of the solver's time, however little it has. */
    cs_job ours = *job;
    ours.time_limit += CS_PREPARING_SECONDS;
    cs_job_report report = cs_do_step(arena, supervisor, &(cs_step){&ours, write_instance, path});
    if (report.outcome.status != CS_STATUS_FEASIBLE) {
        return report;
    }
    const command solver = command_of(arena, job, path);
    const size_t vertices = (size_t)report.instance.summary.vertex_count;
    const cs_ending ending = cs_supervise(
        arena, supervisor,
        &(cs_process){execute, &solver, job->time_limit, .prepares = false, job->memory_limit,
                      OUTPUT_BYTES + OUTPUT_BYTES_PER_VERTEX * vertices});
    report.outcome = cs_outcome_of_ending(arena, job, &ending, "the solver");
    ours.wants_content = false;
    judge(arena, supervisor, &ours, &ending, &report);
    return report;
}
