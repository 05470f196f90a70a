#include "dual/lagrangian_ascent.h"

#include "dual/lagrangian.h"
#include "dual/member_ascent.h"
#include "dual/prize_collecting.h"
#include "model/roots.h"

#include <math.h>

/* After a try that fails, the prices rise half as much and the balls are twice as large. */
#define FIRST_RISE 0.16
enum { FIRST_BALL_SIZE = 32, MOST_BALL_SIZE = 1024 };

/* For the first prices. */
#define FIRST_EFFORT INT64_C(20000000)

/* It is not worth more than this effort per edge to make one try. */
enum { MOST_EFFORT_PER_EDGE = 2000 };

cs_lagrangian_ascent cs_lagrangian_ascent_of(const cs_problem *problem) {
    return (cs_lagrangian_ascent){.problem = problem,
                                  .is_done = problem->edge_count == 0 || !cs_suits_prices(problem),
                                  .rise = FIRST_RISE,
                                  .ball_size = FIRST_BALL_SIZE};
}

/* What is left of the prizes after the balls goes to nested moats. */
static void try_prices(cs_arena *arena, const cs_goal *goal, const double *price,
                       int32_t ball_size) {
    double *const prize = CS_NEW(arena, double, goal->problem->vertex_count);
    const double worth = cs_pay_prizes(goal->problem, price, prize);
    cs_member_ascent balls;
    if (!cs_ascend_from_members(arena, goal->problem, prize, ball_size, goal->effort, &balls)) {
        return;
    }
    cs_moats *const moats = cs_moats_new(arena, &balls.rest, goal->effort);
    if (moats == NULL || !cs_spend_prizes(moats, prize, goal->effort)) {
        return;
    }
    for (int32_t i = 0; i < goal->root_count; i++) {
        const int32_t root = goal->roots[i];
        cs_raise_bound(goal, root, worth, balls.around[root] + cs_most_profit(moats, root));
    }
}

static void try_higher_prices(cs_arena *arena, cs_lagrangian_ascent *state, const cs_goal *goal) {
    const int32_t count = state->problem->groups.count;
    double *const price = CS_NEW(arena, double, count);
    for (int32_t g = 0; g < count; g++) {
        price[g] = state->price[g] * (1 + state->rise);
    }
    try_prices(arena, goal, price, state->ball_size);
    if (cs_weakest_bound(goal) > state->bound) {
        for (int32_t g = 0; g < count; g++) {
            state->price[g] = price[g];
        }
    } else {
        state->rise /= 2;
        state->ball_size *= 2;
    }
    state->is_done = state->ball_size > MOST_BALL_SIZE || cs_work_left(goal->effort) <= 0;
}

void cs_continue_ascent(cs_arena *arena, cs_lagrangian_ascent *state, cs_deadline deadline) {
    const cs_problem *const problem = state->problem;
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_indices roots = cs_possible_roots(scratch, problem);
    const int64_t most_effort = MOST_EFFORT_PER_EDGE * (int64_t)problem->edge_count;
    cs_effort effort = {.deadline = deadline, .limit = most_effort};
    const cs_goal goal = {problem, roots.items, roots.count, &effort,
                          CS_NEW(scratch, double, problem->vertex_count)};
    if (state->price == NULL) {
        effort.limit = most_effort < FIRST_EFFORT ? most_effort : FIRST_EFFORT;
        state->price = cs_price_requirements(arena, &goal);
    } else {
        try_higher_prices(scratch, state, &goal);
    }
    state->bound = fmax(state->bound, cs_weakest_bound(&goal));
    cs_arena_free(scratch);
}
