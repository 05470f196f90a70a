/* What rounding may do to a bound, and what "optimal" then means. Every margin that a bound or a
 * proof rests on is here. Tolerances that only steer a method stay with that method.
 *
 * The rule: a lower bound is never above the optimum. With integer costs, a tree that costs less
 * than 2^53 is called optimal only if it is. Other trees are optimal to within
 * CS_OPTIMALITY_TOLERANCE. */
#ifndef CS_BASE_MARGINS_H
#define CS_BASE_MARGINS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* A double holds every integer below this, so sums and differences that stay below it are exact. */
#define CS_EXACT_INTEGERS 0x1p53

/* A future cost of the Dijkstra-Steiner algorithm has up to four terms, each as large as a tree's
 * cost or a dual ascent's total. So these count as exact only while that multiple of them is. */
#define CS_HEADROOM 4

/* Relative. This one is a definition: about what a first-order method resolves in reasonable time,
 * and above cs_rounding_error for sums of up to 40,000 terms. */
#define CS_OPTIMALITY_TOLERANCE 1e-11

/* One operation errs by at most u = 2^-53 of its result. So n of them, on values of at most
 * `magnitude`, err by at most n u / (1 - n u) of it (Higham, "Accuracy and Stability of Numerical
 * Algorithms", lemma 3.1). 2 n u is more than that, by enough to cover subtracting it. */
static inline double cs_rounding_error(double magnitude, double operations) {
    return operations * (DBL_EPSILON * magnitude + DBL_TRUE_MIN);
}

/* What all costs of a problem are multiples of. */
typedef struct cs_cost_grid {
    double grain;   /* exactly: a power of two, at most 1 */
    double decimal; /* as they were written: the least 10^d that makes integers of them, or 0 */
} cs_cost_grid;

/* Up to this, the last decimal place of the costs is taken to be meant. */
#define CS_FEW_DECIMALS 1e6

#define CS_INTEGER_GRID ((cs_cost_grid){1, 1})

/* The grid that also holds `cost`. 10^22 is the last power of ten that a double holds. A cost of
 * 2^53 units or more is on any decimal grid, since no tree that has it is judged by units. */
static inline cs_cost_grid cs_grid_with(cs_cost_grid grid, double cost) {
    if (cost < CS_EXACT_INTEGERS && cost != (double)(long long)cost) {
        while (cost / grid.grain != floor(cost / grid.grain)) {
            grid.grain /= 2;
        }
        while (grid.decimal > 0 && cost * grid.decimal < CS_EXACT_INTEGERS &&
               rint(cost * grid.decimal) / grid.decimal != cost) {
            grid.decimal = grid.decimal < 1e22 ? 10 * grid.decimal : 0;
        }
    }
    return grid;
}

/* cs_rounding_error for a method that only adds and subtracts costs. All its values are multiples
 * of the grain, so it is exact while they stay below 2^53 grains. */
static inline double cs_sum_error(cs_cost_grid grid, double magnitude, double operations) {
    return magnitude < CS_EXACT_INTEGERS * grid.grain ? 0
                                                      : cs_rounding_error(magnitude, operations);
}

/* Every tree costs a multiple of the grain, so a valid bound may be rounded up to one. */
static inline double cs_round_up(cs_cost_grid grid, double bound) {
    return bound < CS_EXACT_INTEGERS * grid.grain ? ceil(bound / grid.grain) * grid.grain : bound;
}

/* Whether "optimal" is exact for a tree of this cost. */
static inline bool cs_is_exact(cs_cost_grid grid, double cost) {
    return grid.grain == 1 && cost < CS_EXACT_INTEGERS;
}

/* Whether sums of `terms` costs, up to `cost`, still tell one multiple of `step` from the next. A
 * cutoff lies between two of them, and keeps off each by the errors of both sides of a comparison.
 */
static inline bool cs_resolves(cs_cost_grid grid, double step, double cost, double terms) {
    return step > (cs_is_exact(grid, cost) ? 0 : 4 * cs_rounding_error(cost, terms));
}

/* The cutoff where costs are multiples of `step` and the best tree costs `next + step`: a bound
 * that reaches it leaves no room for `next`. Any number above next + error will do. From 2^44 steps
 * on a fixed share of a step is lost in the sum, so it is never less than the following double. */
static inline double cs_cutoff_above(double next, double step, double error) {
    return fmax(next + fmax(step / 1024, error), nextafter(next, HUGE_VAL));
}

/* The cutoff where no step is resolved. It allows the tolerance, or less where that would hide a
 * `detail` of the costs, but never less than the few roundings between a bound and its test. */
static inline double cs_cutoff_within(double cost, double detail) {
    return cost -
           fmax(cs_rounding_error(cost, 4), fmin(CS_OPTIMALITY_TOLERANCE * cost, detail / 1024));
}

#endif
