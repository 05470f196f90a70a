/* Users' text made safe for a terminal: control characters other than the line break, and bytes
 * that are not UTF-8, become \xNN. */
#ifndef CS_UTIL_PRINTABLE_H
#define CS_UTIL_PRINTABLE_H

#include "internal.h"

enum { CS_ESCAPE_LENGTH = 4 };

/* `shown` has room for CS_ESCAPE_LENGTH bytes for each of `text`, and a NUL. */
void cs_escape_unprintable(char *shown, const char *text);

const char *cs_printable(cs_arena *arena, const char *text);

/* With each \xNN as that byte again. */
const char *cs_unescaped(cs_arena *arena, const char *shown);

#endif
