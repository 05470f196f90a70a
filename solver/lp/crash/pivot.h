/* The two choices of a dual simplex pivot: pricing by dual steepest edge (Forrest and Goldfarb,
 * 1992), and a bound-flipping ratio test (Fourer, 1994). */
#ifndef CS_LP_CRASH_PIVOT_H
#define CS_LP_CRASH_PIVOT_H

#include "lp/crash/basis.h"
#include "lp/cuts.h"

/* Which violated constraint enters the basis next. */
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

/* The ratio test: how far the dual value of a violated row can rise, and what then leaves the
 * basis.
 */
typedef struct cs_stepper cs_stepper;

cs_stepper *cs_stepper_new(cs_arena *arena, cs_tree_basis *basis);

typedef struct cs_dual_step {
    cs_constraint leaving;
    double length;
    double rate; /* at which the leaving constraint's dual value fell; 0 if there is no step */
} cs_dual_step;

/* For the row last expressed. Updates the dual values and reduced costs, and flips edges. */
cs_dual_step cs_take_dual_step(cs_stepper *stepper, const cs_cut *row, double violation);

#endif
