/* Dijkstra's algorithm (Numerische Mathematik 1, 1959), in steps, so that the caller chooses the
 * sources and when to stop. A search can be used again in the time of what it reached. */
#ifndef CS_MODEL_DIJKSTRA_H
#define CS_MODEL_DIJKSTRA_H

#include "base/heap.h"
#include "model/problem.h"

typedef struct cs_dijkstra {
    const cs_problem *problem;
    double *distance; /* infinite where the search has not been */
    int32_t *via;     /* per reached vertex: the last edge of its path; CS_NONE at a source */
    cs_heap heap;     /* the vertices that are reached and not settled */
    int32_t *settled; /* by distance */
    int32_t settled_count;
} cs_dijkstra;

cs_dijkstra cs_dijkstra_new(cs_arena *arena, const cs_problem *problem);

/* Forgets every distance that the search has set. */
void cs_dijkstra_reset(cs_dijkstra *search);

/* Offers a path to v, or with CS_NONE makes it a source. True if that is the shortest so far. */
static inline bool cs_dijkstra_reach(cs_dijkstra *search, int32_t v, double distance, int32_t via) {
    if (distance < search->distance[v]) {
        search->distance[v] = distance;
        search->via[v] = via;
        cs_heap_lower(&search->heap, v, distance);
        return true;
    }
    return false;
}

/* Takes the nearest vertex from the heap, which must not be empty. */
static inline int32_t cs_dijkstra_settle(cs_dijkstra *search) {
    const int32_t v = cs_heap_pop(&search->heap).item;
    search->settled[search->settled_count++] = v;
    return v;
}

/* Relaxes the arcs of v, as far as they lead to distances below `radius`. Returns their number. */
static inline int32_t cs_dijkstra_scan(cs_dijkstra *search, int32_t v, double radius) {
    const int32_t *const start = search->problem->arc_start;
    const cs_arc *const end = search->problem->arcs + start[v + 1];
    const double *const distance = search->distance;
    const double here = distance[v];
    for (const cs_arc *arc = search->problem->arcs + start[v]; arc < end; arc++) {
        const double there = here + arc->cost;
        if (there < distance[arc->head] && there < radius) {
            cs_dijkstra_reach(search, arc->head, there, arc->edge);
        }
    }
    return start[v + 1] - start[v];
}

/* The vertex before v on its path; CS_NONE at a source. */
static inline int32_t cs_dijkstra_previous(const cs_dijkstra *search, int32_t v) {
    const int32_t via = search->via[v];
    return via == CS_NONE ? CS_NONE : cs_other_end(search->problem, via, v);
}

/* A complete search on the caller's own distances, from each vertex whose distance is below
 * `limit`. The search keeps the array, and must not be reset afterwards. */
void cs_dijkstra_extend(cs_dijkstra *search, double *distance, double limit);

#endif
