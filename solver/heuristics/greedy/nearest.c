#include "heuristics/greedy/nearest.h"

#include "base/heap.h"

#include <math.h>

enum { WORK_FOR_ROOTS = 100000000 };

/* Dijkstra's algorithm, reusable in the time of what it reached. */
typedef struct sweep {
    cs_arena *arena;
    const cs_problem *problem;
    double *distance;
    int32_t *previous;
    int32_t *missing; /* per group */
    cs_heap heap;
    cs_indices reached, chosen;
    int64_t work;
} sweep;

static sweep sweep_new(cs_arena *arena, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    const sweep state = {.arena = arena,
                         .problem = problem,
                         .distance = CS_NEW(arena, double, n),
                         .previous = CS_NEW(arena, int32_t, n),
                         .missing = CS_NEW(arena, int32_t, problem->groups.count),
                         .heap = cs_heap_new(arena, n)};
    for (int32_t v = 0; v < n; v++) {
        state.distance[v] = HUGE_VAL;
    }
    return state;
}

static void reach(sweep *state, int32_t v, double distance, int32_t previous) {
    if (distance < state->distance[v]) {
        if (isinf(state->distance[v])) {
            CS_PUSH(state->arena, state->reached, v);
        }
        state->distance[v] = distance;
        state->previous[v] = previous;
        cs_heap_lower(&state->heap, v, distance);
    }
}

/* Returns the sum of the requirements. */
static int32_t restart(sweep *state, int32_t root) {
    while (state->reached.count > 0) {
        state->distance[state->reached.items[--state->reached.count]] = HUGE_VAL;
    }
    cs_heap_clear(&state->heap);
    state->chosen.count = 0;
    reach(state, root, 0, root);
    int32_t required = 0;
    for (int32_t g = 0; g < state->problem->groups.count; g++) {
        state->missing[g] = state->problem->requirement[g];
        required += state->missing[g];
    }
    state->work += state->problem->groups.count;
    return required;
}

/* Chooses the members and sums their distances; infinite once the sum is sure to reach `limit`, or
 * one of them `radius`. */
static double sweep_from(sweep *state, int32_t root, double limit, double radius) {
    const cs_problem *const problem = state->problem;
    double total = 0;
    for (int32_t unmet = restart(state, root); unmet > 0;) {
        const cs_heap_entry next = cs_heap_pop(&state->heap);
        const int32_t v = next.item;
        if (total + unmet * next.key >= limit || next.key >= radius) {
            return HUGE_VAL;
        }
        for (int32_t i = problem->groups_of.start[v]; i < problem->groups_of.start[v + 1]; i++) {
            if (state->missing[problem->groups_of.items[i]]-- > 0) {
                CS_PUSH(state->arena, state->chosen, v);
                total += next.key;
                unmet--;
            }
        }
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            reach(state, problem->arcs[a].head, next.key + problem->arcs[a].cost, v);
        }
        state->work += problem->arc_start[v + 1] - problem->arc_start[v];
    }
    return total;
}

int32_t cs_nearest_root(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                        cs_deadline deadline) {
    int32_t best = roots.items[0];
    double least = HUGE_VAL;
    sweep state = sweep_new(cs_arena_new(arena), problem);
    const int32_t choices = roots.count > 1 ? roots.count : 0;
    for (int32_t i = 0; i < choices && state.work < WORK_FOR_ROOTS && !cs_expired(deadline); i++) {
        const double total = sweep_from(&state, roots.items[i], least, HUGE_VAL);
        best = total < least ? roots.items[i] : best;
        least = fmin(least, total);
    }
    cs_arena_free(state.arena);
    return best;
}

int32_t cs_next_root_within(cs_arena *arena, const cs_problem *problem, cs_indices roots,
                            int32_t first, double radius, cs_deadline deadline) {
    sweep state = sweep_new(cs_arena_new(arena), problem);
    int32_t i = first;
    while (i < roots.count && isinf(sweep_from(&state, roots.items[i], HUGE_VAL, radius))) {
        i = cs_expired(deadline) ? roots.count : i + 1;
    }
    cs_arena_free(state.arena);
    return i;
}

bool *cs_nearest_paths(cs_arena *arena, const cs_problem *problem, int32_t root) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    sweep state = sweep_new(cs_arena_new(arena), problem);
    sweep_from(&state, root, HUGE_VAL, HUGE_VAL);
    held[root] = true;
    for (int32_t i = 0; i < state.chosen.count; i++) {
        for (int32_t v = state.chosen.items[i]; !held[v]; v = state.previous[v]) {
            held[v] = true;
        }
    }
    cs_arena_free(state.arena);
    return held;
}
