/* The solvers of a section. */
#include "suite/members.h"

#include "base/error.h"
#include "base/number.h"
#include "store/configuration.h"
#include "suite/command_line.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

static void hash_file(cs_hash *hash, const char *path) {
    struct stat status;
    FILE *const stream =
        stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
    if (stream == NULL) {
        return;
    }
    char block[BUFSIZ];
    while (!feof(stream) && !ferror(stream)) {
        cs_hash_bytes(hash, block, fread(block, 1, sizeof block, stream));
    }
    fclose(stream);
}

/* A rebuilt solver is another solver. What counts is the program if the command gives its path, and
 * otherwise the first argument, as in "python3 rival.py". Other files may be the solver's output.
 */
static cs_key program_hash(cs_arena *arena, const cs_suite *suite, const char *command,
                           cs_command_arguments parameters) {
    cs_hash hash = cs_hash_start();
    const cs_words words = cs_split_command(arena, command);
    const int32_t program =
        strchr(cs_fill_placeholders(arena, words.items[0], parameters), '/') != NULL ? 0 : 1;
    if (program < words.count) {
        hash_file(&hash,
                  cs_suite_path(arena, suite,
                                cs_fill_placeholders(arena, words.items[program], parameters)));
    }
    return cs_hash_key(hash);
}

static cs_planned_solver plan_solver(cs_arena *arena, const cs_suite *suite, const cs_block *block,
                                     int32_t point) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_options *const options = cs_default_options(scratch);
    options->seed = CS_NONE;
    cs_grid_assign(scratch, block->grid, point, options);
    const bool external = block->command != NULL;
    const cs_command_arguments parameters = cs_grid_parameters(scratch, block->grid, point);
    const cs_key program =
        external ? program_hash(scratch, suite, block->command, parameters) : (cs_key){""};
    const char *const json = external ? cs_command_json(scratch, block->command, parameters)
                                      : cs_options_json(scratch, options);
    cs_planned_solver solver = {
        .name = cs_printf(arena, "%s", cs_grid_label(scratch, block->grid, point, block->name)),
        .section = block->name,
        .algorithm = cs_printf(arena, "%s", external ? "external" : options->algorithm),
        .options = cs_printf(arena, "%s", json),
        .external = external,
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
