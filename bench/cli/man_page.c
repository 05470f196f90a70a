#include "cli/arguments.h"
#include "cli/help.h"
#include "cli/manual.h"
#include "generators.h"
#include "internal.h"

/* As roff, followed by a line break. A line of the text stays a line. */
static void print_text(const char *text) {
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '.' && (at == text || at[-1] == '\n')) {
            fputs("\\&.", stdout);
        } else if (*at == '\n') {
            fputs(at > text && at[-1] == '\n' ? ".sp\n" : "\n.br\n", stdout);
        } else if (*at == '\\') {
            fputs("\\e", stdout);
        } else if (*at == '-') {
            fputs("\\-", stdout);
        } else if (*at == '\'') {
            fputs("\\(aq", stdout);
        } else {
            putchar(*at);
        }
    }
    putchar('\n');
}

static void print_item(const char *term, const char *text) {
    fputs(".TP\n.B\n", stdout);
    print_text(term);
    print_text(text);
}

static void print_command(cs_arena *arena, const cs_command *command) {
    puts(".SS");
    print_text(cs_command_synopsis(arena, command));
    print_text(command->description);
    const cs_setting_list settings = cs_command_settings(arena, command);
    for (int32_t i = 0; i < settings.count; i++) {
        print_item(cs_option_synopsis(arena, settings.items[i]),
                   cs_setting_help(arena, settings.items[i]));
    }
}

static void print_family(cs_arena *arena, const cs_family *family) {
    puts(".SS");
    print_text(family->name);
    print_text(family->summary);
    for (const cs_setting *row = family->parameters; row->name != NULL; row++) {
        print_item(cs_parameter_synopsis(arena, row), cs_setting_help(arena, row));
    }
}

void cs_print_man_page(cs_arena *arena) {
    puts(".TH COVSTEINER 1 \"\" \"covsteiner " CS_VERSION "\" \"User Commands\"\n"
         ".nh\n.ad l\n"
         ".SH NAME\n"
         "covsteiner \\- solver and benchmark harness for the Covering Steiner problem\n"
         ".SH SYNOPSIS\n"
         ".B covsteiner\n"
         "COMMAND [ARGUMENT ...] [OPTION ...]\n"
         ".SH DESCRIPTION");
    print_text(cs_program_summary);
    puts(".PP");
    print_text(cs_program_conventions);
    puts(".SH COMMANDS");
    for (const cs_command *const *command = cs_commands; *command != NULL; command++) {
        print_command(arena, *command);
    }
    puts(".SH ALGORITHMS");
    for (const cs_algorithm *algorithm = cs_algorithms; algorithm->name != NULL; algorithm++) {
        print_item(algorithm->name, algorithm->summary);
    }
    puts(".SH FAMILIES");
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        print_family(arena, *family);
    }
    puts(".SH SEE ALSO\n"
         "Under the installation prefix, share/doc/covsteiner holds the manual and examples, and\n"
         "share/covsteiner/suites the bundled suites.\n"
         ".PP\n"
         "A. Gupta and A. Srinivasan, An Improved Approximation Ratio for the Covering Steiner\n"
         "Problem, Theory of Computing 2 (2006), 53\\(en64.");
}
