/* One round of simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). It goes in passes along
 * the tree, with a move at each key vertex, and cools from pass to pass. With penalties, a last
 * phase meets the requirements exactly. */
#include "heuristics/local_search/moves.h"

#include <math.h>

/* An edge seems more expensive by up to this share. */
#define NOISE 0.2

/* In key paths: how far a tree may overshoot while it is rebuilt, since pruning comes last. */
#define SLACK 0.1

/* Each move's work, over that of ruining and recreating inward. With a single group, a search from
 * the members has nothing to weigh. */
#define OUTWARD_SHARE 0.2
#define OUTWARD_SHARE_FOR_ONE_GROUP 10.0
#define INSERTION_SHARE 0.4
#define BRANCH_SHARE 0.8

/* Powers of the part of the round that is left, and of the part that has passed. */
#define COOLING 1.7
#define FIRMING 3.0

/* The part of the round in which the excess of members falls to 0. */
#define EXCESS_PART 0.6

/* The work after the relaxation has ended, over that before. */
#define FEASIBLE_PHASE 0.1

enum { MOVE_WORK = 30 };

void cs_start_annealing(cs_annealing *annealing, cs_penalties *penalties, cs_plan plan) {
    annealing->centres.count = 0;
    *annealing =
        (cs_annealing){.penalties = penalties, .plan = plan, .centres = annealing->centres};
}

static double share(const cs_annealing *annealing, const cs_search_state *state, cs_move move) {
    const cs_problem *const problem = state->problem;
    const bool inserts = !cs_is_tree(problem) && cs_is_on(state->without, CS_USE_VERTEX_INSERTION);
    const bool relaxed = annealing->penalties != NULL;
    const double outward = problem->groups.count == 1 ? OUTWARD_SHARE_FOR_ONE_GROUP : OUTWARD_SHARE;
    const double shares[CS_MOVE_COUNT] = {
        [CS_RUIN_INWARD] = 1,
        [CS_RUIN_OUTWARD] = relaxed ? 0 : outward,
        [CS_INSERT_VERTEX] = inserts ? INSERTION_SHARE : 0,
        [CS_GROW_BRANCH] =
            relaxed && cs_is_on(state->without, CS_USE_BRANCH_GROWTH) ? BRANCH_SHARE : 0,
    };
    return shares[move];
}

static cs_move furthest_behind(const cs_annealing *annealing, const cs_search_state *state) {
    cs_move move = CS_RUIN_INWARD;
    for (cs_move other = CS_RUIN_OUTWARD; other < CS_MOVE_COUNT; other++) {
        if (annealing->used[other] < annealing->used[move] && share(annealing, state, other) > 0) {
            move = other;
        }
    }
    return move;
}

static void move_at(cs_annealing *annealing, cs_search_state *state, int32_t centre) {
    cs_forest *const forest = &state->forest;
    const cs_move move = furthest_behind(annealing, state);
    const int64_t before = state->effort->work;
    /* Drawing the threshold first lets a hopeless move end early. */
    const double chance = 0x1p-32 * (1.0 + cs_random_next(&state->random));
    const double accepted = cs_net_cost(forest) - annealing->temperature * log(chance);
    state->loose_ends.count = 0;
    cs_evert(forest, centre);
    cs_new_noise(&state->paths, &state->random, NOISE);
    if (move == CS_INSERT_VERTEX) {
        cs_insert_vertex(state, cs_random_walk(state, centre), annealing->unit, accepted);
    } else if (move == CS_GROW_BRANCH) {
        cs_grow_branch(state, centre, annealing->unit, accepted);
    } else {
        cs_ruin(state, centre);
    }
    const bool feasible = cs_recreate(state, move == CS_RUIN_OUTWARD ? CS_OUTWARD : CS_INWARD,
                                      accepted + SLACK * annealing->unit);
    if (!state->effort->expired && (!feasible || cs_net_cost(forest) > accepted)) {
        cs_forest_undo(forest, 0);
    }
    annealing->used[move] +=
        (double)(state->effort->work - before + MOVE_WORK) / share(annealing, state, move);
}

/* Key vertices are the ends of key paths. */
static void list_centres(cs_annealing *annealing, cs_search_state *state) {
    const cs_forest *const forest = &state->forest;
    cs_list_from(state, cs_any(&forest->vertices, &state->random));
    annealing->centres.count = 0;
    for (int32_t i = 0; i < state->order.count; i++) {
        const int32_t v = state->order.items[i];
        if (cs_degree(forest, v) != 2 || cs_is_needed(forest, v)) {
            CS_PUSH(forest->arena, annealing->centres, v);
        }
    }
    if (cs_forest_cost(forest) > 0) {
        annealing->unit = cs_forest_cost(forest) / annealing->centres.count;
    }
}

static void update_penalties(cs_annealing *annealing, cs_search_state *state, double passed) {
    const cs_penalty_targets targets = {
        .excess = annealing->plan.excess * fmax(0, 1 - passed / EXCESS_PART),
        .firmness = pow(passed, FIRMING),
        .unit = annealing->unit > 0 ? annealing->unit : annealing->penalties->common_multiplier,
    };
    cs_update_multipliers(annealing->penalties, &state->forest, targets);
    cs_prune_strongly(state, cs_any(&state->forest.vertices, &state->random));
}

void cs_restore_feasibility(cs_search_state *state, const cs_penalties *penalties) {
    cs_forest *const forest = &state->forest;
    cs_end_relaxation(penalties, forest);
    state->loose_ends.count = 0;
    for (int32_t i = 0; i < forest->vertices.count; i++) {
        CS_PUSH(forest->arena, state->loose_ends, forest->vertices.items[i]);
    }
    cs_new_noise(&state->paths, &state->random, 0);
    cs_recreate(state, CS_OUTWARD, HUGE_VAL);
}

static void start_feasible_phase(cs_annealing *annealing, cs_search_state *state) {
    cs_restore_feasibility(state, annealing->penalties);
    annealing->penalties = NULL;
    annealing->last_work = annealing->work + (int64_t)(FEASIBLE_PHASE * (double)annealing->work);
    for (cs_move move = CS_RUIN_INWARD; move < CS_MOVE_COUNT; move++) {
        annealing->used[move] = 0;
    }
}

static void start_pass(cs_annealing *annealing, cs_search_state *state) {
    const cs_plan plan = annealing->plan;
    const double passed =
        ++annealing->pass < plan.passes ? (double)annealing->pass / plan.passes : 1;
    if (annealing->penalties != NULL && annealing->pass > plan.passes) {
        start_feasible_phase(annealing, state);
    } else if (annealing->penalties != NULL) {
        update_penalties(annealing, state, passed);
    }
    if (!state->effort->expired) {
        list_centres(annealing, state);
    }
    annealing->temperature = annealing->unit * plan.heat * pow(1 - passed, COOLING);
}

bool cs_annealing_step(cs_annealing *annealing, cs_search_state *state) {
    const int64_t before = state->effort->work;
    cs_indices *const centres = &annealing->centres;
    while (centres->count > 0 && !cs_holds(&state->forest, centres->items[centres->count - 1])) {
        centres->count--;
    }
    if (centres->count > 0 && state->forest.edge_count > 0) {
        move_at(annealing, state, centres->items[--centres->count]);
    } else {
        start_pass(annealing, state);
    }
    annealing->work += state->effort->work - before;
    if (annealing->last_work > 0) {
        return annealing->work < annealing->last_work;
    }
    return annealing->penalties != NULL || annealing->pass <= annealing->plan.passes;
}
