/* Shares a time limit among the components, for an algorithm that would use all of it on one. */
#include "driver/algorithms/algorithm.h"

#include "base/sort.h"

#include <math.h>

/* A search starts afresh in each turn, so another is worth it only if it is this much longer. */
#define LONGER_TURN 2

/* Small problems go first, so that the time which they leave goes to the large ones. */
static cs_keyed *by_size(cs_arena *arena, cs_problems problems) {
    cs_keyed *const order = CS_NEW(arena, cs_keyed, problems.count);
    for (int32_t i = 0; i < problems.count; i++) {
        order[i] = (cs_keyed){problems.items[i].edge_count, i};
    }
    cs_sort_keyed(order, problems.count);
    return order;
}

static cs_answer best_of(cs_answer earlier, cs_answer later) {
    if (earlier.found && later.stopped) {
        later.tree = earlier.tree.cost < later.tree.cost ? earlier.tree : later.tree;
        later.lower_bound = fmax(earlier.lower_bound, later.lower_bound);
    }
    return later;
}

void cs_solve_in_turns(cs_arena *arena, cs_algorithm_function *solve, cs_problems problems,
                       const cs_run *run, cs_answer *answers) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_keyed *const waiting = by_size(scratch, problems);
    double *const last_turn = CS_NEW(scratch, double, problems.count);
    for (int32_t count = problems.count; count > 0;) {
        int32_t stopped = 0;
        for (int32_t place = 0; place < count; place++) {
            const int32_t i = waiting[place].index;
            cs_run turn = *run;
            turn.component = i;
            turn.deadline = cs_deadline_share(run->deadline, 1.0 / (count - place));
            const double seconds = cs_seconds_left(turn.deadline);
            if (answers[i].found && seconds <= LONGER_TURN * last_turn[i]) {
                continue;
            }
            last_turn[i] = seconds;
            cs_answer answer = {.lower_bound = answers[i].lower_bound};
            solve(arena, &problems.items[i], &turn, &answer);
            answers[i] = best_of(answers[i], answer);
            if (answer.stopped) {
                waiting[stopped++] = waiting[place];
            }
        }
        count = stopped;
    }
    cs_arena_free(scratch);
}
