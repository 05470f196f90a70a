/* Smaller integer costs that put all solutions in the same order, in the spirit of Frank and
 * Tardos, "An application of simultaneous Diophantine approximation in combinatorial optimization"
 * (1987).
 *
 * Let each cost be a M + b, where the b of any solution sum to within a range narrower than M. Then
 * solutions are ordered by their a first and their b second, and the width of that range serves as
 * well as M does. So penalties, or a large cost common to all edges, leave the LP well conditioned.
 */
#ifndef CS_EXACT_OBJECTIVE_H
#define CS_EXACT_OBJECTIVE_H

#include "presolve/incumbent.h"

typedef struct cs_cost_level {
    int64_t unit;      /* M */
    int64_t low, high; /* of a solution's sum of b */
} cs_cost_level;

typedef struct cs_objective {
    double *cost;
    double step;                     /* the unit of the costs before they were compressed */
    bool is_floored;                 /* they were no multiples of it, and were rounded down */
    CS_VECTOR(cs_cost_level) levels; /* none if the costs are on one scale */
} cs_objective;

/* For the solutions that have at most `terms` columns with a cost, and cost at most `most` steps,
 * which is below 2^53. Each cost is a multiple of `step`, up to rounding. */
cs_objective cs_compress_objective(cs_arena *arena, const double *cost, int32_t count, double step,
                                   int32_t terms, int64_t most);

/* A solution costs at most `steps` exactly if its new cost is at most the result. */
int64_t cs_compressed_value(const cs_objective *objective, int64_t steps);

/* A solution whose new cost is at least `value` costs at least so many steps. */
int64_t cs_expanded_value(const cs_objective *objective, int64_t value);

/* The same for a program over the incumbent's problem, and the trees below its cutoff. */
cs_objective cs_objective_below(cs_arena *arena, const double *cost, int32_t count,
                                const cs_incumbent *best);

/* From a cutoff of the incumbent to one in the new costs, and from a bound in those back. Without
 * levels they change nothing. */
double cs_objective_cutoff(const cs_objective *objective, const cs_incumbent *best, double cutoff);
double cs_objective_bound(const cs_objective *objective, double bound);

#endif
