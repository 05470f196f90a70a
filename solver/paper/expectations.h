/* Case II without coins, by the method of conditional expectations. docs/algorithms.md has the
 * argument. */
#ifndef CS_PAPER_EXPECTATIONS_H
#define CS_PAPER_EXPECTATIONS_H

#include "lp/lp.h"

/* What a rounding is paid for. */
typedef enum cs_gain {
    CS_GAIN_GROUPS, /* active groups that get all they need */
    CS_GAIN_MEMBERS /* all that those groups needed, and the others' members that are sure */
} cs_gain;

/* Of cs_round_at_random. */
typedef struct cs_expectation {
    double cost, gain;
    cs_gain unit;
} cs_expectation;

/* Picks one of the subtrees that cs_round_at_random could pick. It gains something, and its cost
 * per gain is at most cost / gain of the result. */
cs_expectation cs_round_by_expectations(cs_arena *arena, const cs_tree *tree,
                                        const cs_fractional *lp, double scaling, cs_gain gain,
                                        bool *picked);

#endif
