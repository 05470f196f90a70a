/* The search goes in rounds of three kinds, which share the work. Rounds grow longer and hotter, so
 * that there is a good tree early and no schedule needs to know the time limit. */
#include "polish/search.h"

#include "polish/annealing.h"
#include "polish/excerpt.h"
#include "polish/prune.h"
#include "polish/record.h"
#include "polish/recreate.h"
#include "polish/ruin.h"
#include "polish/seed.h"
#include "polish/weighting.h"

#include <math.h>

/* The length of an annealing round is in sweeps. Each is longer than the last of its kind. */
#define FIRST_SWEEPS 5.0
#define MOST_SWEEPS 2000.0
#define RESTARTING_GROWTH 1.3
#define REFINING_GROWTH 1.6

/* The longer a round, the nearer to HEAT it starts. */
#define HEAT 0.35
#define SWEEPS_AT_HALF_HEAT 10.0

/* Under prices, a round starts with this share of extra members, and gives up the dearest. */
#define RESTARTING_EXCESS 0.3
#define REFINING_EXCESS 0.2

#define RESTARTING_NOISE 0.5

/* Of the work, over that of refining. The kind that found the best tree gets more. */
#define RESTARTING_SHARE 0.5
#define WEIGHTING_SHARE 0.5
#define LEADER_FACTOR 4.0

typedef enum round_kind {
    RESTARTING, /* anneals a new tree */
    REFINING,   /* anneals the best tree */
    WEIGHTING,  /* weights groups, from the best tree, until it has caught up with the others */
    KIND_COUNT
} round_kind;

struct cs_search {
    const cs_excerpt *excerpt;
    cs_workshop *shop;
    cs_record best;
    cs_market market;
    cs_annealing annealing;
    cs_weighting weighting;
    double shares[KIND_COUNT];
    double used[KIND_COUNT];  /* work, over the share at the time */
    double sweeps[WEIGHTING]; /* of the last round */
    round_kind kind, leader;
    bool pruned, under_way;
};

/* Weighting trades one group's members against another's. */
static bool has_rival_groups(const cs_problem *problem) {
    bool choice = false;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        choice = choice || problem->requirement[g] < cs_list_size(&problem->groups, g);
    }
    return choice && problem->groups.count > 1;
}

cs_search *cs_search_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random) {
    cs_search *const search = CS_NEW(arena, cs_search, 1);
    search->excerpt = cs_excerpt_new(arena, problem, tree);
    const cs_problem *const copy = &search->excerpt->problem;
    search->shop = cs_workshop_new(arena, copy, meter, random);
    search->best = cs_record_new(arena, &search->shop->forest, search->excerpt->tree);
    search->market = cs_market_new(arena, copy);
    search->weighting = cs_weighting_new(arena, copy);
    search->shares[RESTARTING] = RESTARTING_SHARE;
    search->shares[REFINING] = 1;
    search->shares[WEIGHTING] = has_rival_groups(copy) ? WEIGHTING_SHARE : 0;
    return search;
}

double cs_search_cost(const cs_search *search) {
    return search->best.cost;
}

cs_subtree cs_search_best(cs_arena *arena, const cs_search *search) {
    return cs_original_tree(arena, search->excerpt, cs_record_tree(&search->best));
}

static round_kind most_owed(const cs_search *search) {
    round_kind kind = RESTARTING;
    for (round_kind other = REFINING; other < KIND_COUNT; other++) {
        if (search->shares[other] > 0 && search->used[other] < search->used[kind]) {
            kind = other;
        }
    }
    return kind;
}

static double even_price(const cs_search *search) {
    const cs_problem *const problem = search->shop->problem;
    double required = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        required += problem->requirement[g];
    }
    return search->best.cost / required;
}

static void start_annealing(cs_search *search, double growth, double excess) {
    double *const sweeps = &search->sweeps[search->kind];
    *sweeps = fmin(MOST_SWEEPS, fmax(FIRST_SWEEPS, *sweeps * growth));
    const double heat = HEAT * *sweeps / (*sweeps + SWEEPS_AT_HALF_HEAT);
    cs_start_annealing(&search->annealing, search->market.groups.count > 0 ? &search->market : NULL,
                       (cs_plan){(int32_t)*sweeps, heat, excess});
}

static void restart(cs_search *search) {
    cs_workshop *const shop = search->shop;
    if (search->market.groups.count > 0) {
        cs_seed(shop, &search->market, even_price(search), RESTARTING_EXCESS);
    } else {
        cs_raze(shop);
        cs_new_noise(&shop->paths, &shop->random, RESTARTING_NOISE);
        cs_recreate(shop, CS_OUTWARD, HUGE_VAL);
    }
    start_annealing(search, RESTARTING_GROWTH, RESTARTING_EXCESS);
}

/* The first round restarts, which gives the market its prices. */
static void start_round(cs_search *search) {
    search->kind = most_owed(search);
    search->under_way = true;
    if (search->kind == RESTARTING) {
        restart(search);
        return;
    }
    cs_record_restore(&search->best, &search->shop->forest);
    if (search->kind == REFINING) {
        start_annealing(search, REFINING_GROWTH, REFINING_EXCESS);
    }
}

void cs_search_step(cs_search *search) {
    cs_workshop *const shop = search->shop;
    if (!search->pruned) {
        cs_prune(shop);
        cs_record_commit(&search->best, &shop->forest);
        search->pruned = true;
        return;
    }
    const int64_t before = shop->meter->work;
    if (!search->under_way) {
        start_round(search);
    } else if (search->kind == WEIGHTING) {
        cs_weighting_move(&search->weighting, shop, search->best.cost);
        search->under_way = most_owed(search) == WEIGHTING;
    } else {
        search->under_way = cs_annealing_step(&search->annealing, shop);
    }
    const round_kind kind = search->kind;
    if (!shop->meter->expired && cs_record_commit(&search->best, &shop->forest)) {
        search->leader = kind;
    }
    search->used[kind] += (double)(shop->meter->work - before) /
                          (search->shares[kind] * (kind == search->leader ? LEADER_FACTOR : 1));
}
