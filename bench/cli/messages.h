/* How the program ends after an error. */
#ifndef CS_CLI_MESSAGES_H
#define CS_CLI_MESSAGES_H

#include "util/notes.h"

int cs_exit_status(cs_code code);

/* "covsteiner: FILE:LINE: cause" */
void cs_print_error(const cs_error *error);

#endif
