#include "paper/constants.h"

#include <math.h>

/* With it the light members of a group in G2 expect the whole requirement: 4 * r/4. */
#define LAMBDA_FLOOR 4.0

/* So that (0.7 - 0.45) * 4 counts as 1. */
#define DECIMAL_ERROR 1e-9

static double logarithmic_lambda(const cs_options *options, int32_t largest_group) {
    return options->lambda_factor * log2(fmax(1, largest_group));
}

cs_constants cs_constants_for(const cs_options *options, int32_t largest_group) {
    cs_constants constants = options->constants;
    if (isnan(constants.lambda)) {
        constants.lambda = fmax(LAMBDA_FLOOR, logarithmic_lambda(options, largest_group));
    }
    return constants;
}

/* More than (case_ii_cover - case_i_cover) r of the flow goes to members that get from 1/lambda up
 * to 1/scaling each. Case II buys them all, and that must make r. */
bool cs_covers_g3(const cs_constants *constants) {
    const double share_between = constants->case_ii_cover - constants->case_i_cover;
    return constants->case_i_cover > 0 && share_between * constants->scaling >= 1 - DECIMAL_ERROR;
}

const char *cs_idle_constant(cs_arena *arena, const cs_options *options, int32_t largest_group) {
    if (cs_setting_is_default(arena, cs_setting_find(cs_solve_settings, "lambda-factor"),
                              options)) {
        return NULL;
    }
    if (!isnan(options->constants.lambda)) {
        return "--lambda-factor does nothing beside --lambda";
    }
    const double lambda = logarithmic_lambda(options, largest_group);
    return lambda >= LAMBDA_FLOOR
               ? NULL
               : cs_printf(arena,
                           "--lambda-factor is idle here: %g * log2(%d) = %.3g is below the floor, "
                           "so lambda is 4; --lambda overrides the floor",
                           options->lambda_factor, largest_group, lambda);
}

const char *cs_voided_lemma(const cs_options *options, int32_t largest_group) {
    const cs_constants constants = cs_constants_for(options, largest_group);
    if (constants.case_i_cover == 0 || constants.case_i_share == 0) {
        return "the chip game's bound on Case I needs case-i-cover and case-i-share above 0";
    }
    if (!cs_covers_g3(&constants)) {
        return "the lemma that Case II covers G3 needs (case-ii-cover - case-i-cover) * scaling >= "
               "1";
    }
    if ((1 - constants.case_ii_cover) * constants.lambda < 1 - DECIMAL_ERROR) {
        return "Janson's bound for G2 needs (1 - case-ii-cover) * lambda >= 1";
    }
    return NULL;
}
