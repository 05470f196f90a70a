/* Dijkstra's algorithm from both ends. */
#include "paper/embedding/shortest_path.h"

#include "base/heap.h"

#include <math.h>

typedef struct side {
    double *distance; /* INFINITY between searches */
    int32_t *via;     /* the edge towards this side's end */
    cs_heap heap;
    cs_indices reached;
} side;

struct cs_path_finder {
    cs_arena *arena;
    const cs_problem *problem;
    side sides[2];
    cs_indices path;
    double shortest;
    int32_t meeting;
};

cs_path_finder *cs_path_finder_new(cs_arena *arena, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    cs_path_finder *const finder = CS_NEW(arena, cs_path_finder, 1);
    finder->arena = arena;
    finder->problem = problem;
    for (int32_t s = 0; s < 2; s++) {
        finder->sides[s] = (side){.distance = CS_NEW(arena, double, n),
                                  .via = CS_NEW(arena, int32_t, n),
                                  .heap = cs_heap_new(arena, n)};
        for (int32_t v = 0; v < n; v++) {
            finder->sides[s].distance[v] = HUGE_VAL;
        }
    }
    return finder;
}

static void reach(cs_path_finder *finder, int32_t s, int32_t v, int32_t edge, double distance) {
    side *const here = &finder->sides[s];
    if (isinf(here->distance[v])) {
        CS_PUSH(finder->arena, here->reached, v);
    }
    here->distance[v] = distance;
    here->via[v] = edge;
    cs_heap_lower(&here->heap, v, distance);
    const double through = distance + finder->sides[1 - s].distance[v];
    if (through < finder->shortest) {
        finder->shortest = through;
        finder->meeting = v;
    }
}

static void settle_next(cs_path_finder *finder, int32_t s) {
    const cs_problem *const problem = finder->problem;
    const cs_heap_entry next = cs_heap_pop(&finder->sides[s].heap);
    for (int32_t a = problem->arc_start[next.item]; a < problem->arc_start[next.item + 1]; a++) {
        const cs_arc arc = problem->arcs[a];
        if (next.key + arc.cost < finder->sides[s].distance[arc.head]) {
            reach(finder, s, arc.head, arc.edge, next.key + arc.cost);
        }
    }
}

static void trace_and_reset(cs_path_finder *finder, side *here) {
    for (int32_t v = finder->meeting; here->via[v] != CS_NONE;) {
        const cs_edge edge = finder->problem->edges[here->via[v]];
        CS_PUSH(finder->arena, finder->path, here->via[v]);
        v = edge.u + edge.v - v;
    }
    while (here->reached.count > 0) {
        here->distance[here->reached.items[--here->reached.count]] = HUGE_VAL;
    }
    cs_heap_clear(&here->heap);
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
        settle_next(finder, finder->sides[1].reached.count < finder->sides[0].reached.count);
    }
    trace_and_reset(finder, &finder->sides[0]);
    trace_and_reset(finder, &finder->sides[1]);
    return finder->path;
}
