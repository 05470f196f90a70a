#include "cli/help.h"

#include "cli/arguments.h"

#include <string.h>

enum { PAGE_WIDTH = 80, COMMAND_COLUMN = 12, OPTION_COLUMN = 26 };

const char cs_program_summary[] =
    "Solves and benchmarks the Covering Steiner problem: find a cheap tree that holds a required "
    "number of vertices from each group.";

const char cs_program_conventions[] =
    "Results go to standard output, progress and errors to standard error. A file named - is "
    "standard input. The exit status is 0 when done, 1 for a failure or a rejected solution, 2 for "
    "bad usage or input, and 3 for an infeasible instance.";

/* Breaks lines between words; the cursor is in column `margin` already. The text's own line breaks
 * and indentation stay. */
static void print_wrapped(FILE *stream, const char *text, int margin) {
    int column = margin;
    while (*text != '\0') {
        const int spaces = (int)strspn(text, " ");
        const int length = spaces + (int)strcspn(text + spaces, " \n");
        if (*text == '\n' || (column > margin && column + length > PAGE_WIDTH)) {
            fprintf(stream, "\n%*s", margin, "");
            column = margin;
            text += *text == '\n' ? 1 : spaces;
        } else {
            fprintf(stream, "%.*s", length, text);
            column += length;
            text += length;
        }
    }
    fputc('\n', stream);
}

static void print_row(FILE *stream, const char *term, const char *text, int column) {
    const int room = column - 2 - (int)strlen(term);
    if (room >= 2) {
        fprintf(stream, "  %s%*s", term, room, "");
    } else {
        fprintf(stream, "  %s\n%*s", term, column, "");
    }
    print_wrapped(stream, text, column);
}

void cs_print_help_row(const char *term, const char *text) {
    print_row(stdout, term, text, OPTION_COLUMN);
}

void cs_print_overview(FILE *stream) {
    fputs("Usage: covsteiner COMMAND [ARGUMENT ...] [OPTION ...]\n\n", stream);
    print_wrapped(stream, cs_program_summary, 0);
    fputs("\nCommands:\n", stream);
    for (const cs_command *const *command = cs_commands; *command != NULL; command++) {
        print_row(stream, (*command)->name, (*command)->summary, COMMAND_COLUMN);
    }
    fputc('\n', stream);
    print_wrapped(stream, cs_program_conventions, 0);
    fputs("\n'covsteiner COMMAND --help' describes a command; --version gives the version.\n",
          stream);
}

const char *cs_command_synopsis(cs_arena *arena, const cs_command *command) {
    return cs_printf(arena, "covsteiner %s%s%s [OPTION ...]", command->name,
                     command->operands[0] != '\0' ? " " : "", command->operands);
}

const char *cs_parameter_synopsis(cs_arena *arena, const cs_setting *setting) {
    return cs_printf(arena, "%s=%s", setting->name,
                     setting->argument != NULL ? setting->argument : "true|false");
}

const char *cs_option_synopsis(cs_arena *arena, const cs_setting *setting) {
    if (setting->kind == CS_SETTING_SET) {
        return cs_printf(arena, "--%s NAME,...", setting->name);
    }
    return setting->argument == NULL
               ? cs_printf(arena, "--%s", setting->name)
               : cs_printf(arena, "--%s %s", setting->name, setting->argument);
}

const char *cs_setting_help(cs_arena *arena, const cs_setting *setting) {
    if (setting->kind == CS_SETTING_SET) {
        return cs_printf(arena, "%s: %s", setting->help, cs_setting_words(arena, setting, ", "));
    }
    return setting->initial == NULL
               ? setting->help
               : cs_printf(arena, "%s (default: %s)", setting->help, setting->initial);
}

void cs_print_help(cs_arena *arena, const cs_command *command, const cs_invocation *call) {
    printf("Usage: %s\n\n", cs_command_synopsis(arena, command));
    print_wrapped(stdout, command->description, 0);
    puts("\nOptions:");
    const cs_setting_list settings = cs_command_settings(arena, command);
    for (int32_t i = 0; i < settings.count; i++) {
        cs_print_help_row(cs_option_synopsis(arena, settings.items[i]),
                          cs_setting_help(arena, settings.items[i]));
    }
    cs_print_help_row("--help", "print this help");
    if (command->more_help != NULL) {
        command->more_help(arena, call);
    }
}
