/* Options as they are typed, for a record of what was run. */
#ifndef CS_UTIL_OPTION_WORDS_H
#define CS_UTIL_OPTION_WORDS_H

#include "internal.h"

/* In quotes, if a shell would take it for anything but one word. */
const char *cs_shell_word(cs_arena *arena, const char *text);

/* After a blank; empty at its default. */
const char *cs_option_word(cs_arena *arena, const cs_setting *row, const void *target);

/* The same for a whole table. */
const char *cs_option_words(cs_arena *arena, const cs_setting *table, const cs_options *options);

#endif
