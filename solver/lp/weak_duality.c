#include "lp/weak_duality.h"

#include <math.h>

/* The largest multiplier gets so many bits, which the processor converts in one step. Anything
 * above MOST_QUANTA is cut down to it, which leaves 47 bits for the sum of all coefficients. */
enum { MULTIPLIER_BITS = 62, LEAST_EXPONENT = -1000 };
#define MOST_QUANTA 0x1p80

/* Towards 0. */
static cs_quanta to_quanta(const cs_duality *duality, double value) {
    const double quanta = value * duality->per_quantum;
    if (fabs(quanta) < 0x1p63) {
        return (int64_t)quanta;
    }
    return (cs_quanta)copysign(fmin(fabs(quanta), MOST_QUANTA), quanta);
}

cs_duality cs_duality_new(cs_arena *arena, int32_t column_count) {
    return (cs_duality){.column_count = column_count,
                        .reduced = CS_NEW(arena, cs_quanta, column_count)};
}

void cs_duality_start(cs_duality *duality, const double *cost, double largest) {
    const int exponent =
        largest > 0 && isfinite(largest) ? ilogb(largest) + 1 - MULTIPLIER_BITS : 0;
    duality->quantum = ldexp(1, exponent > LEAST_EXPONENT ? exponent : LEAST_EXPONENT);
    duality->per_quantum = 1 / duality->quantum;
    duality->value = 0;
    for (int32_t j = 0; j < duality->column_count; j++) {
        duality->reduced[j] = to_quanta(duality, cost[j]);
    }
}

void cs_add_multiplier(cs_duality *duality, const cs_term *terms, cs_row row, double multiplier) {
    if (multiplier == 0 || row.sense == (multiplier > 0 ? CS_AT_MOST : CS_AT_LEAST) ||
        !isfinite(multiplier)) {
        return;
    }
    const cs_quanta y = to_quanta(duality, multiplier);
    cs_quanta *const reduced = duality->reduced;
    for (int32_t i = row.first; i < row.first + row.count; i++) {
        reduced[terms[i].column] -= y * terms[i].coefficient;
    }
    duality->value += y * row.bound;
}

double cs_reduced_cost(const cs_duality *duality, int32_t column) {
    const cs_quanta reduced = duality->reduced[column];
    return duality->quantum *
           (reduced == (int64_t)reduced ? (double)(int64_t)reduced : (double)reduced);
}

double cs_dual_bound(const cs_duality *duality, const int8_t *fixing) {
    cs_quanta bound = duality->value;
    for (int32_t j = 0; j < duality->column_count; j++) {
        const cs_fixing fixed = fixing == NULL ? CS_FREE : (cs_fixing)fixing[j];
        if (fixed == CS_AT_ONE || (fixed == CS_FREE && duality->reduced[j] < 0)) {
            bound += duality->reduced[j];
        }
    }
    const double nearest = (double)bound;
    return duality->quantum *
           ((cs_quanta)nearest > bound ? nextafter(nearest, -HUGE_VAL) : nearest);
}
