/* Gupta and Srinivasan, "An Improved Approximation Ratio for the Covering Steiner Problem". */
#include "driver/algorithms/algorithm.h"

#include "paper/attempts.h"
#include "paper/classes.h"

void cs_gs(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    const cs_scheme scheme = {
        .has_case_i = true,
        .re_solves = true,
        .lambda = cs_lambda(run->options->lambda_factor, run->input.largest_group),
    };
    cs_best_attempt(arena, problem, scheme, run, answer);
}
