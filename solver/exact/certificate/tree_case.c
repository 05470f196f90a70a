#include "exact/certificate/tree_case.h"

#include <math.h>

cs_roots cs_disjoint_roots(cs_arena *arena, const cs_problem *problem) {
    cs_roots plan = cs_choose_roots(arena, problem);
    if (plan.rank == NULL) {
        int32_t *const rank = cs_filled(arena, problem->vertex_count, INT32_MAX);
        for (int32_t i = 0; i < plan.roots.count; i++) {
            rank[plan.roots.items[i]] = i;
        }
        plan.rank = rank;
    }
    return plan;
}

bool cs_lacks_members(const cs_tree *tree) {
    for (int32_t g = 0; g < tree->groups.count; g++) {
        if (cs_list_size(&tree->groups, g) < tree->requirement[g]) {
            return true;
        }
    }
    return false;
}

/* The edges of a kernel's vertex that cost anything form a chain, and all its members lie at or
 * below the last. That one stands for the vertex, and the chain's cost is shifted down to it. */
cs_search_log *cs_tree_case(const cs_cases *cases, const cs_problem *problem, const cs_tree *tree,
                            const cs_kernel *kernel) {
    cs_search_log *const log = cs_search_log_new(cases);
    log->is_tree = true;
    log->columns = CS_NEW(log->arena, cs_column_name, kernel->vertex_count);
    CS_PUSH(log->arena, log->roots, problem->input_vertex[tree->problem_vertex[0]] + 1);
    bool *const in_chain = CS_NEW(cs_arena_new(log->arena), bool, tree->vertex_count);
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        in_chain[v] = kernel->owner[v] > 0 && (in_chain[v] || tree->cost[v] > 0);
        in_chain[tree->parent[v]] |=
            in_chain[v] && kernel->owner[tree->parent[v]] == kernel->owner[v];
    }
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const int32_t number = problem->input_vertex[tree->problem_vertex[v]] + 1;
        if (in_chain[v]) {
            log->columns[kernel->owner[v] - 1] = (cs_column_name){CS_NONE, number};
        }
        if (in_chain[v] && kernel->owner[tree->parent[v]] == kernel->owner[v]) {
            CS_PUSH(log->arena, log->shifts, number);
        }
    }
    cs_arena_free(cs_arena_of(in_chain));
    for (int32_t g = 0; g < kernel->groups.count; g++) {
        CS_PUSH(log->arena, log->group_numbers, problem->input_group[kernel->tree_group[g]] + 1);
    }
    return log;
}

void cs_log_optimum(cs_search_log *log, double cost) {
    log->shifts.count = 0;
    log->knapsack_group = isinf(cost) || cost == 0 ? 0 : log->group_numbers.items[0];
    cs_log_step(log, (cs_logged_step){.bound = cost}, (cs_row_uses){0});
}
