/* The ratio test: how far the dual value of a violated row can rise, and what then leaves the
 * basis.
 */
#ifndef CS_LP_CRASH_DUAL_STEP_H
#define CS_LP_CRASH_DUAL_STEP_H

#include "lp/crash/basis.h"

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
