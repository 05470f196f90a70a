/* A certificate counts costs in whole units, rounded down. */
#ifndef CS_EXACT_CERTIFICATE_UNITS_H
#define CS_EXACT_CERTIFICATE_UNITS_H

#include "exact/objective.h"
#include "model/components.h"

/* factor times 10 to the exponent. */
typedef struct cs_unit {
    int64_t factor;
    int32_t exponent;
    double ceiling;          /* a higher cost counts as this one */
    bool is_exact;           /* every lower cost is a multiple of it */
    cs_objective compressed; /* has levels if costs are then compressed */
} cs_unit;

/* The greatest common divisor of the costs as decimals, for trees that cost at most `upper_bound`.
 * If that would take more than 14 digits, about 10^-10 of the upper bound. */
cs_unit cs_choose_unit(cs_problems problems, double upper_bound);

/* The same problem, with costs that are at most what the checker makes of them. */
cs_problem cs_problem_in_units(cs_arena *arena, const cs_problem *problem, cs_unit unit);

/* Compresses the costs of a problem in units, if they are on several scales, and notes that in the
 * unit. The checker will judge the rests of all edges, so the problem must be the whole instance.
 */
void cs_compress_units(cs_arena *arena, cs_problem *problem, double upper_bound, cs_unit *unit);

/* The lines BOUND and COMPRESS, for a bound on the problems in units. */
void cs_write_bound(const cs_unit *unit, double bound, FILE *stream);

/* That bound in the instance's own costs, to the nearest double. */
double cs_from_units(const cs_unit *unit, double bound);

#endif
