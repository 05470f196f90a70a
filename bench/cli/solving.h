/* What the commands on one instance share: reading their operands, and the clock and signals. */
#ifndef CS_CLI_SOLVING_H
#define CS_CLI_SOLVING_H

#include "cli/command.h"

/* Reads the first operand, and says how unless --quiet is given. */
cs_instance *cs_read_and_tell(cs_arena *arena, const cs_invocation *call);

/* The same. Also says so if it has no groups, which is seldom meant. */
cs_instance *cs_read_operand(cs_arena *arena, const cs_invocation *call);

/* Says if --lambda-factor is idle on this instance, and if the constants void a lemma. */
void cs_note_constants(cs_arena *arena, const cs_options *options, const cs_instance *instance);

/* Fails with CS_ERROR_REJECTED, naming the file and the reason, unless the checker accepts it. */
cs_solution *cs_read_verified_solution(cs_arena *arena, const char *path,
                                       const cs_instance *instance);

/* Fails with CS_ERROR_USAGE if writing `path` would replace an operand, the file of --groups or
 * --terminals, or `database`, which may be NULL. */
void cs_protect_inputs(cs_arena *arena, const cs_invocation *call, const char *path,
                       const char *database);

/* Makes the time limit cover the whole command: what has passed, and `seconds_after` the solver
 * returns. From now on SIGINT and SIGTERM stop the solver rather than the program. */
void cs_control_command(cs_control *control, const cs_invocation *call, double seconds_after);

#endif
