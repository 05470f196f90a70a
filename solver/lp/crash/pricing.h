/* Which violated constraint enters the basis next. */
#ifndef CS_LP_CRASH_PRICING_H
#define CS_LP_CRASH_PRICING_H

#include "lp/crash/basis.h"
#include "lp/cuts.h"

/* The cuts that are not tight but may be soon. */
typedef struct cs_pool cs_pool;

cs_pool *cs_pool_new(cs_arena *arena, cs_tree_basis *basis, cs_separator *separator);

/* Replaces the pool's cuts by a violated one for each group that x does not serve. */
void cs_refill_pool(cs_pool *pool);

typedef struct cs_entering {
    cs_constraint constraint;
    double violation; /* 0 if there is none */
} cs_entering;

/* The steepest edge among the pool's cuts and the bounds of the free edges. A cut leaves the pool.
 */
cs_entering cs_choose_entering(cs_pool *pool);

/* Follows cs_move_to_row. `released` is a cut or NULL, and `weight` is the entering row's. */
void cs_update_pool(cs_pool *pool, cs_cut *released, double pivot, double weight);

#endif
