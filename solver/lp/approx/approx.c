#include "lp/approx/approx.h"

#include "base/error.h"

double cs_approximate_lp(cs_arena *arena, const cs_tree *tree, double epsilon, cs_deadline deadline,
                         double *x) {
    (void)tree, (void)epsilon, (void)deadline, (void)x;
    cs_fail(arena, CS_ERROR_INTERNAL, "PLACEHOLDER: approx is not written yet");
}
