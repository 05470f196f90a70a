/* --help, from the tables of commands and settings. */
#ifndef CS_CLI_HELP_H
#define CS_CLI_HELP_H

#include "cli/command.h"

/* Paragraphs that the overview and the man page share. */
extern const char cs_program_summary[], cs_program_conventions[];

void cs_print_overview(FILE *stream);
void cs_print_help(cs_arena *arena, const cs_command *command, const cs_invocation *call);

/* One row of a two-column list on standard output, for a command's more_help. */
void cs_print_help_row(const char *term, const char *text);

/* "covsteiner verify FILE SOLUTION [OPTION ...]" */
const char *cs_command_synopsis(cs_arena *arena, const cs_command *command);

/* "depth=N" */
const char *cs_parameter_synopsis(cs_arena *arena, const cs_setting *setting);

/* "--seed N" */
const char *cs_option_synopsis(cs_arena *arena, const cs_setting *setting);

/* Its help, and its default if it has one. */
const char *cs_setting_help(cs_arena *arena, const cs_setting *setting);

#endif
