#include "heuristics/greedy/nearest.h"

#include "model/dijkstra.h"

#include <math.h>

enum { WORK_FOR_ROOTS = 100000000 };

typedef struct nearest {
    cs_arena *arena;
    cs_dijkstra search;
    int32_t *missing; /* per group */
    cs_indices chosen;
    int64_t work;
} nearest;

static nearest nearest_new(cs_arena *arena, const cs_problem *problem) {
    return (nearest){.arena = arena,
                     .search = cs_dijkstra_new(arena, problem),
                     .missing = CS_NEW(arena, int32_t, problem->groups.count)};
}

/* Returns the sum of the requirements. */
static int32_t restart(nearest *state, int32_t root) {
    const cs_problem *const problem = state->search.problem;
    cs_dijkstra_reset(&state->search);
    cs_dijkstra_reach(&state->search, root, 0, CS_NONE);
    state->chosen.count = 0;
    int32_t required = 0;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        state->missing[g] = problem->requirement[g];
        required += state->missing[g];
    }
    state->work += problem->groups.count;
    return required;
}

/* Chooses the members and sums their distances; infinite once the sum is sure to reach `limit`, or
 * one of them `radius`. */
static double choose_from(nearest *state, int32_t root, double limit, double radius) {
    const cs_problem *const problem = state->search.problem;
    double total = 0;
    for (int32_t unmet = restart(state, root); unmet > 0;) {
        const int32_t v = cs_dijkstra_settle(&state->search);
        const double distance = state->search.distance[v];
        if (total + unmet * distance >= limit || distance >= radius) {
            return HUGE_VAL;
        }
        for (int32_t i = problem->groups_of.start[v]; i < problem->groups_of.start[v + 1]; i++) {
            if (state->missing[problem->groups_of.items[i]]-- > 0) {
                CS_PUSH(state->arena, state->chosen, v);
                total += distance;
                unmet--;
            }
        }
        state->work += cs_dijkstra_scan(&state->search, v, HUGE_VAL);
    }
    return total;
}

int32_t cs_nearest_root(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                        cs_deadline deadline) {
    int32_t best = roots.items[0];
    double least = HUGE_VAL;
    nearest state = nearest_new(cs_arena_new(arena), problem);
    const int32_t choices = roots.count > 1 ? roots.count : 0;
    for (int32_t i = 0; i < choices && state.work < WORK_FOR_ROOTS && !cs_expired(deadline); i++) {
        const double total = choose_from(&state, roots.items[i], least, HUGE_VAL);
        best = total < least ? roots.items[i] : best;
        least = fmin(least, total);
    }
    cs_arena_free(state.arena);
    return best;
}

int32_t cs_next_root_within(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                            int32_t first, double radius, cs_deadline deadline) {
    nearest state = nearest_new(cs_arena_new(arena), problem);
    int32_t i = first;
    while (i < roots.count && isinf(choose_from(&state, roots.items[i], HUGE_VAL, radius))) {
        i = cs_expired(deadline) ? roots.count : i + 1;
    }
    cs_arena_free(state.arena);
    return i;
}

bool *cs_nearest_paths(cs_arena *arena, const cs_problem *problem, int32_t root) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    nearest state = nearest_new(cs_arena_new(arena), problem);
    choose_from(&state, root, HUGE_VAL, HUGE_VAL);
    held[root] = true;
    for (int32_t i = 0; i < state.chosen.count; i++) {
        for (int32_t v = state.chosen.items[i]; !held[v];
             v = cs_dijkstra_previous(&state.search, v)) {
            held[v] = true;
        }
    }
    cs_arena_free(state.arena);
    return held;
}
