/* A certificate counts costs in whole units, rounded down. */
#ifndef CS_EXACT_CERTIFICATE_UNITS_H
#define CS_EXACT_CERTIFICATE_UNITS_H

#include "model/components.h"

/* factor times 10 to the exponent. */
typedef struct cs_unit {
    int64_t factor;
    int32_t exponent;
    double dearest; /* a higher cost counts as this one */
} cs_unit;

/* The greatest common divisor of the costs as decimals, for trees that cost at most `upper_bound`.
 * If that would take more than 14 digits, about 10^-10 of the upper bound. */
cs_unit cs_choose_unit(cs_problems problems, double upper_bound);

/* The same problem, with costs that are at most what the checker makes of them. */
cs_problem cs_problem_in_units(cs_arena *arena, const cs_problem *problem, cs_unit unit);

/* The nearest double to that many units. */
double cs_from_units(cs_unit unit, double count);

#endif
