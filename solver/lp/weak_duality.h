/* A lower bound from any multipliers y of the right signs: over x in [0, 1],
 *
 *     c x >= y b + the sum over the columns of min(0, c_j - y A_j).
 *
 * See Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming" (2004).
 * Here y and c are cut down to multiples of one power of two, and all else is integer arithmetic.
 * So the bound needs no margin, and no tolerance of the method that found y can enter. */
#ifndef CS_LP_WEAK_DUALITY_H
#define CS_LP_WEAK_DUALITY_H

#include "lp/rows.h"

/* Stored as an int8_t per column. */
typedef enum cs_fixing { CS_FREE, CS_AT_ZERO, CS_AT_ONE } cs_fixing;

__extension__ typedef __int128 cs_quanta;

typedef struct cs_duality {
    int32_t column_count;
    double quantum, per_quantum;
    cs_quanta value;    /* y b */
    cs_quanta *reduced; /* per column */
} cs_duality;

cs_duality cs_duality_new(cs_arena *arena, int32_t column_count);

/* Sets y to 0. Costs are not negative. `largest` is the size of the largest multiplier to come: it
 * decides how strong the bound is, but not whether it holds. */
void cs_duality_start(cs_duality *duality, const double *cost, double largest);

/* A multiplier of the wrong sign for the row's sense counts as 0. */
void cs_add_multiplier(cs_duality *duality, const cs_term *terms, cs_row row, double multiplier);

/* To the nearest double. */
double cs_reduced_cost(const cs_duality *duality, int32_t column);

/* Rounded down. `fixing` may be NULL. */
double cs_dual_bound(const cs_duality *duality, const int8_t *fixing);

#endif
