/* The search goes in rounds of three kinds, which share the work. Each annealing restart is longer
 * and starts hotter than the last, whatever the time limit, so there is a good tree early. */
#include "heuristics/local_search/search.h"

#include "heuristics/local_search/moves.h"

#include <math.h>

/* The length of an annealing round is in passes. Each is longer than the last of its kind, and the
 * first has about FIRST_MOVES at most. With penalties, many rounds do better than a long one. */
#define FIRST_PASSES 10.0
#define FIRST_MOVES 40000.0
#define MOST_PASSES 10000.0
#define MOST_RELAXED_PASSES 300.0
#define RESTARTING_GROWTH 1.3
#define REFINING_GROWTH 1.6

/* The longer a round, the nearer to HEAT it starts. */
#define HEAT 0.25
#define RELAXED_HEAT 0.45
#define PASSES_AT_HALF_HEAT 10.0

/* With penalties, a round starts with up to this share of extra members, and drops the most
 * expensive. */
#define PASSES_AT_HALF_EXCESS 5.0
#define RESTARTING_EXCESS 0.4
#define REFINING_EXCESS 0.2

#define RESTARTING_NOISE 0.5

/* Of the work, over that of refining. The kind that found the best tree gets more. */
#define RESTARTING_SHARE 0.2
#define RELAXED_RESTARTING_SHARE 0.5
#define WEIGHTING_SHARE 0.4
#define WEIGHTING_SHARE_IN_TREES 1.5
#define LEADER_FACTOR 4.0

typedef enum round_kind {
    RESTARTING, /* anneals a new tree */
    REFINING,   /* anneals the best tree */
    WEIGHTING,  /* weights groups, from where annealing ended, until it has caught up */
    KIND_COUNT
} round_kind;

typedef enum opening_step { PRUNING, GROWING, PRIZE_COLLECTING, WHOLE_TREE, OPENED } opening_step;

struct cs_search {
    const cs_relabelled *relabelled;
    cs_search_state *state;
    cs_best_tree best;
    cs_penalties penalties[WEIGHTING];
    cs_annealing annealing;
    cs_weighting weighting;
    double shares[KIND_COUNT];
    double used[KIND_COUNT];  /* work, over the share at the time */
    double passes[WEIGHTING]; /* of the last round */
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
                         cs_effort *effort, cs_random random, cs_set without) {
    cs_search *const search = CS_NEW(arena, cs_search, 1);
    search->relabelled = cs_relabel(arena, problem, tree, effort->deadline);
    if (search->relabelled == NULL) {
        effort->expired = true;
        return NULL;
    }
    const cs_problem *const copy = &search->relabelled->problem;
    search->state = cs_search_state_new(arena, copy, effort, random);
    search->state->without = without;
    search->best = cs_best_tree_new(arena, &search->state->forest, search->relabelled->tree);
    search->penalties[RESTARTING] = cs_penalties_new(arena, copy);
    search->penalties[REFINING] = cs_penalties_new(arena, copy);
    if (!cs_is_on(without, CS_USE_PENALTIES)) {
        search->penalties[RESTARTING].groups.count = search->penalties[REFINING].groups.count = 0;
    }
    search->weighting = cs_weighting_new(arena, copy);
    search->shares[RESTARTING] = search->penalties[RESTARTING].groups.count > 0
                                     ? RELAXED_RESTARTING_SHARE
                                     : RESTARTING_SHARE;
    search->shares[REFINING] = 1;
    if (cs_is_on(without, CS_USE_WEIGHTING) && has_rival_groups(copy)) {
        search->shares[WEIGHTING] = cs_is_tree(copy) ? WEIGHTING_SHARE_IN_TREES : WEIGHTING_SHARE;
    }
    return search;
}

double cs_search_cost(const cs_search *search) {
    return search->best.cost;
}

cs_subtree cs_search_best(cs_arena *arena, const cs_search *search) {
    return cs_original_tree(arena, search->relabelled, cs_best_subtree(&search->best));
}

