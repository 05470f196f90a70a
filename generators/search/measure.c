#include "search/measure.h"

#include <math.h>

#define NORMAL_QUANTILE 1.96
#define NOTABLE_LOSS 0.01

enum { BATCH = 32 };

static void run_up_to(cs_arena *arena, cs_objective *objective, const cs_draft *draft,
                      cs_variant variant, int32_t runs, cs_estimate *estimate) {
    const cs_race race = {.variant = variant, .fewest = runs, .most = runs};
    if (!cs_run_race(arena, objective, draft, race, estimate)) {
        cs_raise(arena, &objective->refusal);
    }
}

static bool falls_short(const cs_estimate *variant, const cs_estimate *given) {
    const double noise = hypot(cs_standard_error(variant), cs_standard_error(given));
    return variant->runs > 0 &&
           cs_estimate_value(variant) < cs_estimate_value(given) * (1 - NOTABLE_LOSS) - 3 * noise;
}

cs_final_value cs_measure_objective(cs_arena *arena, cs_objective *objective, const cs_draft *draft,
                                    int32_t runs, cs_deadline deadline) {
    cs_estimate given = {0};
    cs_estimate perturbed = {0};
    cs_estimate literal = {0};
    for (int32_t done = 0; done == 0 || (done < runs && !cs_expired(deadline));) {
        done = runs - done < BATCH ? runs : done + BATCH;
        run_up_to(arena, objective, draft, CS_AS_GIVEN, done, &given);
        run_up_to(arena, objective, draft, CS_PERTURBED, done, &perturbed);
        if (given.rounds) {
            run_up_to(arena, objective, draft, CS_LITERAL_LP, done, &literal);
        }
    }
    const double value = cs_estimate_value(&given);
    const double reach = NORMAL_QUANTILE * cs_standard_error(&given);
    return (cs_final_value){value,
                            value - reach,
                            value + reach,
                            given.runs,
                            given.varies,
                            given.divisor,
                            cs_estimate_value(&perturbed),
                            given.rounds ? cs_estimate_value(&literal) : (double)NAN,
                            falls_short(&perturbed, &given) || falls_short(&literal, &given)};
}
