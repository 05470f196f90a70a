#include "polish/annealing.h"

#include "polish/recreate.h"
#include "polish/ruin.h"
#include "polish/swell.h"

#include <math.h>

/* Swelling serves one group at a time, so its ratio goes by the largest group's part of all
 * requirements. */
#define SWELLING_RATIO_PER_PART 6.0
#define MOST_SWELLING_RATIO 2.0

/* With a single group, a search from the members has nothing to weigh. */
#define OUTWARD_RATIO 0.5
#define OUTWARD_RATIO_FOR_ONE_GROUP 10.0

/* In key paths: how far a tree may overshoot while it is rebuilt, since pruning comes last. */
#define SLACK 0.5

enum { DEMANDING_REQUIREMENT = 4 };

cs_annealing cs_annealing_new(cs_arena *arena, const cs_problem *problem) {
    cs_annealing annealing = {0};
    double most = 0;
    double total = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        const int32_t requirement = problem->requirement[g];
        total += requirement;
        if (requirement >= DEMANDING_REQUIREMENT) {
            CS_PUSH(arena, annealing.demanding, g);
            most = fmax(most, requirement);
        }
    }
    annealing.swelling.ratio = fmin(MOST_SWELLING_RATIO, SWELLING_RATIO_PER_PART * most / total);
    annealing.outward.ratio =
        problem->groups.count == 1 ? OUTWARD_RATIO_FOR_ONE_GROUP : OUTWARD_RATIO;
    return annealing;
}

static bool is_due(cs_quota quota) {
    return quota.credit > 0;
}

static void charge(cs_quota *quota, int64_t work) {
    quota->credit += (is_due(*quota) ? -1 : quota->ratio) * (double)work;
}

void cs_annealing_move(cs_annealing *annealing, cs_workshop *shop, double unit, double heat) {
    cs_forest *const forest = &shop->forest;
    /* Drawing the threshold first lets a hopeless move end early. */
    const double accepted =
        cs_forest_cost(forest) - unit * heat * log(1 - cs_random_unit(&shop->random));
    const int64_t before = shop->meter->work;
    const bool swelling = is_due(annealing->swelling);
    if (swelling) {
        cs_swell(shop, cs_pick(shop, annealing->demanding));
    } else {
        cs_ruin(shop);
    }
    const cs_direction direction = swelling || is_due(annealing->outward) ? CS_OUTWARD : CS_INWARD;
    const bool whole = cs_recreate(shop, direction, swelling ? HUGE_VAL : accepted + SLACK * unit);
    if (!shop->meter->expired && (!whole || cs_forest_cost(forest) > accepted)) {
        cs_forest_undo(forest);
    }
    charge(&annealing->swelling, shop->meter->work - before);
    if (!swelling) {
        charge(&annealing->outward, shop->meter->work - before);
    }
}
