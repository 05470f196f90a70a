/* Case II without coins, by the method of conditional expectations. docs/algorithms.md has the
 * argument. */
#ifndef CS_ROUNDING_EXPECTATIONS_H
#define CS_ROUNDING_EXPECTATIONS_H

#include "lp/lp.h"

/* Of cs_round_at_random. */
typedef struct cs_expectation {
    double cost;
    double covered; /* active groups that get all they need */
} cs_expectation;

/* Picks one of the subtrees that cs_round_at_random could pick. It covers a group, and its cost per
 * group covered is at most cost / covered of the result. */
cs_expectation cs_round_by_expectations(cs_arena *arena, const cs_tree *tree,
                                        const cs_fractional *lp, double scaling, bool *picked);

#endif
