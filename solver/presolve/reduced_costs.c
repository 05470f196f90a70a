/* A tree that holds an arc holds a path from its root to the arc, and one from the arc on to a
 * leaf, which is a member. The three share no arc, so their reduced costs add to the bound. An edge
 * goes if that reaches the cutoff in both directions, and a vertex goes with its last edge. */
#include "presolve/reduced_costs.h"

#include "base/heap.h"
#include "presolve/changes.h"

#include <math.h>

static double *unreached(cs_arena *arena, int32_t count) {
    double *const distance = CS_NEW(arena, double, count);
    for (int32_t i = 0; i < count; i++) {
        distance[i] = HUGE_VAL;
    }
    return distance;
}

/* Dijkstra's algorithm from the finite distances, with a length for each arc. */
static void spread(cs_arena *arena, const cs_problem *problem, const double *length,
                   double *distance) {
    cs_heap heap = cs_heap_new(arena, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        if (distance[v] < HUGE_VAL) {
            cs_heap_lower(&heap, v, distance[v]);
        }
    }
    while (heap.count > 0) {
        const int32_t v = cs_heap_pop(&heap).item;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const int32_t head = problem->arcs[a].head;
            if (distance[v] + length[a] < distance[head]) {
                distance[head] = distance[v] + length[a];
                cs_heap_lower(&heap, head, distance[head]);
            }
        }
    }
}

static double *reversed(cs_arena *arena, const cs_problem *problem, const double *length) {
    double *const opposite = CS_NEW(arena, double, 2 * problem->edge_count);
    int32_t *const first = cs_filled(arena, problem->edge_count, CS_NONE);
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        int32_t *const twin = &first[problem->arcs[a].edge];
        if (*twin == CS_NONE) {
            *twin = a;
        } else {
            opposite[a] = length[*twin];
            opposite[*twin] = length[a];
        }
    }
    return opposite;
}

double *cs_bounds_through_vertices(cs_arena *arena, const cs_problem *problem,
                                   const cs_reduced_costs *costs) {
    double *const bound = unreached(arena, problem->vertex_count);
    for (int32_t i = 0; i < costs->root_count; i++) {
        bound[costs->roots[i]] = costs->bound[i];
    }
    cs_arena *const scratch = cs_arena_new(arena);
    spread(scratch, problem, reversed(scratch, problem, costs->inward), bound);
    cs_arena_free(scratch);
    return bound;
}

double *cs_bounds_through_edges(cs_arena *arena, const cs_problem *problem,
                                const cs_reduced_costs *costs) {
    double *const bound = unreached(arena, problem->edge_count);
    cs_arena *const scratch = cs_arena_new(arena);
    const double *const above = cs_bounds_through_vertices(scratch, problem, costs);
    double *const below = unreached(scratch, problem->vertex_count);
    for (int32_t i = 0; i < cs_lists_total(&problem->groups); i++) {
        below[problem->groups.items[i]] = 0;
    }
    if (problem->root != CS_NONE) {
        below[problem->root] = 0;
    }
    spread(scratch, problem, costs->inward, below);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        const bool is_the_root = costs->root_count == 1 && v == costs->roots[0];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1] && !is_the_root;
             a++) {
            const cs_arc arc = problem->arcs[a];
            const double through = above[arc.head] + costs->inward[a] + below[v];
            bound[arc.edge] = through < bound[arc.edge] ? through : bound[arc.edge];
        }
    }
    cs_arena_free(scratch);
    return bound;
}

bool cs_reduce_by_bounds(cs_reduction *reduction, const double *bound, double cutoff) {
    cs_changes changes = cs_changes_new(reduction, (cs_deadline){.at = HUGE_VAL});
    for (int32_t e = 0; e < reduction->problem.edge_count; e++) {
        changes.dropped[e] = bound[e] >= cutoff;
    }
    return cs_apply_changes(reduction, &changes);
}
