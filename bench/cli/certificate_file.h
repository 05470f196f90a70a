/* The file of --certificate. */
#ifndef CS_CLI_CERTIFICATE_FILE_H
#define CS_CLI_CERTIFICATE_FILE_H

#include "cli/command.h"
#include "util/output_file.h"

/* Opens it for the solver, with the command in a first line of comment. Says so if the checker will
 * need the instance converted. */
cs_output *cs_open_certificate(cs_arena *arena, const cs_invocation *call, const char *command,
                               const cs_instance *instance, const char *path);

#endif
