/* Gupta and Srinivasan, "An Improved Approximation Ratio for the Covering Steiner Problem". */
#include "driver/algorithms/algorithm.h"

#include "paper/attempts.h"
#include "paper/constants.h"

void cs_gs(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    const cs_scheme scheme = {
        .rule = cs_either_case,
        .re_solves = true,
        .constants = cs_constants_for(run->options, run->input.largest_group),
    };
    cs_best_attempt(arena, problem, scheme, run, answer);
}
