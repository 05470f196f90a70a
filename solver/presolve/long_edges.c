/* The least-cost test (Beasley, 1984). An edge is not needed if another path between its ends is no
 * longer: a tree can take the path instead, and more vertices never hurt a requirement. The paths
 * avoid edges already dropped, so ties are safe. Each vertex searches only its surroundings. */
#include "presolve/changes.h"

#include "base/heap.h"

enum { BASE_ARCS = 60, ARCS_PER_EDGE = 8, VERTICES_BETWEEN_CLOCKS = 256 };

typedef struct search {
    cs_changes *changes;
    double *distance;
    int32_t *reached_from; /* per vertex: the search that its distance belongs to */
    int32_t *direct;       /* per vertex: its edge from the source, while no path is as short */
    cs_heap heap;
} search;

static void scan(search *state, int32_t source, int32_t v, double radius) {
    const cs_problem *const problem = state->changes->problem;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        const cs_arc arc = problem->arcs[a];
        const double length = state->distance[v] + arc.cost;
        if (length > radius || arc.head == source || state->changes->dropped[arc.edge]) {
            continue;
        }
        const bool is_new = state->reached_from[arc.head] != source;
        if (!is_new && length <= state->distance[arc.head] && state->direct[arc.head] != CS_NONE) {
            state->changes->dropped[state->direct[arc.head]] = true;
            state->direct[arc.head] = CS_NONE;
        }
        if (is_new || length < state->distance[arc.head]) {
            state->reached_from[arc.head] = source;
            state->distance[arc.head] = length;
            state->direct[arc.head] = v == source ? arc.edge : CS_NONE;
            cs_heap_lower(&state->heap, arc.head, length);
        }
    }
}

static void search_from(search *state, int32_t source) {
    const cs_problem *const problem = state->changes->problem;
    double radius = 0;
    int64_t arcs_left = BASE_ARCS;
    for (int32_t a = problem->arc_start[source]; a < problem->arc_start[source + 1]; a++) {
        if (!state->changes->dropped[problem->arcs[a].edge] && problem->arcs[a].cost > radius) {
            radius = problem->arcs[a].cost;
        }
        arcs_left += ARCS_PER_EDGE;
    }
    state->distance[source] = 0;
    scan(state, source, source, radius);
    while (state->heap.count > 0 && arcs_left > 0) {
        const int32_t v = cs_heap_pop(&state->heap).item;
        state->direct[v] = CS_NONE; /* paths may now lead through it */
        arcs_left -= problem->arc_start[v + 1] - problem->arc_start[v];
        if (arcs_left >= 0) {
            scan(state, source, v, radius);
        }
    }
    cs_heap_clear(&state->heap);
}

void cs_drop_long_edges(cs_changes *changes) {
    const int32_t n = changes->problem->vertex_count;
    search state = {.changes = changes,
                    .distance = CS_NEW(changes->arena, double, n),
                    .reached_from = cs_filled(changes->arena, n, CS_NONE),
                    .direct = CS_NEW(changes->arena, int32_t, n),
                    .heap = cs_heap_new(changes->arena, n)};
    for (int32_t v = 0;
         v < n && (v % VERTICES_BETWEEN_CLOCKS != 0 || !cs_expired(changes->deadline)); v++) {
        search_from(&state, v);
    }
}
