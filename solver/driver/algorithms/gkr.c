/* Garg, Konjevod and Ravi for Group Steiner: one LP, rounded without scaling until the union of the
 * trees reaches every group. */
#include "driver/algorithms/algorithm.h"

#include "base/error.h"
#include "paper/attempts.h"

#include <math.h>

void cs_gkr(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    if (run->input.largest_requirement > 1) {
        cs_fail(arena, CS_ERROR_USAGE,
                "gkr is for Group Steiner instances (K = 1), but this one has a requirement of %d; "
                "use gs or krs",
                run->input.largest_requirement);
    }
    cs_scheme scheme = {.rule = cs_only_case_ii, .constants = run->options->constants};
    scheme.constants.lambda = isnan(scheme.constants.lambda) ? 1 : scheme.constants.lambda;
    cs_best_attempt(arena, problem, scheme, run, answer);
}
