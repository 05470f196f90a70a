#include "paper/embedding/least_elements.h"

#include "base/heap.h"

#include <math.h>

enum { VERTICES_BETWEEN_CLOCK_READINGS = 4096 };

bool cs_find_least_elements(cs_arena *arena, const cs_problem *problem, const int32_t *centres,
                            int32_t centre_count, cs_deadline deadline, cs_least_elements *result) {
    double *const nearest = CS_NEW(arena, double, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        nearest[v] = HUGE_VAL;
    }
    int32_t *const position = cs_filled(arena, problem->vertex_count, CS_NONE);
    for (int32_t i = 0; i < centre_count; i++) {
        position[centres[i]] = i;
    }
    cs_heap heap = cs_heap_new(arena, problem->vertex_count);
    CS_VECTOR(cs_least_element) elements = {0};
    cs_indices owners = {0};
    int64_t settled = 0;

    /* One search per centre, which stops wherever an earlier centre is at least as near. */
    for (int32_t i = 0; i < centre_count; i++) {
        if (nearest[centres[i]] > 0) {
            nearest[centres[i]] = 0;
            cs_heap_lower(&heap, centres[i], 0);
        }
        while (heap.count > 0) {
            if (++settled % VERTICES_BETWEEN_CLOCK_READINGS == 0 && cs_expired(deadline)) {
                return false;
            }
            const int32_t v = cs_heap_pop(&heap).item;
            if (position[v] != CS_NONE) {
                CS_PUSH(arena, owners, position[v]);
                CS_PUSH(arena, elements, (cs_least_element){centres[i], nearest[v]});
            }
            for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
                const cs_arc arc = problem->arcs[a];
                if (nearest[v] + arc.cost < nearest[arc.head]) {
                    nearest[arc.head] = nearest[v] + arc.cost;
                    cs_heap_lower(&heap, arc.head, nearest[arc.head]);
                }
            }
        }
    }
    result->lists = cs_lists_by_key(arena, centre_count, owners.count, owners.items, NULL);
    result->elements = elements.items;
    return true;
}
