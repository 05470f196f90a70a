#include "lp/lp.h"

#include "base/error.h"

cs_lp *cs_lp_new(cs_arena *arena, const cs_options *options) {
    (void)options;
    cs_fail(arena, CS_ERROR_INTERNAL, "PLACEHOLDER: the LP is not written yet");
}

bool cs_lp_solve(cs_lp *lp, const cs_tree *tree, cs_deadline deadline, cs_fractional *solution) {
    (void)lp, (void)tree, (void)deadline, (void)solution;
    return false;
}
