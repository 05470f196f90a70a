/* The search goes in rounds of three kinds, which share the work. Rounds grow longer and hotter, so
 * that there is a good tree early and no schedule needs to know the time limit. */
#include "heuristics/local_search/search.h"

#include "heuristics/local_search/annealing.h"
#include "heuristics/local_search/prune.h"
#include "heuristics/local_search/record.h"
#include "heuristics/local_search/recreate.h"
#include "heuristics/local_search/relabelled_copy.h"
#include "heuristics/local_search/ruin.h"
#include "heuristics/local_search/seed.h"
#include "heuristics/local_search/weighting.h"

#include <math.h>

/* The length of an annealing round is in sweeps. Each is longer than the last of its kind, and the
 * first has about FIRST_MOVES at most. Under prices, many rounds do better than a long one. */
#define FIRST_SWEEPS 10.0
#define FIRST_MOVES 40000.0
#define MOST_SWEEPS 10000.0
#define MOST_PRICED_SWEEPS 300.0
#define RESTARTING_GROWTH 1.3
#define REFINING_GROWTH 1.6

/* The longer a round, the nearer to HEAT it starts. */
#define HEAT 0.25
#define PRICED_HEAT 0.45
#define SWEEPS_AT_HALF_HEAT 10.0

/* Under prices, a round starts with up to this share of extra members, and sheds the dearest. */
#define SWEEPS_AT_HALF_EXCESS 5.0
#define RESTARTING_EXCESS 0.4
#define REFINING_EXCESS 0.2

#define RESTARTING_NOISE 0.5

/* Of the work, over that of refining. The kind that found the best tree gets more. */
#define RESTARTING_SHARE 0.2
#define PRICED_RESTARTING_SHARE 0.5
#define WEIGHTING_SHARE 0.4
#define WEIGHTING_SHARE_IN_TREES 1.5
#define LEADER_FACTOR 4.0

typedef enum round_kind {
    RESTARTING, /* anneals a new tree */
    REFINING,   /* anneals the best tree */
    WEIGHTING,  /* weights groups, from where annealing ended, until it has caught up */
    KIND_COUNT
} round_kind;

typedef enum opening_step { PRUNING, GROWING, SEEDING, FLOODING, OPENED } opening_step;

struct cs_search {
    const cs_excerpt *excerpt;
    cs_workshop *shop;
    cs_record best;
    cs_market markets[WEIGHTING];
    cs_annealing annealing;
    cs_weighting weighting;
    double shares[KIND_COUNT];
    double used[KIND_COUNT];  /* work, over the share at the time */
    double sweeps[WEIGHTING]; /* of the last round */
    round_kind kind, leader;
    opening_step opening;
    bool under_way, gained; /* of the round */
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
    search->markets[RESTARTING] = cs_market_new(arena, copy);
    search->markets[REFINING] = cs_market_new(arena, copy);
    search->weighting = cs_weighting_new(arena, copy);
    search->shares[RESTARTING] =
        search->markets[RESTARTING].groups.count > 0 ? PRICED_RESTARTING_SHARE : RESTARTING_SHARE;
    search->shares[REFINING] = 1;
    if (has_rival_groups(copy)) {
        search->shares[WEIGHTING] = cs_is_tree(copy) ? WEIGHTING_SHARE_IN_TREES : WEIGHTING_SHARE;
    }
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

static double members_required(const cs_problem *problem) {
    double required = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        required += problem->requirement[g];
    }
    return required;
}

static double even_price(const cs_search *search) {
    return search->best.cost / members_required(search->shop->problem);
}

