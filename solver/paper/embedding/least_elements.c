/* Least-element lists (Cohen, "Size-estimation framework with applications to transitive closure
 * and reachability", 1997) answer "the first centre in a random order within distance R" without a
 * distance matrix. Their expected length is the logarithm of the number of centres. */
#include "paper/embedding/embedding.h"

#include "base/effort.h"
#include "model/dijkstra.h"

#include <math.h>

bool cs_find_least_elements(cs_arena *arena, const cs_problem *problem, const int32_t *centres,
                            int32_t centre_count, cs_deadline deadline, cs_least_elements *result) {
    int32_t *const position = cs_filled(arena, problem->vertex_count, CS_NONE);
    for (int32_t i = 0; i < centre_count; i++) {
        position[centres[i]] = i;
    }
    cs_dijkstra search = cs_dijkstra_new(arena, problem);
    CS_VECTOR(cs_least_element) elements = {0};
    cs_indices owners = {0};
    cs_effort effort = {.deadline = deadline, .next_clock = CS_WORK_BETWEEN_CLOCKS};

    /* One search per centre, which stops wherever an earlier centre is at least as near. */
    for (int32_t i = 0; i < centre_count; i++) {
        cs_dijkstra_reach(&search, centres[i], 0, CS_NONE);
        while (search.heap.count > 0) {
            if (cs_out_of_time(&effort)) {
                return false;
            }
            const int32_t v = cs_heap_pop(&search.heap).item;
            if (position[v] != CS_NONE) {
                CS_PUSH(arena, owners, position[v]);
                CS_PUSH(arena, elements, (cs_least_element){centres[i], search.distance[v]});
            }
            effort.work += cs_dijkstra_scan(&search, v, HUGE_VAL);
        }
    }
    result->lists = cs_lists_by_key(arena, centre_count, owners.count, owners.items, NULL);
    result->elements = elements.items;
    return true;
}
