/* Each member runs its own dual ascent, limited by its Lagrange multipliers, as in Leitner, Ljubic,
 * Luipersbeck and Sinnl, "A dual ascent-based branch-and-bound framework for the prize-collecting
 * Steiner tree and related problems" (2018).
 *
 * A tree that holds the member enters each of its cuts that does not hold the tree's root. Unlike
 * those of prize_collecting.c the cuts need not be nested: a far better bound at a higher cost. */
#include "dual/prize_collecting.h"

#include "model/dijkstra.h"

#include <math.h>

/* Members take turns, and in each turn a moat may hold this many times more vertices. */
#define GROWTH 1.4

enum { UNITS_PER_ARC = 3 };

typedef struct growing {
    cs_arc *arcs; /* with reduced costs */
    double *around;
    cs_dijkstra search; /* from one member over those arcs; it settles the vertices inside */
    int64_t arcs_seen;
    cs_moat_log *log;
} growing;

/* Lists the vertices nearest to the member, and returns the distance of the next one. */
static double explore(growing *state, int32_t member, double budget, int32_t most_vertices) {
    cs_dijkstra *const search = &state->search;
    cs_dijkstra_reach(search, member, 0, CS_NONE);
    while (search->heap.count > 0) {
        const cs_heap_entry next = search->heap.entries[0];
        if (search->settled_count == most_vertices || next.item == search->problem->root) {
            return next.key;
        }
        state->arcs_seen += cs_dijkstra_scan(search, cs_dijkstra_settle(search), budget);
    }
    return budget;
}

/* Widens the moats up to `radius`, at the cost of the arcs that enter them. */
static void pay(growing *state, double radius) {
    const int32_t *const start = state->search.problem->arc_start;
    const double *const distance = state->search.distance;
    for (int32_t i = 0; i < state->search.settled_count && radius > 0; i++) {
        const int32_t v = state->search.settled[i];
        state->around[v] += radius - distance[v];
        cs_log_depth(state->log, state->search.settled[0], v, radius - distance[v]);
        for (int32_t a = start[v]; a < start[v + 1]; a++) {
            cs_arc *const arc = &state->arcs[a];
            const double outer = distance[arc->head] < radius ? distance[arc->head] : radius;
            const double left = arc->cost - (outer > distance[v] ? outer - distance[v] : 0);
            arc->cost = left > 0 ? left : 0;
        }
    }
    cs_dijkstra_reset(&state->search);
}

bool cs_ascend_from_members(cs_arena *arena, const cs_problem *problem, double *prize,
                            int32_t most_vertices, cs_effort *effort, cs_moat_log *log,
                            cs_member_ascent *ascent) {
    const int32_t n = problem->vertex_count;
    cs_arc *const arcs = CS_COPY(arena, cs_arc, problem->arcs, 2 * problem->edge_count);
    cs_problem reduced = *problem;
    reduced.arcs = arcs;
    growing state = {.arcs = arcs,
                     .log = log,
                     .around = CS_NEW(arena, double, n),
                     .search = cs_dijkstra_new(arena, &reduced)};
    bool *const is_done = CS_NEW(arena, bool, n);
    for (int32_t v = 0; v < n; v++) {
        is_done[v] = prize[v] <= 0;
    }
    for (int32_t size = 0; size < most_vertices;) {
        size = (int32_t)fmin(most_vertices, 1 + GROWTH * size);
        for (int32_t v = 0; v < n; v++) {
            if (!is_done[v]) {
                state.arcs_seen = 0;
                const double radius = explore(&state, v, prize[v], size);
                is_done[v] = state.search.settled_count < size || radius == prize[v];
                prize[v] -= radius;
                pay(&state, radius);
                if (!cs_spend(effort, UNITS_PER_ARC * state.arcs_seen)) {
                    return false;
                }
            }
        }
    }
    *ascent = (cs_member_ascent){reduced, state.around};
    return true;
}
