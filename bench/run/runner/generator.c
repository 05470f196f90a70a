#include "run/runner/generator.h"

#include "internal.h"
#include "run/runner/steps.h"
#include "run/suite/command_line.h"
#include "store/configuration.h"

#include <inttypes.h>

enum { OUTPUT_BYTES = 1 << 30 };

typedef struct reading {
    cs_arena *arena;
    cs_buffer output;
    cs_instance_record record;
} reading;

static void read_output(cs_arena *arena, void *data) {
    reading *const job = data;
    const cs_instance *const instance = cs_parse_instance(
        arena, cs_decode_text(arena, "output", job->output.items, job->output.size), NULL);
    job->record = cs_describe_instance(arena, instance);
    cs_pack_instance(job->arena, instance, &job->record);
}

cs_job_report cs_run_generator(cs_arena *arena, const cs_supervisor *supervisor,
                               const cs_job *job) {
    const cs_program generator = {
        .directory = job->directory,
        .input = "/dev/null",
        .arguments = cs_command_words(arena, cs_command_from_json(arena, job->options),
                                      cs_parameters_from_json(arena, job->options))};
    const cs_ending ending =
        cs_supervise(arena, supervisor,
                     &(cs_process){cs_execute, &generator, job->time_limit, .prepares = false,
                                   job->memory_limit, OUTPUT_BYTES});
    if (ending.excess == CS_EXCESS_OUTPUT) {
        return (cs_job_report){.fault = "the command printed over 1 GiB"};
    }
    if (ending.excess != CS_EXCESS_NONE || ending.status != 0) {
        return (cs_job_report){.fault =
                                   cs_outcome_of_ending(arena, job, &ending, "the command").reason};
    }
    reading printed = {arena, .output = ending.output};
    cs_error error;
    if (cs_try(arena, read_output, &printed, &error) != CS_OK) {
        const char *const line =
            error.line > 0 ? cs_printf(arena, "line %" PRId64 " of ", error.line) : "";
        return (cs_job_report){
            .fault = cs_printf(arena, "%sthe command's output: %s", line, error.cause)};
    }
    return (cs_job_report){.has_instance = true, .instance = printed.record};
}
