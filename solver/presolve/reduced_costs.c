/* The reduced-cost test (Duin, 1993). A tree that holds an arc holds a path from its root to the
 * arc, and one from the arc on to a leaf, which is a member. The three share no arc, so their
 * reduced costs add to the bound. An edge goes if that reaches the cutoff in both directions, and a
 * vertex goes with its last edge. */
#include "presolve/reduced_costs.h"

#include "model/dijkstra.h"
#include "presolve/changes.h"
#include "presolve/debug_solution.h"

#include <math.h>

/* Extends the finite distances by paths over these arcs. */
static void extend(cs_arena *arena, const cs_problem *problem, const cs_arc *arcs,
                   double *distance) {
    cs_problem graph = *problem;
    graph.arcs = arcs;
    cs_dijkstra search = cs_dijkstra_new(arena, &graph);
    cs_dijkstra_extend(&search, distance, HUGE_VAL);
}

static cs_arc *arcs_with(cs_arena *arena, const cs_problem *problem, const double *length) {
    cs_arc *const arcs = CS_COPY(arena, cs_arc, problem->arcs, 2 * problem->edge_count);
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        arcs[a].cost = length[a];
    }
    return arcs;
}

/* Each arc gets the length of its opposite. */
static cs_arc *reversed(cs_arena *arena, const cs_problem *problem, const double *length) {
    cs_arc *const arcs = CS_COPY(arena, cs_arc, problem->arcs, 2 * problem->edge_count);
    int32_t *const first = cs_filled(arena, problem->edge_count, CS_NONE);
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        int32_t *const twin = &first[arcs[a].edge];
        if (*twin == CS_NONE) {
            *twin = a;
        } else {
            arcs[a].cost = length[*twin];
            arcs[*twin].cost = length[a];
        }
    }
    return arcs;
}

double *cs_bounds_through_vertices(cs_arena *arena, const cs_problem *problem,
                                   const cs_reduced_costs *costs) {
    double *const bound = cs_infinities(arena, problem->vertex_count);
    for (int32_t i = 0; i < costs->root_count; i++) {
        bound[costs->roots[i]] = costs->bound[i];
    }
    cs_arena *const scratch = cs_arena_new(arena);
    extend(scratch, problem, reversed(scratch, problem, costs->inward), bound);
    cs_arena_free(scratch);
    return bound;
}

double *cs_bounds_through_edges(cs_arena *arena, const cs_problem *problem,
                                const cs_reduced_costs *costs) {
    double *const bound = cs_infinities(arena, problem->edge_count);
    cs_arena *const scratch = cs_arena_new(arena);
    const double *const above = cs_bounds_through_vertices(scratch, problem, costs);
    double *const below = cs_infinities(scratch, problem->vertex_count);
    for (int32_t i = 0; i < cs_lists_total(&problem->groups); i++) {
        below[problem->groups.items[i]] = 0;
    }
    if (problem->root != CS_NONE) {
        below[problem->root] = 0;
    }
    extend(scratch, problem, arcs_with(scratch, problem, costs->inward), below);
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
    cutoff = cs_debug_cutoff(reduction, cutoff);
    cs_changes changes = cs_changes_new(reduction, (cs_deadline){.at = HUGE_VAL});
    for (int32_t e = 0; e < reduction->problem.edge_count; e++) {
        changes.dropped[e] = bound[e] >= cutoff;
    }
    return cs_apply_changes(reduction, &changes);
}
