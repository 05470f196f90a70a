/* Calling a rounding rule, built in or the user's, and keeping what it was shown. */
#ifndef CS_PAPER_RULE_H
#define CS_PAPER_RULE_H

#include "model/run.h"

/* gs, krs, gkr and a user's rule differ only in this. */
typedef struct cs_scheme {
    cs_rule *rule;
    void *rule_data;
    bool re_solves; /* otherwise the first LP is rounded again and again */
    cs_constants constants;
} cs_scheme;

/* The rules of the three algorithms: the case that the paper takes, and always Case II. */
cs_rule cs_either_case, cs_only_case_ii;

/* Completes the input with its seed and the time left, and calls the rule. Afterwards output->buy,
 * which the caller provides, holds the paths to the root too, and the label is the arena's. False
 * if the rule stopped at the deadline. */
bool cs_ask_rule(cs_arena *arena, const cs_scheme *scheme, const cs_run *run, cs_rule_input *input,
                 cs_rule_output *output);

const cs_residual *cs_residual_copy(cs_arena *arena, const cs_residual *residual);

#endif
