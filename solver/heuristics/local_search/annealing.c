#include "heuristics/local_search/annealing.h"

#include "heuristics/local_search/branches.h"
#include "heuristics/local_search/recreate.h"
#include "heuristics/local_search/ruin.h"
#include "heuristics/local_search/shortcut.h"

#include <math.h>

/* An edge seems dearer by up to this share. */
#define NOISE 0.2

/* In key paths: how far a tree may overshoot while it is rebuilt, since pruning comes last. */
#define SLACK 0.1

/* Each move's work, over that of ruining and recreating inward. With a single group, a search from
 * the members has nothing to weigh. */
#define OUTWARD_SHARE 0.2
#define OUTWARD_SHARE_FOR_ONE_GROUP 10.0
#define SHORTCUT_SHARE 0.4
#define SPROUT_SHARE 0.8

/* Powers of the part of the round that is left, and of the part that has passed. */
#define COOLING 1.7
#define FIRMING 3.0

/* The part of the round in which the excess of members falls to 0. */
#define EXCESS_PART 0.6

/* The work after the market has closed, over that before. */
#define STRICT_PART 0.1

enum { MOVE_WORK = 30 };

void cs_start_annealing(cs_annealing *annealing, cs_market *market, cs_plan plan) {
    annealing->centres.count = 0;
    *annealing = (cs_annealing){.market = market, .plan = plan, .centres = annealing->centres};
}

static double share(const cs_annealing *annealing, const cs_problem *problem, cs_move move) {
    const bool priced = annealing->market != NULL;
    const double outward = problem->groups.count == 1 ? OUTWARD_SHARE_FOR_ONE_GROUP : OUTWARD_SHARE;
    const double shares[CS_MOVE_COUNT] = {
        [CS_RUIN_INWARD] = 1,
        [CS_RUIN_OUTWARD] = priced ? 0 : outward,
        [CS_SHORTCUT] = cs_is_tree(problem) ? 0 : SHORTCUT_SHARE,
        [CS_SPROUT] = priced ? SPROUT_SHARE : 0,
    };
    return shares[move];
}

static cs_move most_owed(const cs_annealing *annealing, const cs_problem *problem) {
    cs_move move = CS_RUIN_INWARD;
    for (cs_move other = CS_RUIN_OUTWARD; other < CS_MOVE_COUNT; other++) {
        if (annealing->used[other] < annealing->used[move] &&
            share(annealing, problem, other) > 0) {
            move = other;
        }
    }
    return move;
}

static void move_at(cs_annealing *annealing, cs_workshop *shop, int32_t centre) {
    cs_forest *const forest = &shop->forest;
    const cs_move move = most_owed(annealing, shop->problem);
    const int64_t before = shop->meter->work;
    /* Drawing the threshold first lets a hopeless move end early. */
    const double chance = 0x1p-32 * (1.0 + cs_random_next(&shop->random));
    const double accepted = cs_net_cost(forest) - annealing->temperature * log(chance);
    shop->stumps.count = 0;
    cs_lift(forest, centre);
    cs_new_noise(&shop->paths, &shop->random, NOISE);
    if (move == CS_SHORTCUT) {
        cs_shortcut(shop, cs_wander(shop, centre), annealing->unit, accepted);
    } else if (move == CS_SPROUT) {
        cs_sprout(shop, centre, annealing->unit, accepted);
    } else {
        cs_ruin(shop, centre);
    }
    const bool whole = cs_recreate(shop, move == CS_RUIN_OUTWARD ? CS_OUTWARD : CS_INWARD,
                                   accepted + SLACK * annealing->unit);
    if (!shop->meter->expired && (!whole || cs_net_cost(forest) > accepted)) {
        cs_forest_undo(forest, 0);
    }
    annealing->used[move] +=
        (double)(shop->meter->work - before + MOVE_WORK) / share(annealing, shop->problem, move);
}

/* Key vertices are the ends of key paths. */
static void list_centres(cs_annealing *annealing, cs_workshop *shop) {
    const cs_forest *const forest = &shop->forest;
    cs_list_from(shop, cs_any(&forest->vertices, &shop->random));
    annealing->centres.count = 0;
    for (int32_t i = 0; i < shop->order.count; i++) {
        const int32_t v = shop->order.items[i];
        if (cs_degree(forest, v) != 2 || cs_is_needed(forest, v)) {
            CS_PUSH(forest->arena, annealing->centres, v);
        }
    }
    if (cs_forest_cost(forest) > 0) {
        annealing->unit = cs_forest_cost(forest) / annealing->centres.count;
    }
}

static void trade(cs_annealing *annealing, cs_workshop *shop, double passed) {
    const cs_terms terms = {
        .excess = annealing->plan.excess * fmax(0, 1 - passed / EXCESS_PART),
        .firmness = pow(passed, FIRMING),
        .unit = annealing->unit > 0 ? annealing->unit : annealing->market->even_price,
    };
    cs_post_prices(annealing->market, &shop->forest, terms);
    cs_shed(shop, cs_any(&shop->forest.vertices, &shop->random));
}

void cs_settle(cs_workshop *shop, const cs_market *market) {
    cs_forest *const forest = &shop->forest;
    cs_close_market(market, forest);
    shop->stumps.count = 0;
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        CS_PUSH(forest->arena, shop->stumps, forest->vertices.items[i]);
    }
    cs_new_noise(&shop->paths, &shop->random, 0);
    cs_recreate(shop, CS_OUTWARD, HUGE_VAL);
}

static void start_strict_part(cs_annealing *annealing, cs_workshop *shop) {
    cs_settle(shop, annealing->market);
    annealing->market = NULL;
    annealing->last_work = annealing->work + (int64_t)(STRICT_PART * (double)annealing->work);
    for (cs_move move = CS_RUIN_INWARD; move < CS_MOVE_COUNT; move++) {
        annealing->used[move] = 0;
    }
}

static void start_sweep(cs_annealing *annealing, cs_workshop *shop) {
    const cs_plan plan = annealing->plan;
    const double passed =
        ++annealing->sweep < plan.sweeps ? (double)annealing->sweep / plan.sweeps : 1;
    if (annealing->market != NULL && annealing->sweep > plan.sweeps) {
        start_strict_part(annealing, shop);
    } else if (annealing->market != NULL) {
        trade(annealing, shop, passed);
    }
    if (!shop->meter->expired) {
        list_centres(annealing, shop);
    }
    annealing->temperature = annealing->unit * plan.heat * pow(1 - passed, COOLING);
}

bool cs_annealing_step(cs_annealing *annealing, cs_workshop *shop) {
    const int64_t before = shop->meter->work;
    cs_indices *const centres = &annealing->centres;
    while (centres->count > 0 && !cs_holds(&shop->forest, centres->items[centres->count - 1])) {
        centres->count--;
    }
    if (centres->count > 0 && shop->forest.edge_count > 0) {
        move_at(annealing, shop, centres->items[--centres->count]);
    } else {
        start_sweep(annealing, shop);
    }
    annealing->work += shop->meter->work - before;
    if (annealing->last_work > 0) {
        return annealing->work < annealing->last_work;
    }
    return annealing->market != NULL || annealing->sweep <= annealing->plan.sweeps;
}
