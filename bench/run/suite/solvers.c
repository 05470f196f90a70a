/* The solvers of a section. */
#include "run/suite/members.h"

#include "base/error.h"
#include "base/number.h"
#include "run/suite/command_line.h"
#include "run/suite/solver_files.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <math.h>

static cs_planned_solver plan_solver(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                     int32_t point) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_options *const options = cs_default_options(scratch);
    options->seed = CS_NONE;
    cs_grid_assign(scratch, block->grid, point, options);
    const bool external = block->command != NULL;
    const cs_command_arguments parameters = cs_grid_parameters(scratch, block->grid, point);
    cs_hash content = cs_hash_start();
    const cs_solver_files files = external
                                      ? cs_hash_solver_files(arena, suite, block, point, &content)
                                      : (cs_solver_files){0};
    const cs_key program = external ? cs_hash_key(content) : (cs_key){""};
    const char *const json = external ? cs_command_json(scratch, block->command, parameters)
                                      : cs_options_json(scratch, options);
    cs_planned_solver solver = {
        .name = cs_printf(arena, "%s", cs_grid_label(scratch, block->grid, point, block->name)),
        .section = block->name,
        .algorithm = cs_printf(arena, "%s", external ? "external" : options->algorithm),
        .options = cs_printf(arena, "%s", json),
        .external = external,
        .files = files,
        .seed = options->seed,
        /* An algorithm keeps its own limit by itself, and a longer one only guards against hangs.
         */
        .time_limit = external && !isnan(options->time_limit)
                          ? options->time_limit
                          : fmax(options->time_limit, suite->time_limit)};
    if (external && isnan(solver.time_limit) && cs_has_placeholder(block->command, "time_limit")) {
        cs_fail(arena, CS_ERROR_USAGE, "the command uses {time_limit}, but no time_limit is set");
    }
    const char *const limit =
        cs_printf(scratch, "%s", cs_format_number(fmax(solver.time_limit, 0)).text);
    solver.identity = CS_KEY(solver.name, solver.options, program.text, limit,
                             cs_printf(scratch, "%" PRId64, suite->memory_limit));
    cs_arena_free(scratch);
    return solver;
}

cs_planned_solvers cs_plan_solvers(cs_arena *arena, const cs_suite *suite, const cs_block *block) {
    cs_planned_solvers solvers = {0};
    for (int32_t point = 0; point < cs_grid_size(block->grid); point++) {
        CS_PUSH(arena, solvers, plan_solver(arena, suite, block, point));
    }
    return solvers;
}
