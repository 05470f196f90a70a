/* Konjevod, Ravi and Srinivasan, as section 1.1 of the paper describes it: gs without Case I. */
#include "driver/algorithms/algorithm.h"

#include "paper/attempts.h"
#include "paper/constants.h"

void cs_krs(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    const cs_scheme scheme = {
        .rule = cs_only_case_ii,
        .re_solves = true,
        .constants = cs_constants_for(run->options, run->input.largest_group),
    };
    cs_best_attempt(arena, problem, scheme, run, answer);
}
