#include "run/planner/own_family.h"

#include "internal.h"
#include "run/runner/pool.h"
#include "run/runner/process.h"
#include "run/suite/command_line.h"
#include "run/suite/members.h"

#include <inttypes.h>
#include <string.h>

static const char *name_of(cs_arena *arena, const char *name, cs_command_arguments parameters) {
    for (int32_t i = 0; i < parameters.count; i++) {
        name =
            cs_printf(arena, "%s %s=%s", name, parameters.items[i].name, parameters.items[i].value);
    }
    return name;
}

static cs_instance_record generate(cs_arena *arena, const cs_suite *suite,
                                   const cs_planned_instance *instance) {
    const cs_job_report report =
        cs_do_job(arena, &(cs_job){.kind = CS_JOB_GENERATE,
                                   .options = instance->parameters,
                                   .time_limit = suite->time_limit + CS_PREPARING_SECONDS,
                                   .memory_limit = suite->memory_limit,
                                   .directory = suite->directory});
    if (!report.has_instance) {
        cs_fail(arena, CS_ERROR_INPUT, "%s: %s", instance->name,
                report.fault != NULL ? report.fault : report.outcome.reason);
    }
    return report.instance;
}

cs_planned_instance cs_plan_output(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                   int32_t point, const char *seed, int32_t repetition) {
    const bool is_first =
        point == 0 && repetition == 1 && (seed == NULL || seed == block->seeds.items[0]);
    cs_arena *const scratch = cs_arena_new(arena);
    cs_command_arguments parameters = cs_grid_parameters(scratch, block->grid, point);
    if (cs_has_placeholder(block->command, "seed")) {
        const int64_t derived =
            cs_derive_seed(suite, name_of(scratch, block->own_family, parameters), repetition);
        seed = seed != NULL ? seed : cs_printf(scratch, "%" PRId64, derived);
        CS_PUSH(scratch, parameters, (cs_command_argument){"seed", seed});
    }
    cs_planned_instance instance = {
        .name = cs_printf(arena, "%s", name_of(scratch, block->own_family, parameters)),
        .family = block->own_family,
        .parameters = cs_printf(arena, "%s", cs_command_json(scratch, block->command, parameters))};
    const cs_instance_record record = generate(scratch, suite, &instance);
    /* Otherwise the suite could never resume, and its shards would differ. */
    if (is_first && strcmp(generate(scratch, suite, &instance).hash.text, record.hash.text) != 0) {
        cs_fail(arena, CS_ERROR_INPUT,
                "%s: the command printed another instance when it ran again; let it take all its "
                "randomness from {seed}",
                instance.name);
    }
    instance.content = instance.identity = record.hash;
    instance.packed = CS_COPY(arena, char, record.stp_gzip, (int64_t)record.stp_gzip_size);
    instance.packed_size = record.stp_gzip_size;
    cs_arena_free(scratch);
    return instance;
}
