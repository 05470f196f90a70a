/* The search goes in rounds of three kinds, which share the work. Rounds grow longer and hotter, so
 * that there is a good tree early and no schedule needs to know the time limit. */
#include "polish/search.h"

#include "polish/annealing.h"
#include "polish/prune.h"
#include "polish/record.h"
#include "polish/recreate.h"
#include "polish/ruin.h"
#include "polish/weighting.h"

#include <math.h>
#include <string.h>

/* A round's length is in sweeps, of one move per key vertex. */
#define FEWEST_SWEEPS 3.0
#define MOST_SWEEPS 1000.0

/* A round starts at a heat that rises with its length, from 0 toward HEAT, and cools to 0. */
#define HEAT 1.5
#define SWEEPS_AT_HALF_HEAT 25.0

/* On the share of the kind that found the best tree. */
#define LEADER_FACTOR 4.0

typedef enum round_kind {
    RESTARTING, /* anneals a new tree */
    REFINING,   /* anneals the best tree */
    WEIGHTING,  /* weights groups, from the best tree */
    KIND_COUNT
} round_kind;

typedef struct schedule {
    double share;  /* of the work */
    double growth; /* of the sweeps, from one round to the next */
    double sweeps; /* of the next round */
    double used;   /* work, over the share at the time */
    int64_t rounds;
} schedule;

typedef struct round_state {
    round_kind kind;
    int64_t moves, moves_left;
    double unit, heat;
} round_state;

struct cs_search {
    cs_workshop *shop;
    cs_record best;
    cs_annealing annealing;
    cs_weighting weighting;
    schedule schedules[KIND_COUNT];
    round_state round;
    round_kind leader;
    bool pruned;
};

/* The first new tree is not annealed: it only competes with the one given. */
static const schedule first_schedules[KIND_COUNT] = {
    [RESTARTING] = {.share = 0.5, .growth = 1.2, .sweeps = 0},
    [REFINING] = {.share = 1, .growth = 1.5, .sweeps = FEWEST_SWEEPS},
    [WEIGHTING] = {.share = 1, .growth = 1.5, .sweeps = FEWEST_SWEEPS},
};

cs_search *cs_search_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random) {
    cs_search *const search = CS_NEW(arena, cs_search, 1);
    search->shop = cs_workshop_new(arena, problem, meter, random);
    search->best = cs_record_new(arena, &search->shop->forest, tree);
    search->annealing = cs_annealing_new(arena, problem);
    search->weighting = cs_weighting_new(arena, problem);
    memcpy(search->schedules, first_schedules, sizeof first_schedules);
    if (problem->groups.count == 1) {
        search->schedules[WEIGHTING].used = HUGE_VAL; /* there is nothing to weigh it against */
    }
    return search;
}

cs_subtree cs_search_best(const cs_search *search) {
    return cs_record_tree(&search->best);
}

static round_kind most_owed(const cs_search *search) {
    round_kind kind = RESTARTING;
    for (round_kind other = REFINING; other < KIND_COUNT; other++) {
        kind = search->schedules[other].used < search->schedules[kind].used ? other : kind;
    }
    return kind;
}

/* Key vertices are the ends of key paths. */
static int32_t count_key_vertices(const cs_forest *forest) {
    int32_t count = 0;
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        const int32_t v = forest->vertices.items[i];
        count += forest->degree[v] != 2 || cs_is_needed(forest, v);
    }
    return count;
}

static void start_round(cs_search *search) {
    cs_workshop *const shop = search->shop;
    const round_kind kind = most_owed(search);
    schedule *const plan = &search->schedules[kind];
    if (kind == RESTARTING) {
        cs_raze(shop);
        cs_recreate(shop, plan->rounds % 2 == 0 ? CS_OUTWARD : CS_INWARD, HUGE_VAL);
    } else {
        cs_record_restore(&search->best, &shop->forest);
    }
    const int32_t keys = count_key_vertices(&shop->forest);
    const int64_t moves = (int64_t)(plan->sweeps * keys);
    const double spare_sweeps = plan->sweeps - FEWEST_SWEEPS;
    search->round = (round_state){
        .kind = kind,
        .moves = moves,
        .moves_left = moves,
        .unit = search->best.cost / keys,
        .heat = HEAT * spare_sweeps / (spare_sweeps + SWEEPS_AT_HALF_HEAT),
    };
    plan->sweeps = fmax(FEWEST_SWEEPS, fmin(MOST_SWEEPS, plan->sweeps * plan->growth));
    plan->rounds++;
}

static void move(cs_search *search) {
    round_state *const round = &search->round;
    round->moves_left--;
    if (round->kind == WEIGHTING) {
        cs_weighting_move(&search->weighting, search->shop, search->best.cost);
    } else {
        const double left = (double)round->moves_left / (double)round->moves;
        cs_annealing_move(&search->annealing, search->shop, round->unit,
                          round->heat * left * left * left);
    }
}

void cs_search_step(cs_search *search) {
    cs_workshop *const shop = search->shop;
    const int64_t before = shop->meter->work;
    if (!search->pruned) {
        cs_prune(shop);
        search->pruned = true;
        cs_record_commit(&search->best, &shop->forest);
        return;
    }
    if (search->round.moves_left == 0) {
        start_round(search);
    } else {
        move(search);
    }
    const round_kind kind = search->round.kind;
    if (!shop->meter->expired && cs_record_commit(&search->best, &shop->forest)) {
        search->leader = kind;
    }
    schedule *const plan = &search->schedules[kind];
    plan->used += (double)(shop->meter->work - before) /
                  (plan->share * (kind == search->leader ? LEADER_FACTOR : 1));
}
