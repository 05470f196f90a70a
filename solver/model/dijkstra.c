#include "model/dijkstra.h"

#include <math.h>

cs_dijkstra cs_dijkstra_new(cs_arena *arena, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    return (cs_dijkstra){.problem = problem,
                         .distance = cs_infinities(arena, n),
                         .via = CS_NEW(arena, int32_t, n),
                         .heap = cs_heap_new(arena, n),
                         .settled = CS_NEW(arena, int32_t, n)};
}

void cs_dijkstra_reset(cs_dijkstra *search) {
    for (int32_t i = 0; i < search->settled_count; i++) {
        search->distance[search->settled[i]] = HUGE_VAL;
    }
    for (int32_t i = 0; i < search->heap.count; i++) {
        search->distance[search->heap.entries[i].item] = HUGE_VAL;
    }
    search->settled_count = 0;
    cs_heap_clear(&search->heap);
}

void cs_dijkstra_extend(cs_dijkstra *search, double *distance, double limit) {
    search->distance = distance;
    for (int32_t v = 0; v < search->problem->vertex_count; v++) {
        search->via[v] = CS_NONE;
        if (distance[v] < limit) {
            cs_heap_lower(&search->heap, v, distance[v]);
        }
    }
    while (search->heap.count > 0) {
        cs_dijkstra_scan(search, cs_heap_pop(&search->heap).item, HUGE_VAL);
    }
}
