/* Lagrangian decomposition (Guignard and Kim, 1987). */
#include "lp/approx/admm.h"

#include "lp/one_group.h"

typedef struct account {
    double claimed; /* by its own nodes, and by those below that their own edges cannot pay */
    double nodes;   /* at or below it */
    double granted; /* the share of each claim that is met */
    double bonus;   /* for each node at or below it, from costs that nobody claimed */
} account;

static void collect_claims(const cs_flow_forest *forest, const double *claim, account *accounts) {
    const cs_tree *const tree = forest->tree;
    for (int32_t i = 0; i < forest->node_count; i++) {
        accounts[forest->vertex[i]].claimed += claim[i];
    }
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        account *const above = &accounts[tree->parent[v]];
        accounts[v].nodes += cs_list_size(&forest->nodes_at, v);
        above->nodes += accounts[v].nodes;
        above->claimed += cs_greater(0, accounts[v].claimed - tree->cost[v]);
    }
}

/* The root has no edge, so it grants nothing. */
static void settle_claims(const cs_tree *tree, account *accounts) {
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const account above = accounts[tree->parent[v]];
        account *const own = &accounts[v];
        const double unmet = own->claimed - tree->cost[v];
        own->granted = unmet > 0 ? (tree->cost[v] + above.granted * unmet) / own->claimed : 1;
        own->bonus = above.bonus + (unmet < 0 ? -unmet / own->nodes : 0);
    }
}

void cs_solve_groups_apart(cs_arena *arena, const cs_flow_forest *forest, const double *cost,
                           double *level, double *paid) {
    cs_arena *const scratch = cs_arena_new(arena);
    cs_one_group_solver *const solver =
        cs_one_group_solver_new(scratch, forest->largest_node_count);
    for (int32_t g = 0; g < forest->group_count; g++) {
        const cs_flow_tree *const group = &forest->groups[g];
        const cs_one_group alone = {group->node_count, group->parent, cost + group->first,
                                    group->members, group->requirement};
        paid[g] = cs_solve_one_group(solver, &alone, level + group->first);
    }
    cs_arena_free(scratch);
}

double cs_split_bound(cs_arena *arena, const cs_flow_forest *forest, const double *multiplier,
                      double *paid) {
    cs_arena *const scratch = cs_arena_new(arena);
    account *const accounts = CS_NEW(scratch, account, forest->tree->vertex_count);
    double *const cost = CS_NEW(scratch, double, forest->node_count);
    for (int32_t i = 0; i < forest->node_count; i++) {
        cost[i] = cs_greater(0, multiplier[i]) * forest->width[i];
    }
    collect_claims(forest, cost, accounts);
    settle_claims(forest->tree, accounts);
    for (int32_t i = 0; i < forest->node_count; i++) {
        const account *const own = &accounts[forest->vertex[i]];
        cost[i] = cost[i] * own->granted + own->bonus;
    }
    cs_solve_groups_apart(scratch, forest, cost, CS_NEW(scratch, double, forest->node_count), paid);
    cs_arena_free(scratch);

    double bound = 0;
    for (int32_t g = 0; g < forest->group_count; g++) {
        bound += paid[g];
    }
    return bound;
}
