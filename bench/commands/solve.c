#include "algorithms/algorithm.h"
#include "base/deadline.h"
#include "base/error.h"
#include "base/number.h"
#include "cli/help.h"
#include "cli/result_json.h"
#include "io/io.h"
#include "system/output_file.h"
#include "system/signals.h"

typedef struct solve_flags {
    const char *output;
    bool json;
} solve_flags;

static const cs_setting flag_table[] = {
    {"output", "SOLUTION", CS_SETTING_TEXT, offsetof(solve_flags, output), NULL, 0, 0,
     "write the solution to this file"},
    {"json", NULL, CS_SETTING_FLAG, offsetof(solve_flags, json), NULL, 0, 0,
     "print one JSON object with the tree, its bound and its iterations"},
    {0},
};

static void run(cs_arena *arena, const cs_invocation *call) {
    const solve_flags *const flags = call->flags;
    call->options->algorithm = cs_find_algorithm(arena, call->options->algorithm)->name;
    cs_output *const output = cs_output_open(arena, flags->output != NULL ? flags->output : "-");
    const cs_instance *const instance = cs_read_instance(arena, call->operands[0], call->options);
    const cs_control control = {.stop = cs_stop_on_signals(),
                                .seconds_spent = cs_now() - call->started};
    cs_result *result = NULL;
    cs_error error;
    if (cs_solve(instance, call->options, &control, &result, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_arena_move(cs_arena_of(result), arena);
    if ((flags->output != NULL || !flags->json) &&
        cs_solution_write(instance, &result->solution, output->stream, &error) != CS_OK) {
        cs_raise(arena, &error);
    }
    cs_output_commit(arena, output);
    if (flags->json) {
        cs_print_json(arena, cs_result_json(instance, call->options, result));
    }
}

static void list_algorithms(cs_arena *arena, const cs_invocation *call) {
    (void)arena, (void)call;
    puts("\nAlgorithms:");
    for (const cs_algorithm *algorithm = cs_algorithms; algorithm->name != NULL; algorithm++) {
        cs_print_help_row(algorithm->name, algorithm->summary);
    }
}

const cs_command cs_solve_command = {
    .name = "solve",
    .operands = "FILE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "find a cheap tree that meets every requirement",
    .description = "Solves the instance in FILE, checks the tree against the input and prints it "
                   "in the format of PACE 2018. A summary goes to standard error. At the time "
                   "limit, or on SIGINT or SIGTERM, it prints the best tree so far.",
    .flags = flag_table,
    .flags_size = sizeof(solve_flags),
    .options = {cs_read_settings, cs_bound_settings, cs_solve_settings},
    .run = run,
    .more_help = list_algorithms,
};
