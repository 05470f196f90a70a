/* What the program says on standard error. Control characters in a message, which may quote a
 * user's file, are shown as \xNN. */
#ifndef CS_UTIL_NOTES_H
#define CS_UTIL_NOTES_H

#include "internal.h"

/* "covsteiner: text" */
void cs_note(const char *format, ...) CS_PRINTF(1);

/* The same for a notice, which may be NULL. */
void cs_note_if_any(const char *notice);

#endif
