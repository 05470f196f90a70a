/* What the program says on standard error, and how it ends. Control characters in a message, which
 * may quote a user's file, are shown as \xNN. */
#ifndef CS_CLI_MESSAGES_H
#define CS_CLI_MESSAGES_H

#include "base/arena.h"

int cs_exit_status(cs_code code);

/* "covsteiner: FILE:LINE: cause" */
void cs_print_error(const cs_error *error);

/* "covsteiner: text" */
void cs_note(const char *format, ...) CS_PRINTF(1);

/* The same for a notice, which may be NULL. */
void cs_note_if_any(const char *notice);

#endif
