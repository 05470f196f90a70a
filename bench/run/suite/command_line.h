/* The `command =` of someone else's solver or generator, as the arguments of a program. No shell is
 * involved. In a placeholder, letter case is ignored, and '-' and '_' are the same. */
#ifndef CS_RUN_SUITE_COMMAND_LINE_H
#define CS_RUN_SUITE_COMMAND_LINE_H

#include "store/configuration.h"
#include "words.h"

/* Splits at blanks, with a shell's quotes and backslash. Gives at least one word. Fails with
 * CS_ERROR_USAGE for an open quote or a shell's operator. */
cs_words cs_split_command(cs_arena *arena, const char *command);

/* The same failures, and one for a placeholder that is nearly {instance}, {seed} or {time_limit}
 * and is none of the parameters. */
void cs_check_command(cs_arena *arena, const char *command, cs_command_arguments parameters);

/* Whether the text holds {name}. */
bool cs_has_placeholder(const char *text, const char *name);

/* What is filled in stays inside the word, and is not searched for placeholders itself. */
char *cs_fill_placeholders(cs_arena *arena, const char *word, cs_command_arguments arguments);

/* The command's words with their placeholders filled, then NULL. */
char *const *cs_command_words(cs_arena *arena, const char *command, cs_command_arguments arguments);

/* The command with its placeholders filled, quoted so that it splits into the same words. */
const char *cs_fill_command(cs_arena *arena, const char *command, cs_command_arguments arguments);

#endif
