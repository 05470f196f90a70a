#include "heuristics/local_search/parent_pointers.h"

cs_compass *cs_compass_new(cs_arena *arena, const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    cs_compass *const compass = CS_NEW(arena, cs_compass, 1);
    *compass = (cs_compass){problem, 0, CS_NEW(arena, int32_t, n), cs_filled(arena, n, CS_NONE)};
    cs_arena *const scratch = cs_arena_new(arena);
    int32_t *const queue = CS_NEW(scratch, int32_t, n);
    for (int32_t i = 0, count = 1; i < count; i++) {
        const int32_t v = queue[i];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const int32_t head = problem->arcs[a].head;
            if (head == compass->pole || compass->back[head] != CS_NONE) {
                compass->arc[v] = a;
            } else {
                compass->back[head] = a;
                queue[count++] = head;
            }
        }
    }
    cs_arena_free(scratch);
    return compass;
}

int32_t cs_move_pole(cs_compass *compass, int32_t pole) {
    int32_t length = 0;
    int32_t arc = compass->arc[pole];
    int32_t back = compass->back[pole];
    for (int32_t v = pole; v != compass->pole; length++) {
        v = compass->problem->arcs[arc].head;
        const int32_t next_arc = compass->arc[v];
        const int32_t next_back = compass->back[v];
        compass->arc[v] = back;
        compass->back[v] = arc;
        arc = next_arc;
        back = next_back;
    }
    compass->pole = pole;
    return length;
}