static cs_plan next_plan(cs_search *search, bool priced) {
    const bool restarting = search->kind == RESTARTING;
    double *const sweeps = &search->sweeps[search->kind];
    if (*sweeps == 0) {
        *sweeps = fmin(FIRST_SWEEPS, FIRST_MOVES / members_required(search->shop->problem));
    } else {
        *sweeps = fmin(priced ? MOST_PRICED_SWEEPS : MOST_SWEEPS,
                       *sweeps * (restarting ? RESTARTING_GROWTH : REFINING_GROWTH));
    }
    return (cs_plan){.sweeps = (int32_t)*sweeps,
                     .heat =
                         (priced ? PRICED_HEAT : HEAT) * *sweeps / (*sweeps + SWEEPS_AT_HALF_HEAT),
                     .excess = (restarting ? RESTARTING_EXCESS : REFINING_EXCESS) * *sweeps /
                               (*sweeps + SWEEPS_AT_HALF_EXCESS)};
}

static void grow_afresh(cs_workshop *shop, double noise) {
    cs_raze(shop);
    cs_new_noise(&shop->paths, &shop->random, noise);
    cs_recreate(shop, CS_OUTWARD, HUGE_VAL);
}

static void start_annealing(cs_search *search) {
    cs_workshop *const shop = search->shop;
    cs_market *const market = &search->markets[search->kind];
    const bool priced = market->groups.count > 0;
    const cs_plan plan = next_plan(search, priced);
    if (search->kind == REFINING) {
        cs_record_restore(&search->best, &shop->forest);
    } else if (priced) {
        cs_seed(shop, market, even_price(search), plan.excess);
    } else {
        grow_afresh(shop, RESTARTING_NOISE);
    }
    cs_start_annealing(&search->annealing, priced ? market : NULL, plan);
}

static void start_round(cs_search *search) {
    /* Refining takes over a new tree with its prices. It has none before the first round. */
    if (search->kind == RESTARTING && (search->gained || search->used[REFINING] == 0)) {
        cs_copy_prices(&search->markets[REFINING], &search->markets[RESTARTING]);
    }
    search->kind = most_owed(search);
    search->under_way = true;
    search->gained = false;
    if (search->kind != WEIGHTING) {
        start_annealing(search);
    }
}

/* In a tree: takes all of it, and prunes. Cheap members behind a dear edge then stay. */
static void flood(cs_workshop *shop) {
    const cs_problem *const problem = shop->problem;
    cs_raze(shop);
    /* An excerpt's edges come breadth first. */
    for (int32_t e = 0; e < problem->edge_count; e++) {
        cs_plant(shop, problem->edges[e].u);
        cs_plant(shop, problem->edges[e].v);
        cs_toggle_edge(&shop->forest, e);
    }
    cs_prune(shop);
}

/* These give even the largest input a fair tree at once. */
static void take_opening_step(cs_search *search) {
    cs_workshop *const shop = search->shop;
    cs_market *const market = &search->markets[RESTARTING];
    const opening_step step = search->opening++;
    if (step == PRUNING) {
        cs_prune(shop);
    } else if (step == GROWING) {
        grow_afresh(shop, 0);
    } else if (step == SEEDING && market->groups.count > 0) {
        cs_seed(shop, market, even_price(search), 0);
        cs_settle(shop, market);
    } else if (step == FLOODING && cs_is_tree(shop->problem)) {
        flood(shop);
    }
    if (!shop->meter->expired) {
        cs_record_commit(&search->best, &shop->forest);
    }
}

void cs_search_step(cs_search *search) {
    cs_workshop *const shop = search->shop;
    if (search->opening != OPENED) {
        take_opening_step(search);
        return;
    }
    const int64_t before = shop->meter->work;
    if (!search->under_way) {
        start_round(search);
    } else if (search->kind == WEIGHTING) {
        cs_weighting_move(&search->weighting, shop);
        search->under_way = most_owed(search) == WEIGHTING;
    } else {
        search->under_way = cs_annealing_step(&search->annealing, shop);
    }
    const round_kind kind = search->kind;
    if (!shop->meter->expired && cs_record_commit(&search->best, &shop->forest)) {
        search->leader = kind;
        search->gained = true;
    }
    search->used[kind] += (double)(shop->meter->work - before) /
                          (search->shares[kind] * (kind == search->leader ? LEADER_FACTOR : 1));
}
