#include "dual/lagrangian.h"

#include "dual/demand_sets.h"
#include "dual/prize_collecting.h"

#include <math.h>

enum { MOST_STEPS = 200, TRIAL_STEPS = 25, MEMBERS_PER_UNIT = 4 };

/* The relative change of a multiplier in the first step, and when a single multiplier is close
 * enough. */
#define FIRST_RATE 0.6
#define PRECISION 1e-4

/* At first the requirements are worth at least this multiple of the known bound. */
#define LEAST_WORTH 2

/* The weight of a new subgradient in the running means of the subgradients and of their squares. */
#define MEAN_WEIGHT 0.5
#define SQUARE_WEIGHT 0.1

/* In the trial steps, the value must reach this share of the bound that was there. */
#define PROMISING 0.7

/* Groups overlap much if a member is in so many on average. */
#define MUCH_OVERLAP 1.2

typedef struct multiplier_search {
    const cs_goal *goal;
    cs_laminar_dual *moats;
    double *prize;                    /* per vertex */
    double *multiplier, *subgradient; /* per group */
    double best;                      /* the highest bound at any multipliers so far */
} multiplier_search;

bool cs_suits_lagrangian(const cs_problem *problem) {
    int32_t members = 0;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        members += cs_list_size(&problem->groups_of, v) > 0;
    }
    return cs_demand_sets_vary(problem) ||
           cs_lists_total(&problem->groups) >= MUCH_OVERLAP * members;
}

double cs_pay_prizes(const cs_problem *problem, const double *multiplier, double *prize) {
    const cs_lists *const groups_of = &problem->groups_of;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        prize[v] = 0;
        for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1]; i++) {
            prize[v] += multiplier[groups_of->items[i]];
        }
    }
    double worth = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        worth += multiplier[g] * problem->requirement[g];
    }
    return worth;
}

/* No value on the way is above worth + profit. A membership is added once to a prize, an arc's cost
 * once to a key, and each key or budget is rounded again when it moves: at most 32 times, which
 * covers both log n mergers and the turns of member_ascent.c. */
double cs_lagrangian_bound(const cs_problem *problem, double worth, double profit) {
    const double operations =
        32.0 * problem->vertex_count + 2.0 * problem->edge_count + cs_lists_total(&problem->groups);
    return worth - profit - cs_rounding_error(worth + profit, operations);
}

/* A group's subgradient is how many members the most profitable tree lacks. */
static void set_subgradient(const multiplier_search *state, int32_t root) {
    const cs_problem *const problem = state->goal->problem;
    const bool *const profitable = cs_profitable_vertices(state->moats, root);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        int32_t missing = problem->requirement[g];
        for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
            missing -= profitable[problem->groups.items[i]];
        }
        state->subgradient[g] = missing;
    }
}

/* Raises the bounds by the current multipliers, and sets the subgradients. False if the effort ran
 * out. */
static bool evaluate(multiplier_search *state) {
    const cs_goal *const goal = state->goal;
    const double worth = cs_pay_prizes(state->goal->problem, state->multiplier, state->prize);
    if (!cs_spend(goal->effort, cs_lists_total(&goal->problem->groups) / MEMBERS_PER_UNIT) ||
        !cs_spend_prizes(state->moats, state->prize, goal->effort)) {
        return false;
    }
    int32_t richest = goal->roots[0];
    for (int32_t i = 0; i < goal->root_count; i++) {
        const double profit = cs_most_profit(state->moats, goal->roots[i]);
        cs_raise_bound(goal, goal->roots[i], cs_lagrangian_bound(goal->problem, worth, profit));
        richest = profit > cs_most_profit(state->moats, richest) ? goal->roots[i] : richest;
    }
    state->best = fmax(state->best, worth - cs_most_profit(state->moats, richest));
    set_subgradient(state, richest);
    return true;
}

/* The least positive cost of an arc at v; infinite if there is none. */
static double cheapest_arc(const cs_problem *problem, int32_t v) {
    double least = HUGE_VAL;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        const double cost = problem->arcs[a].cost;
        least = cost > 0 && cost < least ? cost : least;
    }
    return least;
}

/* Each member's cheapest arc is shared among its groups. A group starts at the mean of its shares,
 * and lower the more members it can spare. Steps multiply multipliers, so none may start at 0. */
