/* Bidirectional Dijkstra. */
#include "paper/embedding/embedding.h"

#include "model/dijkstra.h"

#include <math.h>

struct cs_path_finder {
    cs_arena *arena;
    const cs_problem *problem;
    cs_dijkstra sides[2];
    cs_indices path;
    double shortest;
    int32_t meeting;
};

cs_path_finder *cs_path_finder_new(cs_arena *arena, const cs_problem *problem) {
    cs_path_finder *const finder = CS_NEW(arena, cs_path_finder, 1);
    *finder = (cs_path_finder){
        .arena = arena,
        .problem = problem,
        .sides = {cs_dijkstra_new(arena, problem), cs_dijkstra_new(arena, problem)}};
    return finder;
}

static inline void reach(cs_path_finder *finder, int32_t s, int32_t v, int32_t edge,
                         double distance) {
    if (!cs_dijkstra_reach(&finder->sides[s], v, distance, edge)) {
        return;
    }
    const double through = distance + finder->sides[1 - s].distance[v];
    if (through < finder->shortest) {
        finder->shortest = through;
        finder->meeting = v;
    }
}

static void settle_next(cs_path_finder *finder, int32_t s) {
    const cs_problem *const problem = finder->problem;
    const int32_t v = cs_dijkstra_settle(&finder->sides[s]);
    const double distance = finder->sides[s].distance[v];
    const cs_arc *const end = problem->arcs + problem->arc_start[v + 1];
    for (const cs_arc *arc = problem->arcs + problem->arc_start[v]; arc < end; arc++) {
        reach(finder, s, arc->head, arc->edge, distance + arc->cost);
    }
}

static void trace_and_reset(cs_path_finder *finder, cs_dijkstra *side) {
    for (int32_t v = finder->meeting; side->via[v] != CS_NONE; v = cs_dijkstra_previous(side, v)) {
        CS_PUSH(finder->arena, finder->path, side->via[v]);
    }
    cs_dijkstra_reset(side);
}

static int32_t reached(const cs_dijkstra *side) {
    return side->settled_count + side->heap.count;
}

cs_indices cs_shortest_path(cs_path_finder *finder, int32_t source, int32_t target) {
    const cs_heap *const forward = &finder->sides[0].heap;
    const cs_heap *const backward = &finder->sides[1].heap;
    finder->shortest = HUGE_VAL;
    finder->path.count = 0;
    reach(finder, 0, source, CS_NONE, 0);
    reach(finder, 1, target, CS_NONE, 0);
    while (forward->count > 0 && backward->count > 0 &&
           forward->entries[0].key + backward->entries[0].key < finder->shortest) {
        settle_next(finder, reached(&finder->sides[1]) < reached(&finder->sides[0]));
    }
    trace_and_reset(finder, &finder->sides[0]);
    trace_and_reset(finder, &finder->sides[1]);
    return finder->path;
}
