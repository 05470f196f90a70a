#include "cli/solving.h"
#include "internal.h"

static void run(cs_arena *arena, const cs_invocation *call) {
    const cs_solution *const solution =
        cs_read_verified_solution(arena, call->operands[1], cs_read_operand(arena, call));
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
    .options = {cs_quiet_settings, cs_read_settings},
    .run = run,
};
