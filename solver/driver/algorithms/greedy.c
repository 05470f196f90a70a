/* The shortest-path density heuristic, from the root or from several members of one group. */
#include "driver/algorithms/algorithm.h"

#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"

enum { MOST_STARTS = 64, WORK_FOR_STARTS = 20000000 };

/* Without a root, members of the tightest group, evenly spread. */
static cs_indices choose_starts(cs_arena *arena, const cs_problem *problem) {
    cs_indices starts = {0};
    const int32_t group = cs_tightest_group(problem);
    if (problem->root != CS_NONE || group == CS_NONE) {
        CS_PUSH(arena, starts, problem->root == CS_NONE ? 0 : problem->root);
        return starts;
    }
    const int32_t *const members = problem->groups.items + problem->groups.start[group];
    const int64_t size = cs_list_size(&problem->groups, group);
    const int64_t count = size < MOST_STARTS ? size : MOST_STARTS;
    for (int64_t i = 0; i < count; i++) {
        CS_PUSH(arena, starts, members[i * size / count]);
    }
    return starts;
}

void cs_greedy_within(cs_arena *arena, const cs_problem *problem, const cs_run *run,
                      int64_t most_work, cs_answer *answer) {
    const cs_indices starts = choose_starts(arena, problem);
    cs_arena *best = NULL;
    int64_t work = 0;
    for (int32_t i = 0; i < starts.count && work < most_work; i++) {
        if (i > 0 && cs_expired(run->deadline)) {
            answer->stopped = true;
            break;
        }
        cs_arena *const trial = cs_arena_new(arena);
        const cs_grown grown = cs_grow(trial, problem, starts.items[i], run->deadline);
        const cs_subtree tree = cs_trim(trial, problem, grown.held);
        work += grown.work;
        answer->stopped = grown.hurried;
        if (i == 0 || tree.cost < answer->tree.cost) {
            cs_arena_free(best);
            best = trial;
            answer->tree = tree;
        } else {
            cs_arena_free(trial);
        }
    }
    answer->found = true;
}

void cs_greedy(cs_arena *arena, const cs_problem *problem, cs_run *run, cs_answer *answer) {
    cs_greedy_within(arena, problem, run, WORK_FOR_STARTS, answer);
}
