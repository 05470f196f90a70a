/* The least-cost test (Beasley, 1984). An edge is not needed if another path between its ends is no
 * longer: a tree can take the path instead, and more vertices never hurt a requirement. The paths
 * avoid edges already dropped, so ties are safe. Each vertex searches only its surroundings. */
#include "presolve/changes.h"

#include "model/dijkstra.h"

#include <math.h>

enum { BASE_ARCS = 60, ARCS_PER_EDGE = 8, VERTICES_BETWEEN_CLOCKS = 256 };

typedef struct search {
    cs_changes *changes;
    cs_dijkstra paths;
    int32_t *direct; /* per reached vertex: its edge from the source, while no path is as short */
} search;

static void scan(search *state, int32_t source, int32_t v, double radius) {
    const cs_problem *const problem = state->changes->problem;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        const cs_arc arc = problem->arcs[a];
        const double length = state->paths.distance[v] + arc.cost;
        if (length > radius || arc.head == source || state->changes->dropped[arc.edge]) {
            continue;
        }
        const double known = state->paths.distance[arc.head];
        if (length <= known && known < HUGE_VAL && state->direct[arc.head] != CS_NONE) {
            state->changes->dropped[state->direct[arc.head]] = true;
            state->direct[arc.head] = CS_NONE;
        }
        if (cs_dijkstra_reach(&state->paths, arc.head, length, arc.edge)) {
            state->direct[arc.head] = v == source ? arc.edge : CS_NONE;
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
    cs_dijkstra_reach(&state->paths, source, 0, CS_NONE);
    scan(state, source, cs_dijkstra_settle(&state->paths), radius);
    while (state->paths.heap.count > 0 && arcs_left > 0) {
        const int32_t v = cs_dijkstra_settle(&state->paths);
        state->direct[v] = CS_NONE; /* paths may now lead through it */
        arcs_left -= problem->arc_start[v + 1] - problem->arc_start[v];
        if (arcs_left >= 0) {
            scan(state, source, v, radius);
        }
    }
    cs_dijkstra_reset(&state->paths);
}

void cs_drop_long_edges(cs_changes *changes) {
    const int32_t n = changes->problem->vertex_count;
    search state = {changes, cs_dijkstra_new(changes->arena, changes->problem),
                    CS_NEW(changes->arena, int32_t, n)};
    for (int32_t v = 0;
         v < n && (v % VERTICES_BETWEEN_CLOCKS != 0 || !cs_expired(changes->deadline)); v++) {
        search_from(&state, v);
    }
}