static void guess_multipliers(const multiplier_search *state) {
    const cs_problem *const problem = state->goal->problem;
    const cs_lists *const groups_of = &problem->groups_of;
    double least = HUGE_VAL;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        const double cost = cheapest_arc(problem, v);
        least = fmin(least, cost);
        for (int32_t i = groups_of->start[v]; i < groups_of->start[v + 1] && !isinf(cost); i++) {
            state->multiplier[groups_of->items[i]] += cost / cs_list_size(groups_of, v);
        }
    }
    for (int32_t g = 0; g < problem->groups.count && !isinf(least); g++) {
        const double size = cs_list_size(&problem->groups, g);
        const double guess = state->multiplier[g] / size * sqrt(problem->requirement[g] / size);
        state->multiplier[g] = guess > 0 ? guess : least;
    }
}

/* Where members lie far apart, single arcs say little, but the best multipliers are worth more than
 * any bound that is known. */
static void lift_multipliers(const multiplier_search *state) {
    const double wanted = LEAST_WORTH * cs_weakest_bound(state->goal);
    const double worth = cs_pay_prizes(state->goal->problem, state->multiplier, state->prize);
    for (int32_t g = 0; g < state->goal->problem->groups.count && 0 < worth && worth < wanted;
         g++) {
        state->multiplier[g] *= wanted / worth;
    }
}

/* With one group the subgradient tells on which side the best multiplier lies. */
static void bisect(multiplier_search *state) {
    double low = 0;
    double high = HUGE_VAL;
    for (int32_t step = 0; step < MOST_STEPS && low < (1 - PRECISION) * high; step++) {
        if (!evaluate(state) || state->subgradient[0] == 0) {
            return;
        }
        *(state->subgradient[0] > 0 ? &low : &high) = state->multiplier[0];
        state->multiplier[0] = isinf(high) ? 2 * low : (low + high) / 2;
    }
}

/* Each multiplier moves by a factor, along its mean subgradient over the subgradient's usual size,
 * so that neither costs nor requirements set a scale. The steps shrink to nothing as the effort
 * runs out. */
static void take_subgradient_steps(cs_arena *arena, multiplier_search *state) {
    const int32_t count = state->goal->problem->groups.count;
    const cs_effort *const effort = state->goal->effort;
    const double first_effort = (double)cs_work_left(effort);
    const double known = cs_weakest_bound(state->goal);
    double *const mean = CS_NEW(arena, double, count);
    double *const square = CS_NEW(arena, double, count);
    for (int32_t step = 0; step < MOST_STEPS && evaluate(state); step++) {
        if (step == TRIAL_STEPS && state->best < PROMISING * known) {
            return;
        }
        const double left =
            fmin(1 - (double)step / MOST_STEPS, (double)cs_work_left(effort) / first_effort);
        const double rate = FIRST_RATE * left * left * left;
        for (int32_t g = 0; g < count; g++) {
            const double subgradient = state->subgradient[g];
            mean[g] += (step == 0 ? 1 : MEAN_WEIGHT) * (subgradient - mean[g]);
            square[g] += (step == 0 ? 1 : SQUARE_WEIGHT) * (subgradient * subgradient - square[g]);
            const double change = square[g] > 0 ? rate * mean[g] / sqrt(square[g]) : 0;
            state->multiplier[g] *= change > 0 ? 1 + change : 1 / (1 - change);
        }
    }
}

double *cs_find_multipliers(cs_arena *arena, const cs_goal *goal) {
    const cs_problem *const problem = goal->problem;
    cs_arena *const scratch = cs_arena_new(arena);
    multiplier_search state = {.goal = goal,
                               .moats = cs_laminar_dual_new(scratch, problem, goal->effort),
                               .prize = CS_NEW(scratch, double, problem->vertex_count),
                               .multiplier = CS_NEW(arena, double, problem->groups.count),
                               .subgradient = CS_NEW(scratch, double, problem->groups.count)};
    if (state.moats != NULL) {
        guess_multipliers(&state);
        lift_multipliers(&state);
        if (problem->groups.count == 1) {
            bisect(&state);
        } else {
            take_subgradient_steps(scratch, &state);
        }
    }
    cs_arena_free(scratch);
    return state.multiplier;
}
