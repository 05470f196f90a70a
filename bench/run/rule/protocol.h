/* The lines of JSON that a rule reads and writes. */
#ifndef CS_RUN_RULE_PROTOCOL_H
#define CS_RUN_RULE_PROTOCOL_H

#include "util/instance_json.h"

enum { CS_LONGEST_LABEL = 1000 };

/* With its line break. */
const char *cs_rule_question(cs_arena *arena, const cs_json_names *names,
                             const cs_rule_input *input);

/* Fills the output, or fails with CS_ERROR_REJECTED. `label` has room for the longest. */
void cs_read_rule_answer(cs_arena *arena, const cs_json_names *names, const cs_rule_input *input,
                         const char *line, cs_rule_output *output, char *label);

/* The start of the first line, to quote in a message. */
const char *cs_excerpt(cs_arena *arena, const char *text);

#endif
