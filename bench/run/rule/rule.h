/* --rule COMMAND: a cs_rule that asks another process. docs/own-rule.md has the protocol.
 *
 * One cs_rule_command serves any number of cs_solve calls, on any instances, but one at a time;
 * give each thread its own. It uses no arena of the caller's while it answers. */
#ifndef CS_RUN_RULE_RULE_H
#define CS_RUN_RULE_RULE_H

#include "internal.h"

typedef struct cs_rule_command cs_rule_command;

/* NULL if the options name no rule. Fails with CS_ERROR_USAGE if the command is malformed or the
 * algorithm takes no rule. The process starts with the first question, and again after a question
 * that failed. Freeing the arena ends it, with all that it started. */
cs_rule_command *cs_rule_command_new(cs_arena *arena, const cs_options *options);

/* Makes the control round with the rule, in solves of this instance. Call it after setting
 * control->stop. Does nothing for NULL.
 *
 * A solve then fails with CS_ERROR_RULE if the process cannot start or ends, CS_ERROR_REJECTED if
 * its answer is malformed, and CS_ERROR_TIMEOUT if that takes longer than the option rule-timeout.
 */
void cs_use_rule_command(cs_rule_command *rule, const cs_instance *instance, cs_control *control);

#endif
