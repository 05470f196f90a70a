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

/* The length of an annealing round is in sweeps, of one move per key vertex. */
#define MOST_SWEEPS 1000.0

/* Short rounds only descend. Longer ones start at a heat that rises toward HEAT, and cool to 0. */
#define HEAT 1.5
#define COLD_SWEEPS 3.0
#define SWEEPS_AT_HALF_HEAT 25.0

/* On the share of the kind that found the best tree. */
#define LEADER_FACTOR 4.0

typedef enum round_kind {
    RESTARTING, /* anneals a new tree */
    REFINING,   /* anneals the best tree */
    WEIGHTING,  /* weights groups, from the best tree, until it has caught up with the others */
    KIND_COUNT
} round_kind;

static const double shares[KIND_COUNT] = {[RESTARTING] = 0.5, [REFINING] = 1, [WEIGHTING] = 1};

/* Of the sweeps, from one round to the next. */
static const double growths[WEIGHTING] = {[RESTARTING] = 1.2, [REFINING] = 1.5};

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
    double used[KIND_COUNT];  /* work, over the share at the time */
    double sweeps[WEIGHTING]; /* of the last round */
    round_state round;
    round_kind leader;
    bool pruned;
};

cs_search *cs_search_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random) {
    cs_search *const search = CS_NEW(arena, cs_search, 1);
    search->shop = cs_workshop_new(arena, problem, meter, random);
    search->best = cs_record_new(arena, &search->shop->forest, tree);
    search->annealing = cs_annealing_new(arena, problem);
    search->weighting = cs_weighting_new(arena, problem);
    if (problem->groups.count == 1) {
        search->used[WEIGHTING] = HUGE_VAL; /* there is nothing to weigh it against */
    }
    return search;
}

cs_subtree cs_search_best(const cs_search *search) {
    return cs_record_tree(&search->best);
}

static round_kind most_owed(const cs_search *search) {
    round_kind kind = RESTARTING;
    for (round_kind other = REFINING; other < KIND_COUNT; other++) {
        kind = search->used[other] < search->used[kind] ? other : kind;
    }
    return kind;
}

static bool round_is_over(const cs_search *search) {
    return search->round.kind == WEIGHTING
               ? search->used[WEIGHTING] > fmax(search->used[RESTARTING], search->used[REFINING])
               : search->round.moves_left == 0;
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

static void plan_annealing(cs_search *search, round_state *round) {
    double *const sweeps = &search->sweeps[round->kind];
    *sweeps = fmin(MOST_SWEEPS, (*sweeps + 1) * growths[round->kind] - 1);
    const double warm_sweeps = fmax(0, *sweeps - COLD_SWEEPS);
    const int32_t keys = count_key_vertices(&search->shop->forest);
    round->moves = round->moves_left = (int64_t)(*sweeps * keys);
    round->unit = search->best.cost / keys;
    round->heat = HEAT * warm_sweeps / (warm_sweeps + SWEEPS_AT_HALF_HEAT);
}

static void start_round(cs_search *search) {
    cs_workshop *const shop = search->shop;
    search->round.kind = most_owed(search);
    if (search->round.kind == RESTARTING) {
        cs_raze(shop);
        cs_recreate(shop, CS_OUTWARD, HUGE_VAL);
    } else {
        cs_record_restore(&search->best, &shop->forest);
    }
    if (search->round.kind != WEIGHTING) {
        plan_annealing(search, &search->round);
    }
}

static void move(cs_search *search) {
    round_state *const round = &search->round;
    if (round->kind == WEIGHTING) {
        cs_weighting_move(&search->weighting, search->shop, search->best.cost);
    } else {
        const double left = (double)--round->moves_left / (double)round->moves;
        cs_annealing_move(&search->annealing, search->shop, round->unit,
                          round->heat * left * left * left);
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
    if (round_is_over(search)) {
        start_round(search);
    } else {
        move(search);
    }
    const round_kind kind = search->round.kind;
    if (!shop->meter->expired && cs_record_commit(&search->best, &shop->forest)) {
        search->leader = kind;
    }
    search->used[kind] += (double)(shop->meter->work - before) /
                          (shares[kind] * (kind == search->leader ? LEADER_FACTOR : 1));
}
