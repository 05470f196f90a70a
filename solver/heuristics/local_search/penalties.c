#include "heuristics/local_search/penalties.h"

#include <math.h>

/* A group that needs fewer stays strict: a price cannot stand for its one member. */
#define LEAST_PRICED_REQUIREMENT 2

/* How earnings fall: at first by this share of the price over a whole requirement, and in the end
 * by this many key paths for each member. */
#define GENTLE_SLOPE 1.5
#define FIRM_SLOPE 2.0

/* The largest share by which a price moves in a sweep. */
#define PRICE_STEP 0.2

/* Prices stay within this factor of the even price. */
#define PRICE_RANGE 100.0

enum { PRICING_WORK = 20 };

bool cs_suits_a_price(const cs_problem *problem, int32_t group) {
    const int32_t requirement = problem->requirement[group];
    return requirement >= LEAST_PRICED_REQUIREMENT &&
           requirement < cs_list_size(&problem->groups, group);
}

cs_market cs_market_new(cs_arena *arena, const cs_problem *problem) {
    cs_market market = {.price = CS_NEW(arena, double, problem->groups.count)};
    for (int32_t g = 0; g < problem->groups.count; g++) {
        if (cs_suits_a_price(problem, g)) {
            CS_PUSH(arena, market.groups, g);
            market.required += problem->requirement[g];
        }
    }
    return market;
}

static double mean_price(const cs_market *market, const cs_problem *problem) {
    double sum = 0;
    for (int32_t i = 0; i < market->groups.count; i++) {
        const int32_t g = market->groups.items[i];
        sum += market->price[g] * problem->requirement[g];
    }
    return sum / market->required;
}

void cs_post_flat_price(cs_market *market, cs_forest *forest, double price) {
    market->even_price = price;
    for (int32_t i = 0; i < market->groups.count; i++) {
        const int32_t g = market->groups.items[i];
        cs_set_priced(forest, g, true);
        market->price[g] = forest->demands[g].level = price;
        forest->demands[g].slope = 0;
    }
}

static double clamp(double x, double least, double most) {
    return fmax(least, fmin(most, x));
}

void cs_post_prices(cs_market *market, cs_forest *forest, cs_terms terms) {
    const cs_problem *const problem = forest->problem;
    const double mean = mean_price(market, problem);
    for (int32_t i = 0; i < market->groups.count; i++) {
        const int32_t g = market->groups.items[i];
        cs_demand *const demand = &forest->demands[g];
        const double requirement = problem->requirement[g];
        const double spare = cs_list_size(&problem->groups, g) - requirement;
        const double aim = fmin(terms.excess * requirement, spare / 2);
        const double gentle = GENTLE_SLOPE / requirement;
        const double slope = gentle * pow(FIRM_SLOPE * terms.unit / mean / gentle, terms.firmness);
        const double step = PRICE_STEP * clamp(slope * (aim - demand->surplus), -1, 1);
        const double price = clamp(market->price[g] * (1 + step), market->even_price / PRICE_RANGE,
                                   market->even_price * PRICE_RANGE);
        cs_set_priced(forest, g, true);
        market->price[g] = price;
        demand->slope = slope * (price + mean) / 2;
        demand->level = price + demand->slope * (aim + 0.5);
    }
    forest->meter->work += PRICING_WORK * (int64_t)market->groups.count;
}

void cs_copy_prices(cs_market *to, const cs_market *from) {
    to->even_price = from->even_price;
    for (int32_t i = 0; i < from->groups.count; i++) {
        to->price[from->groups.items[i]] = from->price[from->groups.items[i]];
    }
}

void cs_close_market(const cs_market *market, cs_forest *forest) {
    for (int32_t i = 0; i < market->groups.count; i++) {
        cs_set_priced(forest, market->groups.items[i], false);
    }
}