static round_kind furthest_behind(const cs_search *search) {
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

static double common_multiplier(const cs_search *search) {
    return search->best.cost / members_required(search->state->problem);
}

static cs_plan next_plan(cs_search *search, bool relaxed) {
    const bool restarting = search->kind == RESTARTING;
    double *const passes = &search->passes[search->kind];
    if (*passes == 0) {
        *passes = fmin(FIRST_PASSES, FIRST_MOVES / members_required(search->state->problem));
    } else {
        *passes = fmin(relaxed ? MOST_RELAXED_PASSES : MOST_PASSES,
                       *passes * (restarting ? RESTARTING_GROWTH : REFINING_GROWTH));
    }
    return (cs_plan){.passes = (int32_t)*passes,
                     .heat = (relaxed ? RELAXED_HEAT : HEAT) * *passes /
                             (*passes + PASSES_AT_HALF_HEAT),
                     .excess = (restarting ? RESTARTING_EXCESS : REFINING_EXCESS) * *passes /
                               (*passes + PASSES_AT_HALF_EXCESS)};
}

static void grow_afresh(cs_search_state *state, double noise) {
    cs_remove_all(state);
    cs_new_noise(&state->paths, &state->random, noise);
    cs_recreate(state, CS_OUTWARD, HUGE_VAL);
}

static void start_annealing(cs_search *search) {
    cs_search_state *const state = search->state;
    cs_penalties *const penalties = &search->penalties[search->kind];
    const bool relaxed = penalties->groups.count > 0;
    const cs_plan plan = next_plan(search, relaxed);
    if (search->kind == REFINING) {
        cs_restore_best(&search->best, &state->forest);
    } else if (relaxed) {
        cs_prize_collecting_start(state, penalties, common_multiplier(search), plan.excess);
    } else {
        grow_afresh(state, RESTARTING_NOISE);
    }
    cs_start_annealing(&search->annealing, relaxed ? penalties : NULL, plan);
}

static void start_round(cs_search *search) {
    /* Refining takes over a new tree with its multipliers. It has none before the first round. */
    if (search->kind == RESTARTING && (search->gained || search->used[REFINING] == 0)) {
        cs_copy_multipliers(&search->penalties[REFINING], &search->penalties[RESTARTING]);
    }
    search->kind = furthest_behind(search);
    search->under_way = true;
    search->gained = false;
    if (search->kind != WEIGHTING) {
        start_annealing(search);
    }
}

/* In a tree: takes all of it, and prunes. Cheap members behind an expensive edge then stay. */
static void prune_whole_tree(cs_search_state *state) {
    const cs_problem *const problem = state->problem;
    cs_remove_all(state);
    /* The relabelled edges come breadth first. */
    for (int32_t e = 0; e < problem->edge_count; e++) {
        cs_add_isolated(state, problem->edges[e].u);
        cs_add_isolated(state, problem->edges[e].v);
        cs_toggle_edge(&state->forest, e);
    }
    cs_prune(state);
}

/* These give even the largest input a fair tree at once. */
static void take_opening_step(cs_search *search) {
    cs_search_state *const state = search->state;
    cs_penalties *const penalties = &search->penalties[RESTARTING];
    const opening_step step = search->opening++;
    if (step == PRUNING) {
        cs_prune(state);
    } else if (step == GROWING) {
        grow_afresh(state, 0);
    } else if (step == PRIZE_COLLECTING && penalties->groups.count > 0) {
        cs_prize_collecting_start(state, penalties, common_multiplier(search), 0);
        cs_restore_feasibility(state, penalties);
    } else if (step == WHOLE_TREE && cs_is_tree(state->problem) &&
               cs_is_on(state->without, CS_USE_WHOLE_TREE_START)) {
        prune_whole_tree(state);
    }
    if (!state->effort->expired) {
        cs_commit_move(&search->best, &state->forest);
    }
}

void cs_search_step(cs_search *search) {
    cs_search_state *const state = search->state;
    if (search->opening != OPENED) {
        take_opening_step(search);
        return;
    }
    const int64_t before = state->effort->work;
    if (!search->under_way) {
        start_round(search);
    } else if (search->kind == WEIGHTING) {
        cs_weighting_move(&search->weighting, state);
        search->under_way = furthest_behind(search) == WEIGHTING;
    } else {
        search->under_way = cs_annealing_step(&search->annealing, state);
    }
    const round_kind kind = search->kind;
    if (!state->effort->expired && cs_commit_move(&search->best, &state->forest)) {
        search->leader = kind;
        search->gained = true;
    }
    search->used[kind] += (double)(state->effort->work - before) /
                          (search->shares[kind] * (kind == search->leader ? LEADER_FACTOR : 1));
}
