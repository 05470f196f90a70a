#include "paper/cases.h"

#include "base/error.h"
#include "paper/constants.h"

#define LP_ACCURACY 1e-6

/* Lemma 4.1: the cost is at most scaling * Z, and each group in G1 gets its share. */
static void check_case_i(cs_arena *arena, const cs_iteration *iteration,
                         const cs_constants *constants) {
    CS_ENSURE(arena,
              iteration->cost <= constants->scaling * iteration->lp_value * (1 + LP_ACCURACY));
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        const int32_t gained = step.requirement_before - step.requirement_after;
        CS_ENSURE(arena, step.group_class != CS_G1 ||
                             (gained > 0 && gained >= cs_share_of(constants->case_i_cover,
                                                                  step.requirement_before)));
    }
}

static void check_g3_is_covered(cs_arena *arena, const cs_iteration *iteration) {
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        CS_ENSURE(arena, step.group_class != CS_G3 || step.requirement_after == 0);
    }
}

/* Conditional expectations gain something, at no more cost per gain than random rounding. */
static void check_cost_per_gain(cs_arena *arena, const cs_iteration *iteration,
                                const cs_expectation *expected) {
    double gain = 0;
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        gain += expected->unit == CS_GAIN_GROUPS ? step.requirement_after == 0
                                                 : step.requirement_before - step.requirement_after;
    }
    CS_ENSURE(arena, gain > 0 && iteration->cost <=
                                     expected->cost / expected->gain * gain * (1 + LP_ACCURACY));
}

void cs_check_invariants(cs_arena *arena, const cs_iteration *iteration,
                         const cs_constants *constants, const cs_expectation *derandomized) {
    if (iteration->rounding_case == CS_CASE_I) {
        check_case_i(arena, iteration, constants);
    }
    if (iteration->rounding_case == CS_CASE_II && cs_covers_g3(constants)) {
        check_g3_is_covered(arena, iteration);
    }
    if (iteration->rounding_case == CS_CASE_II && derandomized != NULL) {
        check_cost_per_gain(arena, iteration, derandomized);
    }
}
