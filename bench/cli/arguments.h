/* From the words of a command line to a command and its invocation. */
#ifndef CS_CLI_ARGUMENTS_H
#define CS_CLI_ARGUMENTS_H

#include "cli/command.h"

typedef enum cs_request { CS_REQUEST_RUN, CS_REQUEST_HELP } cs_request;

typedef CS_VECTOR(const cs_setting *) cs_setting_list;

/* Fails with CS_ERROR_USAGE, naming the nearest command. */
const cs_command *cs_find_command(cs_arena *arena, const char *name);

/* Every option that the command takes: its own, then the solver's. */
cs_setting_list cs_command_settings(cs_arena *arena, const cs_command *command);

bool cs_asks_for_help(const char *word);

/* Fills in `call` from the words after the command's name, which end with NULL. Options are
 * `--name value` or `--name=value`, and stand anywhere before a `--`. */
cs_request cs_parse_arguments(cs_arena *arena, const cs_command *command, const char *const *words,
                              cs_invocation *call);

#endif
