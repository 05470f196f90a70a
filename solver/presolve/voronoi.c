#include "presolve/voronoi.h"

#include "model/dijkstra.h"

#include <math.h>

enum { VERTICES_BETWEEN_CLOCKS = 4096 };

cs_nearest *cs_voronoi_regions(const cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    cs_nearest *const nearest = CS_NEW(changes->arena, cs_nearest, problem->vertex_count);
    cs_dijkstra search = cs_dijkstra_new(changes->arena, problem);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        nearest[v] = (cs_nearest){changes->required[v] ? 0 : HUGE_VAL, v, CS_NONE, CS_NONE};
        if (changes->required[v]) {
            cs_dijkstra_reach(&search, v, 0, CS_NONE);
        }
    }
    if (search.heap.count == 0) {
        return NULL;
    }
    while (search.heap.count > 0) {
        if (search.settled_count % VERTICES_BETWEEN_CLOCKS == 0 && cs_expired(changes->deadline)) {
            return NULL;
        }
        const int32_t v = cs_dijkstra_settle(&search);
        const cs_nearest here = nearest[v];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            const double distance = here.distance + arc.cost;
            if (!changes->dropped[arc.edge] &&
                cs_dijkstra_reach(&search, arc.head, distance, arc.edge)) {
                const int32_t first = v == here.terminal ? arc.edge : here.first_edge;
                nearest[arc.head] = (cs_nearest){distance, here.terminal, first, arc.edge};
            }
        }
    }
    return nearest;
}
