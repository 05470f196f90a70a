/* The degree tests (Beasley, 1984). A vertex that counts for no requirement is never needed as a
 * leaf. So it goes if it has one edge, and if it has two, a tree uses both or neither and they can
 * be one. */
#include "presolve/changes.h"

static bool *counting_vertices(const cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    bool *const counts = CS_COPY(changes->arena, bool, changes->required, problem->vertex_count);
    for (int32_t i = 0; i < cs_lists_total(&problem->groups); i++) {
        counts[problem->groups.items[i]] |= !changes->lost[i];
    }
    return counts;
}

/* Drops the one edge that v has left, and returns its other end. */
static int32_t cut_off(cs_changes *changes, int32_t v) {
    const cs_arc *arc = changes->problem->arcs + changes->problem->arc_start[v];
    while (changes->dropped[arc->edge]) {
        arc++;
    }
    changes->dropped[arc->edge] = true;
    return arc->head;
}

cs_fate *cs_apply_degree_tests(cs_changes *changes) {
    const cs_problem *const problem = changes->problem;
    const bool *const counts = counting_vertices(changes);
    int32_t *const degree = CS_NEW(changes->arena, int32_t, problem->vertex_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        degree[problem->edges[e].u] += !changes->dropped[e];
        degree[problem->edges[e].v] += !changes->dropped[e];
    }
    for (int32_t first = 0; first < problem->vertex_count; first++) {
        for (int32_t v = first; degree[v] == 1 && !counts[v];) {
            degree[v] = 0;
            v = cut_off(changes, v);
            degree[v]--;
        }
    }
    cs_fate *const fate = CS_NEW(changes->arena, cs_fate, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        fate[v] = counts[v] || degree[v] > 2 ? CS_STAYS : degree[v] == 2 ? CS_BYPASSED : CS_GOES;
    }
    return fate;
}
