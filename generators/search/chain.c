#include "search/chain.h"

#include "search/mutation.h"

#include <math.h>

enum { FEWEST_RUNS = 2, STEPS_PER_EXTRA_RUN = 4, RUNS_OF_A_KNOWN_INSTANCE = 2048 };

static double lower_confidence_bound(const cs_estimate *estimate) {
    return cs_estimate_value(estimate) - 2 * cs_standard_error(estimate);
}

double cs_cautious_value(const cs_rating *rating) {
    return fmin(lower_confidence_bound(&rating->perturbed),
                lower_confidence_bound(&rating->as_given));
}

static bool add_runs(cs_arena *arena, cs_objective *objective, cs_chain *chain, cs_variant variant,
                     int32_t runs, cs_estimate *estimate) {
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_draft draft = cs_expand(scratch, &chain->tree);
    const cs_race race = {variant, estimate->runs + runs, estimate->runs + runs,
                          .random = &chain->random};
    const bool valid = estimate->runs >= RUNS_OF_A_KNOWN_INSTANCE ||
                       cs_run_race(scratch, objective, &draft, race, estimate);
    cs_arena_free(scratch);
    return valid;
}

void cs_rate(cs_arena *arena, cs_objective *objective, cs_chain *chain, int32_t runs,
             cs_rating *rating) {
    rating->valid = add_runs(arena, objective, chain, CS_PERTURBED, runs, &rating->perturbed) &&
                    add_runs(arena, objective, chain, CS_AS_GIVEN, runs, &rating->as_given);
}

/* Returns whether the edit gained. A tree without a value gives way to any other. */
static bool step(cs_arena *arena, cs_objective *objective, cs_chain *chain, cs_random edit,
                 double loss, cs_estimate *current) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_copy_symmetric_tree(&chain->candidate, &chain->tree);
    cs_mutate(scratch, &chain->candidate, &edit);
    const cs_draft draft = cs_expand(scratch, &chain->candidate);
    const bool known = current->runs > 0;
    const cs_race race = {CS_PERTURBED,
                          FEWEST_RUNS,
                          chain->most_runs,
                          .threshold = known ? cs_estimate_value(current) * (1 - loss) : 0,
                          .errors = 1,
                          .deviation = cs_standard_error(current) * sqrt(current->runs),
                          .random = &chain->random};
    cs_estimate estimate = {0};
    const bool valid = cs_run_race(scratch, objective, &draft, race, &estimate);
    const bool gained = valid && known &&
                        cs_estimate_value(&estimate) - cs_standard_error(&estimate) >
                            cs_estimate_value(current) * (1 + CS_PERTURBATION);
    if (valid ? cs_estimate_value(&estimate) >= race.threshold : !known) {
        cs_copy_symmetric_tree(&chain->tree, &chain->candidate);
        *current = valid ? estimate : (cs_estimate){0};
    }
    cs_arena_free(scratch);
    return gained;
}

bool cs_run_chain(cs_arena *arena, cs_objective *objective, cs_chain *chain, cs_deadline deadline) {
    cs_estimate current = {0};
    if (chain->start.valid) {
        cs_rate(arena, objective, chain, chain->most_runs, &chain->start);
        current = chain->start.perturbed;
    }
    const double first_loss = ldexp(0.5, -cs_random_below(&chain->random, 7));
    cs_random edit = {0};
    bool gained = false;
    for (int32_t done = 0; done < chain->steps; done++) {
        if (cs_expired(deadline)) {
            return false;
        }
        const double left = 1 - (done + 1.0) / chain->steps;
        const double loss = first_loss * left * left * cs_random_unit(&chain->random);
        /* An edit that gained is tried again, like a pattern move of Hooke and Jeeves. */
        edit = gained ? edit : cs_random_split(&chain->random);
        gained = step(arena, objective, chain, edit, loss + CS_PERTURBATION, &current);
        /* A lucky estimate would otherwise block every later move. */
        if (done % STEPS_PER_EXTRA_RUN == 0 && current.runs > 0 &&
            (current.varies || current.runs < chain->most_runs / 8) &&
            !add_runs(arena, objective, chain, CS_PERTURBED, 1, &current)) {
            current = (cs_estimate){0};
        }
    }
    chain->end = (cs_rating){0};
    cs_rate(arena, objective, chain, chain->most_runs / 2, &chain->end);
    return true;
}
