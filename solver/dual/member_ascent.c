#include "dual/member_ascent.h"

#include "base/heap.h"

#include <math.h>

/* Members take turns, and in each turn a moat may hold this many times more vertices. */
#define GROWTH 1.4

enum { UNITS_PER_ARC = 3 };

typedef struct growing {
    cs_arena *arena;
    const cs_problem *problem;
    cs_arc *arcs;
    double *around;
    double *distance; /* to the member, at what is left of the costs; infinite between turns */
    cs_heap waiting;
    cs_indices inside;
    int64_t arcs_seen;
} growing;

/* Lists the vertices nearest to the member, and returns the distance of the next one. */
static double explore(growing *state, int32_t member, double budget, int32_t most_vertices) {
    const int32_t *const start = state->problem->arc_start;
    state->distance[member] = 0;
    cs_heap_lower(&state->waiting, member, 0);
    while (state->waiting.count > 0) {
        const cs_heap_entry next = state->waiting.entries[0];
        if (state->inside.count == most_vertices || next.item == state->problem->root) {
            return next.key;
        }
        cs_heap_pop(&state->waiting);
        CS_PUSH(state->arena, state->inside, next.item);
        for (int32_t a = start[next.item]; a < start[next.item + 1]; a++) {
            const cs_arc arc = state->arcs[a];
            const double distance = next.key + arc.cost;
            if (distance < budget && distance < state->distance[arc.head]) {
                state->distance[arc.head] = distance;
                cs_heap_lower(&state->waiting, arc.head, distance);
            }
        }
        state->arcs_seen += start[next.item + 1] - start[next.item];
    }
    return budget;
}

/* Widens the moats up to `radius`, at the cost of the arcs that enter them. */
static void pay(growing *state, double radius) {
    const int32_t *const start = state->problem->arc_start;
    double *const distance = state->distance;
    for (int32_t i = 0; i < state->inside.count && radius > 0; i++) {
        const int32_t v = state->inside.items[i];
        state->around[v] += radius - distance[v];
        for (int32_t a = start[v]; a < start[v + 1]; a++) {
            cs_arc *const arc = &state->arcs[a];
            const double outer = distance[arc->head] < radius ? distance[arc->head] : radius;
            const double left = arc->cost - (outer > distance[v] ? outer - distance[v] : 0);
            arc->cost = left > 0 ? left : 0;
        }
    }
    while (state->inside.count > 0) {
        distance[state->inside.items[--state->inside.count]] = HUGE_VAL;
    }
    for (int32_t i = 0; i < state->waiting.count; i++) {
        distance[state->waiting.entries[i].item] = HUGE_VAL;
    }
    cs_heap_clear(&state->waiting);
}

bool cs_ascend_from_members(cs_arena *arena, const cs_problem *problem, double *prize,
                            int32_t most_vertices, cs_effort *effort, cs_member_ascent *balls) {
    const int32_t n = problem->vertex_count;
    growing state = {.arena = arena,
                     .problem = problem,
                     .arcs = CS_COPY(arena, cs_arc, problem->arcs, 2 * problem->edge_count),
                     .around = CS_NEW(arena, double, n),
                     .distance = CS_NEW(arena, double, n),
                     .waiting = cs_heap_new(arena, n)};
    bool *const is_done = CS_NEW(arena, bool, n);
    for (int32_t v = 0; v < n; v++) {
        state.distance[v] = HUGE_VAL;
        is_done[v] = prize[v] <= 0;
    }
    for (int32_t size = 0; size < most_vertices;) {
        size = (int32_t)fmin(most_vertices, 1 + GROWTH * size);
        for (int32_t v = 0; v < n; v++) {
            if (!is_done[v]) {
                state.arcs_seen = 0;
                const double radius = explore(&state, v, prize[v], size);
                is_done[v] = state.inside.count < size || radius == prize[v];
                prize[v] -= radius;
                pay(&state, radius);
                if (!cs_spend(effort, UNITS_PER_ARC * state.arcs_seen)) {
                    return false;
                }
            }
        }
    }
    *balls = (cs_member_ascent){*problem, state.around};
    balls->rest.arcs = state.arcs;
    return true;
}
