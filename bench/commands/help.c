#include "cli/help.h"
#include "cli/arguments.h"

static void run(cs_arena *arena, const cs_invocation *call) {
    if (call->operand_count == 0) {
        cs_print_overview(stdout);
        return;
    }
    const cs_command *const command = cs_find_command(arena, call->operands[0]);
    cs_invocation asked = {0};
    cs_parse_arguments(arena, command, (const char *const[]){"--help", call->operands[1], NULL},
                       &asked);
    cs_print_help(arena, command, &asked);
}

const cs_command cs_help_command = {
    .name = "help",
    .operands = "[COMMAND [FAMILY]]",
    .most_operands = 2,
    .summary = "describe the program or one command",
    .description = "Lists the commands, or describes one of them as its --help does.",
    .run = run,
};
