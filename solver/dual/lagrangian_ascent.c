#include "dual/lagrangian_ascent.h"

#include "dual/lagrangian.h"
#include "dual/prize_collecting.h"
#include "model/roots.h"

#include <math.h>

/* After a try that fails, the multipliers rise half as much and the cuts are twice as large. */
#define FIRST_RISE 0.16
enum { FIRST_CUT_SIZE = 32, MOST_CUT_SIZE = 1024 };

/* For the first multipliers. */
#define FIRST_EFFORT INT64_C(20000000)

/* It is not worth more than this effort per edge to make one try. */
enum { MOST_EFFORT_PER_EDGE = 2000 };

cs_lagrangian_ascent cs_lagrangian_ascent_of(const cs_problem *problem) {
    return (cs_lagrangian_ascent){.problem = problem,
                                  .is_done =
                                      problem->edge_count == 0 || !cs_suits_lagrangian(problem),
                                  .rise = FIRST_RISE,
                                  .cut_size = FIRST_CUT_SIZE};
}

/* Rounds the multipliers to about four digits, on a grid on which all sums of prizes are exact. */
static cs_moat_log *start_log(cs_arena *arena, const cs_problem *problem,
                              const double *multiplier) {
    cs_moat_log *const log = cs_moat_log_new(arena);
    double prizes = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        prizes += multiplier[g] * cs_list_size(&problem->groups, g);
    }
    while (prizes * log->scale < 0x1p13 * cs_lists_total(&problem->groups) && log->scale < 0x1p30) {
        log->scale *= 2;
    }
    log->is_full = !(prizes * log->scale < CS_EXACT_INTEGERS / 2);
    log->multiplier = CS_NEW(log->arena, double, problem->groups.count);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        log->multiplier[g] = floor(multiplier[g] * log->scale) / log->scale;
    }
    return log;
}

/* What is left of the prizes after the members' ascents goes to nested moats. */
static void try_multipliers(cs_arena *arena, const cs_goal *goal, const double *multiplier,
                            int32_t cut_size, cs_moat_log *log) {
    double *const prize = CS_NEW(arena, double, goal->problem->vertex_count);
    const double worth = cs_pay_prizes(goal->problem, multiplier, prize);
    cs_member_ascent ascent;
    if (!cs_ascend_from_members(arena, goal->problem, prize, cut_size, goal->effort, log,
                                &ascent)) {
        return;
    }
    cs_laminar_dual *const moats = cs_laminar_dual_new(arena, &ascent.rest, goal->effort);
    if (moats == NULL || !cs_spend_prizes(moats, prize, goal->effort)) {
        return;
    }
    for (int32_t i = 0; i < goal->root_count; i++) {
        const int32_t root = goal->roots[i];
        const double profit = ascent.around[root] + cs_most_profit(moats, root);
        cs_raise_bound(goal, root, cs_lagrangian_bound(goal->problem, worth, profit));
        if (log != NULL) {
            log->load = fmax(log->load, profit);
        }
    }
    if (log != NULL) {
        log->total = worth;
        log->prize = CS_COPY(log->arena, double, prize, goal->problem->vertex_count);
        cs_log_laminar_dual(moats, log);
    }
}

static void try_and_log(cs_arena *arena, cs_lagrangian_ascent *state, const cs_goal *goal,
                        const double *multiplier, int32_t cut_size) {
    if (state->log == NULL) {
        try_multipliers(arena, goal, multiplier, cut_size, NULL);
        return;
    }
    cs_moat_log *const log = start_log(cs_arena_of(state->multiplier), state->problem, multiplier);
    try_multipliers(arena, goal, log->multiplier, cut_size, log);
    state->is_done = log->is_full;
    cs_keep_better_moats(&state->log, log);
}

static void try_higher_multipliers(cs_arena *arena, cs_lagrangian_ascent *state,
                                   const cs_goal *goal) {
    const int32_t count = state->problem->groups.count;
    double *const multiplier = CS_NEW(arena, double, count);
    for (int32_t g = 0; g < count; g++) {
        multiplier[g] = state->multiplier[g] * (1 + state->rise);
    }
    try_and_log(arena, state, goal, multiplier, state->cut_size);
    if (cs_weakest_bound(goal) > state->bound) {
        for (int32_t g = 0; g < count; g++) {
            state->multiplier[g] = multiplier[g];
        }
    } else {
        state->rise /= 2;
        state->cut_size *= 2;
    }
    state->is_done |= state->cut_size > MOST_CUT_SIZE || cs_work_left(goal->effort) <= 0;
}

void cs_continue_ascent(cs_arena *arena, cs_lagrangian_ascent *state, cs_deadline deadline) {
    const cs_problem *const problem = state->problem;
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_indices roots = cs_possible_roots(scratch, problem);
    const int64_t most_effort = MOST_EFFORT_PER_EDGE * (int64_t)problem->edge_count;
    cs_effort effort = {.deadline = deadline, .limit = most_effort};
    const cs_goal goal = {problem, roots.items, roots.count, &effort,
                          CS_NEW(scratch, double, problem->vertex_count)};
    if (state->multiplier == NULL) {
        effort.limit = most_effort < FIRST_EFFORT ? most_effort : FIRST_EFFORT;
        state->multiplier = cs_find_multipliers(arena, &goal);
        if (state->log != NULL) {
            /* One pass, without which the work so far would prove nothing. */
            effort = (cs_effort){.deadline = {.at = HUGE_VAL}, .limit = most_effort};
            try_and_log(scratch, state, &goal, state->multiplier, 0);
        }
    } else {
        try_higher_multipliers(scratch, state, &goal);
    }
    state->bound = fmax(state->bound, cs_weakest_bound(&goal));
    cs_arena_free(scratch);
}
