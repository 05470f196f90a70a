/* What search and shrink share: the flags that name an objective, and the report of its value. */
#ifndef CS_CLI_OBJECTIVE_FLAGS_H
#define CS_CLI_OBJECTIVE_FLAGS_H

#include "cli/command.h"
#include "search/measure.h"

/* The first member of a command's flags. */
typedef struct cs_objective_flags {
    const char *output;
    bool json;
    cs_objective_kind objective;
    const char *against, *command;
    int32_t runs;
    double time_limit; /* of the command, not of each run */
} cs_objective_flags;

#define CS_OBJECTIVE_FIELD(kind, name) CS_SETTING_##kind, offsetof(cs_objective_flags, name)

/* clang-format off */
#define CS_OBJECTIVE_ROWS                                                                          \
    {"output", "FILE", CS_OBJECTIVE_FIELD(TEXT, output), NULL, 0, 0,                               \
     "write the instance to this file, not to standard output"},                                   \
    {"json", NULL, CS_OBJECTIVE_FIELD(FLAG, json), NULL, 0, 0,                                     \
     "print the value and the sizes as one JSON object; needs --output"},                          \
    {"objective", "ratio|lp-gap|iterations", CS_OBJECTIVE_FIELD(CHOICE, objective), "ratio", 0, 0, \
     "mean cost over the optimum, the optimum over the first LP, or the mean iterations"},         \
    {"against", "'NAME [option=value ...]'", CS_OBJECTIVE_FIELD(TEXT, against), NULL, 0, 0,        \
     "divide by the mean cost of this algorithm, not by the optimum"},                             \
    {"command", "COMMAND", CS_OBJECTIVE_FIELD(TEXT, command), NULL, 0, 0,                          \
     "test an external solver, called as in a suite, in place of --algorithm"},                    \
    {"runs", "N", CS_OBJECTIVE_FIELD(INTEGER, runs), "1000", 32, 1e8,                              \
     "measure the result on the seeds 1 to N"},                                                    \
    {"time-limit", "SECONDS", CS_OBJECTIVE_FIELD(REAL, time_limit), NULL, 1e-3, 1e9,               \
     "end by then, with the best instance so far"}
/* clang-format on */

/* Checks those flags, and that the output can be written. */
void cs_check_objective_flags(cs_arena *arena, const cs_invocation *call);

/* For one thread. */
cs_objective *cs_objective_of(cs_arena *arena, const cs_invocation *call);

/* The flags that are not at their default, as a shell reads them, each after a blank. Those that
 * cannot change the instance found are left out. */
const char *cs_repeating_flags(cs_arena *arena, const cs_command *command,
                               const cs_invocation *call);

/* Writes the instance to --output, with `name` in its Comment section. */
void cs_write_draft(cs_arena *arena, const cs_invocation *call, const cs_draft *draft,
                    const char *name);

/* If a solver failed on an instance, writes that beside --output and says so. */
bool cs_save_culprit(cs_arena *arena, const cs_invocation *call, const cs_objective *objective);

/* "24 vertices, 8 groups, K = 1" */
const char *cs_describe_sizes(cs_arena *arena, const cs_draft *draft);

/* On standard output, unless the instance is there. `steps` may be CS_NONE. */
void cs_report_value(cs_arena *arena, const cs_invocation *call, const cs_draft *draft,
                     const cs_final_value *value, int64_t steps);

#endif
