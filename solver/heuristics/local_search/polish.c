/* Shares the steps among the problems, and decides when to stop. */
#include "heuristics/local_search/polish.h"

#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/local_search/search.h"
#include "model/progress.h"

#include <math.h>

/* The fixed amount of work grows with the square of the input's size, up to about a second. */
#define WORK_PER_SQUARED_SIZE 500
#define MOST_FIXED_WORK 2e8

enum { TURN_WORK_PER_ITEM = 100, STEP_WORK = 50, WORK_BETWEEN_PAUSES = 500000 };

struct cs_polishing {
    cs_arena *arena;
    const cs_problem *problems;
    cs_answer *answers;
    const cs_run *run;
    cs_search **searches; /* per problem; NULL before its first turn */
    cs_random random;
    cs_effort effort;
    int64_t steps, most_steps, most_work;
    int64_t turns, turn_end; /* begun so far; and the work at which the last one ends */
    int32_t current;         /* the problem whose turn it is */
    int32_t count, closed;   /* problems; and how many of the first can hold no cheaper tree */
    int32_t leader;          /* the problem with the cheapest tree */
    double cost;             /* of that tree */
};

/* Growth that is late from the start takes one Dijkstra, and does not depend on the clock. */
static cs_subtree quick_tree(cs_arena *arena, const cs_problem *problem) {
    const int32_t group = cs_tightest_group(problem);
    int32_t start = problem->root;
    if (start == CS_NONE) {
        start = group == CS_NONE ? 0 : problem->groups.items[problem->groups.start[group]];
    }
    cs_arena *const scratch = cs_arena_new(arena);
    const cs_grown grown = cs_grow(scratch, problem, start, (cs_deadline){.at = -HUGE_VAL});
    const cs_subtree tree = cs_trim(arena, problem, grown.held);
    cs_arena_free(scratch);
    return tree;
}

static int64_t fixed_work(const cs_problem *problems, int32_t count) {
    double size = 0;
    for (int32_t i = 0; i < count; i++) {
        size += (double)cs_search_size(&problems[i]);
    }
    return (int64_t)fmin(MOST_FIXED_WORK, WORK_PER_SQUARED_SIZE * size * size);
}

static bool is_done(const cs_polishing *state, int32_t i) {
    return state->searches[i] != NULL && cs_search_cost(state->searches[i]) == 0;
}

static bool is_closed(const cs_polishing *state, int32_t i) {
    return is_done(state, i) ||
           cs_bound_closes(&state->problems[i], fmax(0, state->answers[i].lower_bound),
                           state->cost);
}

/* Bounds may depend on the clock. So they can end the whole search, but decide nobody's turn. */
static bool is_proved(cs_polishing *state) {
    while (state->closed < state->count && is_closed(state, state->closed)) {
        state->closed++;
    }
    return state->closed == state->count;
}

static bool may_go_on(cs_polishing *state) {
    return state->steps < state->most_steps && state->effort.work < state->most_work &&
           !is_proved(state) && !cs_out_of_time(&state->effort);
}

static void step(cs_polishing *state, int32_t i) {
    if (state->searches[i] == NULL) {
        /* The second split keeps the trees of stored runs. */
        cs_random random = cs_random_split(&state->random);
        state->searches[i] =
            cs_search_new(state->arena, &state->problems[i], state->answers[i].tree, &state->effort,
                          cs_random_split(&random), state->run->options->without);
    }
    if (state->searches[i] != NULL) {
        cs_search_step(state->searches[i]);
    }
    state->effort.work += STEP_WORK;
    if (state->effort.expired) {
        return;
    }
    state->steps++;
    const double cost = cs_search_cost(state->searches[i]);
    if (cost < state->cost) {
        state->leader = i;
        state->cost = cost;
        cs_report_tree(state->run, state->steps, cost);
    }
}

/* The leader has every other turn. */
static void start_turn(cs_polishing *state) {
    const int64_t turn = state->turns++;
    state->current = turn % 2 == 0 ? state->leader : (int32_t)(turn / 2 % state->count);
    state->turn_end =
        state->effort.work + TURN_WORK_PER_ITEM * cs_search_size(&state->problems[state->current]);
}

cs_polishing *cs_polish_start(cs_arena *arena, const cs_problem *problems, cs_answer *answers,
                              int32_t count, const cs_run *run) {
    const bool counted = run->options->polish_steps != CS_NONE;
    const bool timed = !isnan(run->options->time_limit);
    cs_arena *const own = cs_arena_new(arena);
    cs_polishing *const state = CS_NEW(own, cs_polishing, 1);
    *state = (cs_polishing){
        .arena = own,
        .problems = problems,
        .answers = answers,
        .run = run,
        .searches = CS_NEW(own, cs_search *, count),
        .random = run->random,
        .effort = {.deadline = run->deadline},
        .most_steps = counted ? run->options->polish_steps : INT64_MAX,
        .most_work = counted || timed ? INT64_MAX : fixed_work(problems, count),
        .count = count,
        .cost = HUGE_VAL,
    };
    for (int32_t i = 0; i < count; i++) {
        if (!answers[i].found) {
            answers[i].tree = quick_tree(arena, &problems[i]);
            answers[i].found = true;
        }
        if (answers[i].tree.cost < state->cost) {
            state->leader = i;
            state->cost = answers[i].tree.cost;
        }
    }
    cs_report_tree(run, 0, state->cost);
    return state;
}

bool cs_polish_continue(cs_polishing *state) {
    const int64_t pause = state->effort.work + WORK_BETWEEN_PAUSES;
    state->effort.next_clock = 0;
    while (may_go_on(state)) {
        if (state->effort.work >= pause) {
            return true;
        }
        if (state->effort.work >= state->turn_end || is_done(state, state->current)) {
            start_turn(state);
        } else {
            step(state, state->current);
        }
    }
    return false;
}

int64_t cs_polish_steps(const cs_polishing *state) {
    return state->steps;
}

double cs_polish_cost(const cs_polishing *state) {
    return state->cost;
}

int64_t cs_polish_finish(cs_arena *arena, cs_polishing *state) {
    const int64_t steps = state->steps;
    for (int32_t i = 0; i < state->count; i++) {
        if (state->searches[i] != NULL) {
            cs_subtree *const best = &state->answers[i].tree;
            const cs_subtree tree = cs_search_best(arena, state->searches[i]);
            *best = tree.cost < best->cost ? tree : *best;
            cs_report_tree(state->run, steps, best->cost);
        }
    }
    cs_arena_free(state->arena);
    return steps;
}
