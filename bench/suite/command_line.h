/* The `command =` of someone else's solver, as the arguments of a program. No shell is involved. */
#ifndef CS_SUITE_COMMAND_LINE_H
#define CS_SUITE_COMMAND_LINE_H

#include "words.h"

typedef enum cs_placeholder {
    CS_PLACE_INSTANCE,
    CS_PLACE_SEED,
    CS_PLACE_TIME_LIMIT,
    CS_PLACEHOLDER_COUNT
} cs_placeholder;

extern const char *const cs_placeholders[CS_PLACEHOLDER_COUNT];

/* Splits at blanks, with a shell's quotes and backslash. Gives at least one word. Fails with
 * CS_ERROR_USAGE for an open quote, a shell's operator or a mistyped placeholder. */
cs_words cs_split_command(cs_arena *arena, const char *command);

/* What is filled in stays inside the word, and is not searched for placeholders itself. */
char *cs_fill_placeholders(cs_arena *arena, const char *word,
                           const char *const values[CS_PLACEHOLDER_COUNT]);

#endif
