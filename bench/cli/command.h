/* A command describes its arguments in tables; parsing, --help, the man page and completion all
 * come from those. */
#ifndef CS_CLI_COMMAND_H
#define CS_CLI_COMMAND_H

#include "internal.h"

typedef struct cs_invocation {
    const char *const *operands;
    int32_t operand_count;
    void *flags;         /* the command's own struct, filled in through its table */
    cs_options *options; /* filled in through the command's option tables */
    double started;      /* when the program began, on the clock of cs_now */
} cs_invocation;

enum { CS_ANY_NUMBER = INT32_MAX };

typedef struct cs_command {
    const char *name;
    const char *operands; /* as help shows them: "FILE [SOLUTION]" */
    int32_t fewest_operands, most_operands;
    const char *summary;     /* one line */
    const char *description; /* paragraphs for --help and the man page */
    const cs_setting *flags; /* may be NULL */
    size_t flags_size;
    const cs_setting *options[4]; /* those of model/options.h that apply, then NULL */

    /* A command that returns has exit status 0. Otherwise it fails with cs_fail, and the code
     * decides: 2 for CS_ERROR_INPUT and CS_ERROR_USAGE, 3 for CS_ERROR_INFEASIBLE, 1 for the rest.
     */
    void (*run)(cs_arena *arena, const cs_invocation *call);

    /* Optional: prints more after --help, such as the families or the named queries. */
    void (*more_help)(cs_arena *arena, const cs_invocation *call);
} cs_command;

/* Ends with NULL. */
extern const cs_command *const cs_commands[];

#endif
