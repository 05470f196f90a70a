#include "model/problem.h"

#include <math.h>

void cs_problem_index(cs_arena *arena, cs_problem *problem) {
    int32_t *const start = CS_NEW(arena, int32_t, problem->vertex_count + 2);
    cs_arc *const arcs = CS_NEW(arena, cs_arc, 2 * problem->edge_count);
    problem->grid = CS_INTEGER_GRID;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        start[edge.u + 2]++;
        start[edge.v + 2]++;
        problem->grid = cs_grid_with(problem->grid, edge.cost);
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

/* The value may lie between two multiples of the grain. Rounding to nearest cannot pass one. */
double cs_safe_bound(const cs_problem *problem, double value) {
    const double error = cs_sum_error(problem->grid, value, problem->vertex_count);
    return isinf(value) ? value : cs_round_up(problem->grid, fmax(0, value - error));
}

bool cs_may_bound(const cs_problem *problem, double lower_bound, double cost) {
    return lower_bound <= cost + cs_sum_error(problem->grid, cost, problem->vertex_count);
}

bool cs_bound_closes(const cs_problem *problem, double lower_bound, double cost) {
    const cs_cost_grid grid = problem->grid;
    if (cs_round_up(grid, lower_bound) >= cost || cs_is_exact(grid, cost)) {
        return cs_round_up(grid, lower_bound) >= cost;
    }
    const double error = cs_rounding_error(cost, problem->vertex_count);
    if (grid.decimal > 0 && cs_resolves(grid, 1 / grid.decimal, cost, problem->vertex_count)) {
        const double next = (ceil((cost - error) * grid.decimal) - 1) / grid.decimal;
        return lower_bound > next + error;
    }
    const bool has_few_decimals = 0 < grid.decimal && grid.decimal <= CS_FEW_DECIMALS;
    return lower_bound >= cs_cutoff_within(cost, has_few_decimals ? 1 / grid.decimal : HUGE_VAL);
}
