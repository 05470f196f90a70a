#include "base/error.h"
#include "base/number.h"
#include "cli/command.h"
#include "io/io.h"

static void run(cs_arena *arena, const cs_invocation *call) {
    const cs_instance *const instance = cs_read_instance(arena, call->operands[0], call->options);
    const cs_text text = cs_load_text(arena, call->operands[1]);
    const cs_solution *const solution = cs_parse_solution(arena, text, instance);
    cs_error verdict;
    if (cs_verify(instance, solution, &verdict) != CS_OK) {
        cs_fail_at(arena, verdict.code, text.file, 0, "%s", verdict.cause);
    }
    printf("valid, cost %s\n", cs_format_number(solution->cost).text);
}

const cs_command cs_verify_command = {
    .name = "verify",
    .operands = "FILE SOLUTION",
    .fewest_operands = 2,
    .most_operands = 2,
    .summary = "check a solution against its instance",
    .description = "Checks that SOLUTION, in the format of PACE 2018, is a tree of the instance in "
                   "FILE that holds the root, meets every requirement and costs what it says. "
                   "Otherwise it gives the reason and exits with status 1.",
    .options = {cs_read_settings},
    .run = run,
};
