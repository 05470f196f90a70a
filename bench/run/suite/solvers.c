/* The solvers of a section. */
#include "run/suite/members.h"

#include "internal.h"
#include "run/suite/command_line.h"
#include "run/suite/solver_files.h"
#include "store/configuration.h"

#include <inttypes.h>
#include <math.h>

/* A rule's command may name its own parameters and the options of its section alike. */
static const char *rule_at(cs_arena *arena, const cs_block *block, int32_t point) {
    cs_command_arguments values = {0};
    for (int32_t axis = 0; axis < block->grid.count; axis++) {
        CS_PUSH(arena, values,
                (cs_command_argument){block->grid.items[axis].setting->name,
                                      cs_grid_value(block->grid, point, axis)});
    }
    return cs_fill_command(arena, block->rule, values);
}

static cs_planned_solver plan_solver(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                     int32_t point) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_options *const options = cs_default_options(scratch);
    options->seed = CS_NONE;
    cs_grid_assign(scratch, block->grid, point, options);
    const bool external = block->command != NULL;
    const cs_command_arguments parameters = cs_grid_parameters(scratch, block->grid, point);
    options->rule = block->rule == NULL ? NULL : rule_at(scratch, block, point);
    const char *const command =
        external ? cs_fill_command(scratch, block->command, parameters) : options->rule;
    cs_hash content = cs_hash_start();
    const cs_solver_files files = command != NULL
                                      ? cs_hash_solver_files(arena, suite, block, command, &content)
                                      : (cs_solver_files){0};
    const cs_key program = command != NULL ? cs_hash_key(content) : (cs_key){""};
    const char *const json = external ? cs_command_json(scratch, block->command, parameters)
                                      : cs_options_json(scratch, options);
    cs_planned_solver solver = {
        .name = cs_printf(arena, "%s", cs_grid_label(scratch, block->grid, point, block->name)),
        .section = block->name,
        .algorithm = cs_printf(arena, "%s", external ? "external" : cs_algorithm_name(options)),
        .options = cs_printf(arena, "%s", json),
        .external = external,
        .runs_command = command != NULL,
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
