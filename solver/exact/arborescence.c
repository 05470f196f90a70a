#include "exact/arborescence.h"

#include "exact/methods.h"
#include "model/roots.h"

enum { PATIENCE = 3 };

/* A vertex of the tree is entered once, and one that is not a member is also left. */
static void add_degree_rows(const cs_arborescence *model, int32_t v, cs_relaxation *lp) {
    const cs_problem *const problem = model->problem;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        cs_add_term(lp, cs_arc_column(problem, v, problem->arcs[a], true), 1);
    }
    if (model->root_column[v] != CS_NONE) {
        cs_add_term(lp, model->root_column[v], 1);
    }
    cs_add_term(lp, v, -1);
    cs_end_row(lp, CS_EQUAL, 0);
    if (model->root_column[v] == CS_NONE && cs_list_size(&problem->groups_of, v) == 0) {
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            cs_add_term(lp, cs_arc_column(problem, v, problem->arcs[a], false), 1);
        }
        cs_add_term(lp, v, -1);
        cs_end_row(lp, CS_AT_LEAST, 0);
    }
}

static void add_rows(void *data, cs_relaxation *lp) {
    const cs_arborescence *const model = data;
    const cs_problem *const problem = model->problem;
    for (int32_t v = 0; v < problem->vertex_count && !cs_expired(model->deadline); v++) {
        add_degree_rows(model, v, lp);
    }
    for (int32_t i = 0; i < model->roots.count; i++) {
        cs_add_term(lp, model->root_column[model->roots.items[i]], 1);
    }
    cs_end_row(lp, CS_EQUAL, 1);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
            cs_add_term(lp, problem->groups.items[i], 1);
        }
        cs_end_row(lp, CS_AT_LEAST, problem->requirement[g]);
    }
}

/* An edge is used no more than either end. */
static void separate_edges(const cs_problem *problem, const double *x, cs_relaxation *lp) {
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        const int32_t end = x[edge.u] < x[edge.v] ? edge.u : edge.v;
        const int32_t column = problem->vertex_count + 2 * e;
        if (x[column] + x[column + 1] > x[end] + CS_LEAST_VIOLATION) {
            cs_add_term(lp, end, 1);
            cs_add_term(lp, column, -1);
            cs_add_term(lp, column + 1, -1);
            cs_end_row(lp, CS_AT_LEAST, 0);
        }
    }
}

/* Each tree has one orientation: its root is the first possible root that it holds. */
static void separate_root_order(const cs_arborescence *model, const double *x, cs_relaxation *lp) {
    const int32_t *const roots = model->roots.items;
    double so_far = 0;
    double worst = 0;
    for (int32_t i = 0; i < model->roots.count; i++) {
        so_far += x[model->root_column[roots[i]]];
        if (x[roots[i]] - so_far > worst + CS_LEAST_VIOLATION) {
            worst = x[roots[i]] - so_far;
            for (int32_t j = 0; j <= i; j++) {
                cs_add_term(lp, model->root_column[roots[j]], 1);
            }
            cs_add_term(lp, roots[i], -1);
            cs_end_row(lp, CS_AT_LEAST, 0);
        }
    }
}

static void separate(void *data, const double *x, cs_relaxation *lp) {
    const cs_arborescence *const model = data;
    separate_edges(model->problem, x, lp);
    separate_root_order(model, x, lp);
    cs_separate_directed_cuts(model, x, lp);
}

static void round_solution(void *data, const double *x) {
    const cs_arborescence *const model = data;
    const cs_problem *const problem = model->problem;
    cs_arena *const scratch = cs_arena_new(model->arena);
    double *const usage = CS_NEW(scratch, double, problem->edge_count);
    for (int32_t e = 0; e < problem->edge_count; e++) {
        usage[e] = x[problem->vertex_count + 2 * e] + x[problem->vertex_count + 2 * e + 1];
    }
    int32_t start = model->roots.items[0];
    for (int32_t i = 1; i < model->roots.count; i++) {
        const int32_t root = model->roots.items[i];
        start = x[model->root_column[root]] > x[model->root_column[start]] ? root : start;
    }
    cs_offer_guided(scratch, model->best, start, usage, model->deadline);
    cs_arena_free(scratch);
}

cs_proof cs_solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_limits limits) {
    const cs_problem *const problem = best->problem;
    const int32_t n = problem->vertex_count;
    cs_arena *const scratch = cs_arena_new(arena);
    cs_arborescence model = {.arena = scratch,
                             .best = best,
                             .problem = problem,
                             .deadline = limits.deadline,
                             .roots = cs_possible_roots(scratch, problem),
                             .root_column = cs_filled(scratch, n, CS_NONE)};
    int32_t columns = n + 2 * problem->edge_count;
    for (int32_t i = 0; i < model.roots.count; i++) {
        model.root_column[model.roots.items[i]] = columns++;
    }
    double *const cost = CS_NEW(scratch, double, columns);
    for (int32_t a = 0; a < 2 * problem->edge_count; a++) {
        cost[n + a] = problem->edges[a / 2].cost;
    }
    const cs_program program = {.column_count = columns,
                                .leading_columns = n,
                                .cost = cost,
                                .patience = PATIENCE,
                                .model = &model,
                                .add_rows = add_rows,
                                .separate = separate,
                                .round = round_solution};
    const cs_proof proof = cs_branch_and_cut(scratch, &program, best, limits);
    cs_arena_free(scratch);
    return proof;
}
