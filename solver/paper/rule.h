/* Calling a rounding rule, built in or the user's, and keeping what it was shown. */
#ifndef CS_PAPER_RULE_H
#define CS_PAPER_RULE_H

#include "paper/iterate.h"

/* Completes the input with its seed and the time left, and calls the rule. Afterwards output->buy,
 * which the caller provides, holds the paths to the root too, and the label is the arena's. False
 * if the rule stopped at the deadline. */
bool cs_ask_rule(cs_arena *arena, const cs_scheme *scheme, const cs_run *run, cs_rule_input *input,
                 cs_rule_output *output);

const cs_residual *cs_residual_copy(cs_arena *arena, const cs_residual *residual);

#endif
