/* Konjevod, Ravi and Srinivasan, as section 1.1 of the paper describes it: gs without Case I. */
#include "driver/algorithms/algorithm.h"

#include "paper/attempts.h"
#include "paper/classes.h"

void cs_krs(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    const cs_scheme scheme = {
        .re_solves = true,
        .lambda = cs_lambda(run->options->lambda_factor, run->input.largest_group),
    };
    cs_best_attempt(arena, problem, scheme, run, answer);
}
