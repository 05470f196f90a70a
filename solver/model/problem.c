#include "model/problem.h"

#include <math.h>

/* How far rounding errors may have moved a bound, relative to its size. */
#define BOUND_NOISE 1e-11

void cs_problem_index(cs_arena *arena, cs_problem *problem) {
    int32_t *const start = CS_NEW(arena, int32_t, problem->vertex_count + 2);
    cs_arc *const arcs = CS_NEW(arena, cs_arc, 2 * problem->edge_count);
    problem->integer_costs = true;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        start[edge.u + 2]++;
        start[edge.v + 2]++;
        problem->integer_costs = problem->integer_costs && edge.cost == floor(edge.cost);
    }
    for (int32_t v = 1; v <= problem->vertex_count; v++) {
        start[v + 1] += start[v];
    }
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        arcs[start[edge.u + 1]++] = (cs_arc){edge.v, e, edge.cost};
        arcs[start[edge.v + 1]++] = (cs_arc){edge.u, e, edge.cost};
    }
    problem->arc_start = start;
    problem->arcs = arcs;
    problem->groups_of = cs_lists_transpose(arena, &problem->groups, problem->vertex_count);
}

int32_t cs_tightest_group(const cs_problem *problem) {
    int32_t tightest = CS_NONE;
    int32_t fewest = INT32_MAX;
    for (int32_t g = 0; g < problem->groups.count; g++) {
        const int32_t spare = cs_list_size(&problem->groups, g) - problem->requirement[g];
        if (spare < fewest) {
            fewest = spare;
            tightest = g;
        }
    }
    return tightest;
}

cs_subtree cs_subtree_of(cs_arena *arena, const cs_problem *problem, int32_t vertex,
                         const int32_t *edges, int32_t edge_count) {
    cs_subtree tree = {vertex, edge_count, CS_COPY(arena, int32_t, edges, edge_count), 0};
    for (int32_t i = 0; i < edge_count; i++) {
        tree.cost += problem->edges[edges[i]].cost;
    }
    return tree;
}

bool cs_bound_closes(const cs_problem *problem, double lower_bound, double cost) {
    if (cost <= lower_bound) {
        return true;
    }
    return problem->integer_costs ? ceil(cost) - 1 < lower_bound * (1 - BOUND_NOISE)
                                  : cost <= lower_bound * (1 + BOUND_NOISE);
}
