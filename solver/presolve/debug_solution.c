#include "presolve/debug_solution.h"

#include "base/error.h"
#include "heuristics/greedy/growth.h"
#include "heuristics/greedy/trim.h"
#include "model/dijkstra.h"

#include <math.h>

const cs_subtree *cs_debug_tree(cs_arena *arena, const cs_problem *problem,
                                const cs_solution *solution) {
    if (solution == NULL) {
        return NULL;
    }
    const int32_t last = problem->input_vertex[problem->vertex_count - 1];
    bool *const in_solution = CS_NEW(arena, bool, last + 1);
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        if (solution->vertices[i] <= last) {
            in_solution[solution->vertices[i]] = true;
        }
    }
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    bool is_here = false;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        held[v] = in_solution[problem->input_vertex[v]];
        is_here = is_here || held[v];
    }
    if (!is_here) {
        return NULL;
    }
    cs_subtree *const tree = CS_NEW(arena, cs_subtree, 1);
    *tree = cs_trim(arena, problem, held);
    return tree;
}

/* The vertices of the reduced problem that the tree holds, or that every tree does. */
static bool *survivors(cs_arena *arena, const cs_reduction *reduction) {
    const cs_subtree *const tree = reduction->known_in_original;
    bool *const held = CS_NEW(arena, bool, reduction->original->vertex_count);
    held[tree->vertex] = true;
    for (int32_t i = 0; i < tree->edge_count; i++) {
        const cs_edge edge = reduction->original->edges[tree->edges[i]];
        held[edge.u] = held[edge.v] = true;
    }
    for (int32_t i = 0; i < reduction->fixed.count; i++) {
        held[reduction->fixed.items[i]] = true;
    }
    bool *const left = CS_NEW(arena, bool, reduction->problem.vertex_count);
    for (int32_t v = 0; v < reduction->problem.vertex_count; v++) {
        left[v] = held[reduction->vertex[v]];
    }
    return left;
}

/* The shortest-path heuristic, which costs no more than a spanning tree of their distances. */
static bool *join_survivors(cs_arena *arena, const cs_problem *problem, int32_t first,
                            const bool *survives) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    cs_dijkstra search = cs_dijkstra_new(arena, problem);
    held[first] = true;
    cs_dijkstra_reach(&search, first, 0, CS_NONE);
    while (search.heap.count > 0) {
        const int32_t nearest = cs_heap_pop(&search.heap).item;
        for (int32_t v = nearest; survives[nearest] && !held[v];
             v = cs_dijkstra_previous(&search, v)) {
            held[v] = true;
            cs_dijkstra_reach(&search, v, 0, search.via[v]);
        }
        cs_dijkstra_scan(&search, nearest, HUGE_VAL);
    }
    return held;
}

/* The tests replace an edge by a path that is no longer, so shortest paths join the survivors
 * again. The problem's own groups then make sure that the tree is feasible. */
static cs_subtree reconnect(cs_arena *arena, const cs_problem *problem, const bool *survives) {
    int32_t first = problem->root == CS_NONE ? 0 : problem->root;
    while (problem->root == CS_NONE && !survives[first] && first + 1 < problem->vertex_count) {
        first++;
    }
    const bool *const held = join_survivors(arena, problem, first, survives);
    cs_problem completing = *problem;
    cs_arc *const arcs = CS_COPY(arena, cs_arc, problem->arcs, 2 * problem->edge_count);
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        const cs_edge edge = problem->edges[arcs[a].edge];
        arcs[a].cost = held[edge.u] && held[edge.v] ? 0 : edge.cost;
    }
    completing.arcs = arcs;
    bool *const all = cs_grow(arena, &completing, first, (cs_deadline){.at = HUGE_VAL}).held;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        all[v] = all[v] || held[v];
    }
    return cs_trim(arena, problem, all);
}

void cs_follow_debug_tree(cs_reduction *reduction) {
    if (reduction->known == NULL) {
        return;
    }
    cs_arena *const arena = reduction->stage;
    cs_subtree *const trees = CS_NEW(reduction->arena, cs_subtree, 2);
    trees[0] = reconnect(arena, &reduction->problem, survivors(arena, reduction));
    const double optimum = reduction->known_in_original->cost;
    const double cost = trees[0].cost + reduction->fixed_cost;
    if (!cs_may_bound(reduction->original, cost, optimum)) {
        cs_fail(arena, CS_ERROR_INTERNAL,
                "a reduction cuts off the debug solution: it cost %.17g, and costs %.17g after it",
                optimum, cost);
    }
    trees[1] = cs_lift_tree(reduction->arena, reduction, trees[0]);
    reduction->known = &trees[0];
    reduction->known_in_original = &trees[1];
}

double cs_debug_cutoff(const cs_reduction *reduction, double cutoff) {
    if (reduction->known == NULL) {
        return cutoff;
    }
    const double cost = reduction->known->cost;
    const double error =
        cs_sum_error(reduction->problem.grid, cost, 2.0 * reduction->problem.vertex_count);
    return fmax(cutoff, nextafter(cost + error, HUGE_VAL));
}
