#include "heuristics/local_search/penalties.h"

#include <math.h>

/* A group that needs fewer stays hard: no prize can stand for its one member. */
#define LEAST_RELAXED_REQUIREMENT 2

/* How prizes fall: at first by this share of the multiplier over a whole requirement, and in the
 * end by this many key paths for each member. */
#define GENTLE_SLOPE 1.5
#define FIRM_SLOPE 2.0

/* The largest share by which a multiplier moves in a pass. */
#define MULTIPLIER_STEP 0.2

/* Multipliers stay within this factor of the common one. */
#define MULTIPLIER_RANGE 100.0

enum { UPDATE_WORK = 20 };

static bool can_relax(const cs_problem *problem, int32_t group) {
    const int32_t requirement = problem->requirement[group];
    return requirement >= LEAST_RELAXED_REQUIREMENT &&
           requirement < cs_list_size(&problem->groups, group);
}

cs_penalties cs_penalties_new(cs_arena *arena, const cs_problem *problem) {
    cs_penalties penalties = {.multiplier = CS_NEW(arena, double, problem->groups.count)};
    for (int32_t g = 0; g < problem->groups.count; g++) {
        if (can_relax(problem, g)) {
            CS_PUSH(arena, penalties.groups, g);
            penalties.required += problem->requirement[g];
        }
    }
    return penalties;
}

static double mean_multiplier(const cs_penalties *penalties, const cs_problem *problem) {
    double sum = 0;
    for (int32_t i = 0; i < penalties->groups.count; i++) {
        const int32_t g = penalties->groups.items[i];
        sum += penalties->multiplier[g] * problem->requirement[g];
    }
    return sum / penalties->required;
}

void cs_set_common_multiplier(cs_penalties *penalties, cs_forest *forest, double multiplier) {
    penalties->common_multiplier = multiplier;
    for (int32_t i = 0; i < penalties->groups.count; i++) {
        const int32_t g = penalties->groups.items[i];
        cs_set_relaxed(forest, g, true);
        penalties->multiplier[g] = forest->demands[g].level = multiplier;
        forest->demands[g].slope = 0;
    }
}

static double clamp(double x, double least, double most) {
    return fmax(least, fmin(most, x));
}

void cs_update_multipliers(cs_penalties *penalties, cs_forest *forest, cs_penalty_targets targets) {
    const cs_problem *const problem = forest->problem;
    const double mean = mean_multiplier(penalties, problem);
    for (int32_t i = 0; i < penalties->groups.count; i++) {
        const int32_t g = penalties->groups.items[i];
        cs_demand *const demand = &forest->demands[g];
        const double requirement = problem->requirement[g];
        const double spare = cs_list_size(&problem->groups, g) - requirement;
        const double aim = fmin(targets.excess * requirement, spare / 2);
        const double gentle = GENTLE_SLOPE / requirement;
        const double slope =
            gentle * pow(FIRM_SLOPE * targets.unit / mean / gentle, targets.firmness);
        const double step = MULTIPLIER_STEP * clamp(slope * (aim - demand->surplus), -1, 1);
        const double multiplier = clamp(penalties->multiplier[g] * (1 + step),
                                        penalties->common_multiplier / MULTIPLIER_RANGE,
                                        penalties->common_multiplier * MULTIPLIER_RANGE);
        cs_set_relaxed(forest, g, true);
        penalties->multiplier[g] = multiplier;
        demand->slope = slope * (multiplier + mean) / 2;
        demand->level = multiplier + demand->slope * (aim + 0.5);
    }
    forest->effort->work += UPDATE_WORK * (int64_t)penalties->groups.count;
}

void cs_copy_multipliers(cs_penalties *to, const cs_penalties *from) {
    to->common_multiplier = from->common_multiplier;
    for (int32_t i = 0; i < from->groups.count; i++) {
        to->multiplier[from->groups.items[i]] = from->multiplier[from->groups.items[i]];
    }
}

void cs_end_relaxation(const cs_penalties *penalties, cs_forest *forest) {
    for (int32_t i = 0; i < penalties->groups.count; i++) {
        cs_set_relaxed(forest, penalties->groups.items[i], false);
    }
}
