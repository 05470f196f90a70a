#include "cli/help.h"

#include "cli/arguments.h"
#include "cli/manual.h"
#include "internal.h"

typedef enum help_format { HELP_TEXT, HELP_MAN, HELP_BASH } help_format;

typedef struct help_flags {
    help_format format;
} help_flags;

static const cs_setting flag_table[] = {
    {"format", "text|man|bash", CS_SETTING_CHOICE, offsetof(help_flags, format), "text", 0, 0,
     "print text, the man page, or the script for completion in bash"},
    {0},
};

static void describe_command(cs_arena *arena, const cs_invocation *call) {
    const cs_command *const command = cs_find_command(arena, call->operands[0]);
    const char *const words[] = {"--help", call->operand_count > 1 ? call->operands[1] : NULL,
                                 NULL};
    cs_invocation asked = {0};
    cs_parse_arguments(arena, command, words, &asked);
    cs_print_help(arena, command, &asked);
}

static void run(cs_arena *arena, const cs_invocation *call) {
    const help_flags *const flags = call->flags;
    if (call->operand_count > 0 && flags->format != HELP_TEXT) {
        cs_fail(arena, CS_ERROR_USAGE, "the man page and completion cover every command at once");
    }
    if (call->operand_count > 0) {
        describe_command(arena, call);
    } else if (flags->format == HELP_MAN) {
        cs_print_man_page(arena);
    } else if (flags->format == HELP_BASH) {
        cs_print_bash_completion(arena);
    } else {
        cs_print_overview(stdout);
    }
}

const cs_command cs_help_command = {
    .name = "help",
    .operands = "[COMMAND [FAMILY]]",
    .most_operands = 2,
    .summary = "describe the program or one command",
    .description = "Lists the commands, or describes one of them as its --help does.",
    .flags = flag_table,
    .flags_size = sizeof(help_flags),
    .run = run,
};
