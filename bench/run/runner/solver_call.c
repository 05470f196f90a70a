#include "run/runner/solver_call.h"

#include "internal.h"
#include "run/suite/command_line.h"
#include "util/output_file.h"
#include "util/subprocess.h"
#include "util/text.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *cs_solver_input_path(cs_arena *arena) {
    const char *const chosen = getenv("TMPDIR");
    const char *const parent = chosen == NULL || chosen[0] == '\0' ? "/tmp" : chosen;
    char absolute[PATH_MAX];
    if (realpath(parent, absolute) == NULL) {
        cs_fail(arena, CS_ERROR_IO, "cannot make a folder in %s: %s", parent, strerror(errno));
    }
    return cs_printf(arena, "%s/instance.stp", cs_temporary_folder(arena, absolute, "covsteiner"));
}

void cs_write_solver_input(cs_arena *arena, const cs_instance *instance, const char *path) {
    const cs_instance plain = cs_plain_instance(instance);
    const cs_text text = cs_instance_text(arena, &plain);
    FILE *const stream = fopen(path, "we");
    const bool written = stream != NULL && fwrite(text.bytes, 1, text.size, stream) == text.size;
    if (stream == NULL || fclose(stream) != 0 || !written) {
        cs_fail_at(arena, CS_ERROR_IO, path, 0, "cannot write it: %s", strerror(errno));
    }
}

char *const *cs_solver_arguments(cs_arena *arena, const char *command,
                                 cs_command_arguments parameters, const char *path, int64_t seed,
                                 double time_limit) {
    const cs_number_text limit = cs_format_number(fmax(time_limit, 0));
    CS_PUSH(arena, parameters, (cs_command_argument){"instance", path});
    CS_PUSH(arena, parameters, (cs_command_argument){"seed", cs_printf(arena, "%" PRId64, seed)});
    CS_PUSH(arena, parameters, (cs_command_argument){"time_limit", limit.text});
    return cs_command_words(arena, command, parameters);
}

typedef struct answer {
    cs_arena *arena;
    const cs_instance *instance;
    const void *output;
    size_t size;
    const cs_solution *solution;
} answer;

static void parse_answer(cs_arena *arena, void *data) {
    answer *const given = data;
    const cs_instance plain = cs_plain_instance(given->instance);
    const cs_text text = cs_decode_text(arena, "output", given->output, given->size);
    given->solution = cs_parse_solution(given->arena, text, &plain);
}

const cs_solution *cs_checked_answer(cs_arena *arena, const cs_instance *instance,
                                     const void *output, size_t size) {
    answer given = {arena, instance, output, size, NULL};
    cs_error error;
    if (cs_try(arena, parse_answer, &given, &error) == CS_OK &&
        cs_verify(instance, given.solution, &error) == CS_OK) {
        return given.solution;
    }
    if (error.code == CS_ERROR_MEMORY) {
        cs_raise(arena, &error);
    }
    if (error.line > 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "line %" PRId64 " of the output: %s", error.line,
                error.cause);
    }
    cs_fail(arena, CS_ERROR_REJECTED, "%s", error.cause);
}

double cs_call_solver(cs_arena *arena, const cs_direct_call *call, const cs_instance *instance,
                      int64_t seed) {
    cs_write_solver_input(arena, instance, call->path);
    const cs_subprocess solver = {
        .arguments = (const char *const *)cs_solver_arguments(
            arena, call->command, (cs_command_arguments){0}, call->path, seed, call->time_limit),
        .input = cs_instance_text(arena, instance).bytes,
        .package = "it, or give its path",
        .time_limit = call->time_limit};
    const cs_subprocess_result result = cs_run_subprocess(arena, &solver);
    if (result.timed_out) {
        cs_fail(arena, CS_ERROR_TIMEOUT, "the solver had no answer after %g s; see --rule-timeout",
                call->time_limit);
    }
    if (result.status != 0) {
        cs_fail(arena, CS_ERROR_REJECTED, "the solver ended with status %d%s%s", result.status,
                result.errors[0] == '\0' ? "" : ": ", cs_last_line(result.errors));
    }
    return cs_checked_answer(arena, instance, result.output, result.output_size)->cost;
}
