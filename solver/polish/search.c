#include "polish/search.h"

#include "greedy/growth.h"
#include "greedy/trim.h"
#include "polish/prune.h"
#include "polish/record.h"
#include "polish/recreate.h"
#include "polish/ruin.h"
#include "polish/weighting.h"

#include <math.h>

#define HEAT 0.3
#define SLACK 0.5
#define FIRST_SWEEPS 5
#define MOST_SWEEPS 200
#define GROWTH 1.5
#define LEADER_SHARE 4

typedef enum phase { PRUNING, GROWING, ANNEALING, WEIGHTING } phase;

struct cs_search {
    cs_arena *arena;
    cs_workshop *shop;
    cs_record best;
    cs_weighting weighting;
    phase phase, leader;
    int32_t round;
    double sweeps, unit, heat;
    int64_t moves_left, moves, phase_start, phase_end;
};

cs_search *cs_search_new(cs_arena *arena, const cs_problem *problem, cs_subtree tree,
                         cs_meter *meter, cs_random random) {
    cs_search *const search = CS_NEW(arena, cs_search, 1);
    search->arena = arena;
    search->shop = cs_workshop_new(arena, problem, meter, random);
    search->best = cs_record_new(arena, &search->shop->forest, tree);
    search->weighting = cs_weighting_new(arena, problem);
    search->sweeps = FIRST_SWEEPS;
    return search;
}

cs_subtree cs_search_best(const cs_search *search) {
    return cs_record_tree(&search->best);
}

static void commit(cs_search *search) {
    if (!search->shop->meter->expired && cs_record_commit(&search->best, &search->shop->forest)) {
        search->leader = search->phase;
    }
}

static void return_to_best(cs_search *search) {
    cs_record_load(&search->best, &search->shop->forest, cs_search_best(search));
}

static void grow(cs_search *search) {
    cs_workshop *const shop = search->shop;
    const cs_problem *const problem = shop->problem;
    const int32_t start =
        problem->root != CS_NONE ? problem->root : cs_any_member(shop, cs_tightest_group(problem));
    cs_arena *const scratch = cs_arena_new(search->arena);
    const cs_grown grown = cs_grow(scratch, problem, start, shop->meter->deadline);
    shop->meter->work += grown.work;
    shop->meter->expired = grown.hurried;
    if (!grown.hurried) {
        cs_record_load(&search->best, &shop->forest, cs_trim(scratch, problem, grown.held));
    }
    cs_arena_free(scratch);
}

static void start_annealing(cs_search *search) {
    const cs_forest *const forest = &search->shop->forest;
    return_to_best(search);
    int32_t keys = 0;
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        const int32_t v = forest->vertices.items[i];
        keys += forest->degree[v] != 2 || cs_is_needed(forest, v);
    }
    search->phase = ANNEALING;
    search->unit = search->best.cost / keys;
    search->heat = search->round++ == 0 ? 0 : HEAT;
    search->moves = search->moves_left = (int64_t)(search->sweeps * keys);
    search->sweeps = fmin(MOST_SWEEPS, search->sweeps * GROWTH);
    search->phase_start = search->shop->meter->work;
}

static void anneal(cs_search *search) {
    cs_workshop *const shop = search->shop;
    const double temperature =
        search->heat * search->unit * (double)search->moves_left-- / (double)search->moves;
    const double accepted =
        cs_forest_cost(&shop->forest) - temperature * log(1 - cs_random_unit(&shop->random));
    cs_ruin(shop);
    if (cs_recreate(shop, accepted + SLACK * search->unit) &&
        cs_forest_cost(&shop->forest) <= accepted) {
        commit(search);
    } else {
        cs_forest_undo(&shop->forest);
    }
}

static void start_weighting(cs_search *search) {
    const int64_t now = search->shop->meter->work;
    const double share = search->leader == WEIGHTING ? LEADER_SHARE : 1.0 / LEADER_SHARE;
    return_to_best(search);
    search->phase = WEIGHTING;
    search->phase_end = now + (int64_t)(share * (double)(now - search->phase_start));
}

void cs_search_step(cs_search *search) {
    cs_workshop *const shop = search->shop;
    switch (search->phase) {
    case PRUNING:
        cs_prune(shop);
        commit(search);
        search->phase = GROWING;
        break;
    case GROWING:
        grow(search);
        start_annealing(search);
        break;
    case ANNEALING:
        anneal(search);
        if (search->moves_left == 0 && !shop->meter->expired) {
            start_weighting(search);
        }
        break;
    case WEIGHTING:
        cs_weighting_move(&search->weighting, shop, search->best.cost);
        commit(search);
        if (shop->meter->work >= search->phase_end && !shop->meter->expired) {
            start_annealing(search);
        }
        break;
    }
}
