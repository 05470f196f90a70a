#include "dual/cuts/arborescence.h"

#include "base/heap.h"
#include "dual/cuts/ascent_cuts.h"
#include "dual/cuts/directed_cuts.h"
#include "model/roots.h"

#include <math.h>

typedef struct arborescence {
    cs_digraph graph;
    cs_indices roots;
    int32_t first_arc; /* the column of the first edge's first arc, which is even */
} arborescence;

/* A vertex of the tree is entered once, and one that is not a member is also left. */
static void add_degree_rows(const cs_digraph *graph, int32_t v, cs_rows *rows) {
    const cs_problem *const problem = graph->problem;
    for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
        cs_add_term(rows, graph->arc_column[a], 1);
    }
    if (graph->root_column[v] != CS_NONE) {
        cs_add_term(rows, graph->root_column[v], 1);
    }
    cs_add_term(rows, v, -1);
    CS_WITNESS(rows, CS_RULE_CUT, v);
    cs_end_row(rows, CS_EQUAL, 0);
    if (graph->root_column[v] == CS_NONE && cs_list_size(&problem->groups_of, v) == 0) {
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            cs_add_term(rows, graph->arc_column[a] ^ 1, 1);
        }
        cs_add_term(rows, v, -1);
        CS_WITNESS(rows, CS_RULE_LEAVE, v);
        cs_end_row(rows, CS_AT_LEAST, 0);
    }
}

static void add_rows(void *data, cs_rows *rows) {
    const arborescence *const model = data;
    const cs_problem *const problem = model->graph.problem;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        add_degree_rows(&model->graph, v, rows);
    }
    for (int32_t i = 0; i < model->roots.count; i++) {
        cs_add_term(rows, model->graph.root_column[model->roots.items[i]], 1);
    }
    CS_WITNESS(rows, CS_RULE_ROOT);
    cs_end_row(rows, CS_EQUAL, 1);
    for (int32_t g = 0; g < problem->groups.count; g++) {
        for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
            cs_add_term(rows, problem->groups.items[i], 1);
        }
        CS_WITNESS(rows, CS_RULE_COVER, CS_WITNESS_GROUP, g);
        cs_end_row(rows, CS_AT_LEAST, problem->requirement[g]);
    }
    /* Without a certificate, reductions and Dijkstra-Steiner take the problems that these suit. */
    if (rows->has_witnesses) {
        cs_add_ascent_cuts(&model->graph, model->roots, rows);
    }
}

/* An edge is used no more than either end. */
static void separate_edges(const arborescence *model, cs_point point, cs_rows *rows) {
    const cs_problem *const problem = model->graph.problem;
    const double *const x = point.x;
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        const int32_t end = x[edge.u] < x[edge.v] ? edge.u : edge.v;
        const int32_t column = model->first_arc + 2 * e;
        if (x[column] + x[column + 1] > x[end] + point.slack) {
            cs_add_term(rows, end, 1);
            cs_add_term(rows, column, -1);
            cs_add_term(rows, column + 1, -1);
            CS_WITNESS(rows, CS_RULE_EDGE, end, cs_other_end(problem, e, end));
            cs_end_row(rows, CS_AT_LEAST, 0);
        }
    }
}

/* Each tree has one orientation: its root is the first possible root that it holds. */
static void separate_root_order(const arborescence *model, cs_point point, cs_rows *rows) {
    const int32_t *const roots = model->roots.items;
    const int32_t *const root_column = model->graph.root_column;
    double so_far = 0;
    double worst = 0;
    for (int32_t i = 0; i < model->roots.count; i++) {
        so_far += point.x[root_column[roots[i]]];
        if (point.x[roots[i]] - so_far > worst + point.slack) {
            worst = point.x[roots[i]] - so_far;
            for (int32_t j = 0; j <= i; j++) {
                cs_add_term(rows, root_column[roots[j]], 1);
            }
            cs_add_term(rows, roots[i], -1);
            CS_WITNESS(rows, CS_RULE_ORDER, roots[i]);
            cs_end_row(rows, CS_AT_LEAST, 0);
        }
    }
}

static void separate(void *data, cs_point point, cs_rows *rows) {
    const arborescence *const model = data;
    separate_edges(model, point, rows);
    separate_root_order(model, point, rows);
    cs_separate_directed_cuts(&model->graph, point, rows);
}

static int32_t edge_usage(void *data, const double *x, double *usage) {
    const arborescence *const model = data;
    const cs_digraph *const graph = &model->graph;
    for (int32_t e = 0; e < graph->problem->edge_count; e++) {
        usage[e] = x[model->first_arc + 2 * e] + x[model->first_arc + 2 * e + 1];
    }
    int32_t start = model->roots.items[0];
    for (int32_t i = 1; i < model->roots.count; i++) {
        const int32_t root = model->roots.items[i];
        start = x[graph->root_column[root]] > x[graph->root_column[start]] ? root : start;
    }
    return start;
}

/* What using the column adds to the bound. */
static double surcharge(const double *reduced, const int8_t *fixing, int32_t column) {
    if (fixing[column] != CS_FREE) {
        return fixing[column] == CS_AT_ONE ? 0 : HUGE_VAL;
    }
    return reduced[column] > 0 ? reduced[column] : 0;
}

static void exclude_column(int8_t *fixing, int32_t column, bool is_too_costly) {
    if (is_too_costly && fixing[column] == CS_FREE) {
        fixing[column] = CS_AT_ZERO;
    }
}

/* A tree that uses a vertex or an arc also uses a path to it from the root. */
static void exclude(void *data, cs_arena *arena, const double *reduced, double gap,
                    int8_t *fixing) {
    const arborescence *const model = data;
    const cs_digraph *const graph = &model->graph;
    const cs_problem *const problem = graph->problem;
    cs_arena *const scratch = cs_arena_new(arena);
    cs_heap waiting = cs_heap_new(scratch, problem->vertex_count);
    double *const distance = CS_NEW(scratch, double, problem->vertex_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        const int32_t column = graph->root_column[v];
        distance[v] = column == CS_NONE
                          ? HUGE_VAL
                          : surcharge(reduced, fixing, column) + surcharge(reduced, fixing, v);
        if (distance[v] < gap) {
            cs_heap_lower(&waiting, v, distance[v]);
        }
    }
    while (waiting.count > 0) {
        const int32_t v = cs_heap_pop(&waiting).item;
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const int32_t head = problem->arcs[a].head;
            const int32_t column = graph->arc_column[a] ^ 1;
            const double through =
                distance[v] + surcharge(reduced, fixing, column) + surcharge(reduced, fixing, head);
            exclude_column(fixing, column, through >= gap);
            if (through < gap && through < distance[head]) {
                distance[head] = through;
                cs_heap_lower(&waiting, head, through);
            }
        }
    }
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        exclude_column(fixing, v, distance[v] >= gap);
        for (int32_t a = problem->arc_start[v]; distance[v] >= gap && a < problem->arc_start[v + 1];
             a++) {
            exclude_column(fixing, graph->arc_column[a] ^ 1, true);
        }
    }
    cs_arena_free(scratch);
}

static cs_indices branching_set(void *data, cs_arena *arena, const double *x,
                                const int8_t *fixing) {
    return cs_choose_branching_set(arena, &((const arborescence *)data)->graph, x, fixing);
}

void cs_name_arborescence(const cs_program *program, cs_search_log *log) {
    const arborescence *const model = program->model;
    const cs_problem *const problem = model->graph.problem;
    log->columns = CS_NEW(log->arena, cs_column_name, program->column_count);
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        const int32_t number = problem->input_vertex[v] + 1;
        log->columns[v] = (cs_column_name){CS_NONE, number};
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            log->columns[model->graph.arc_column[a]] =
                (cs_column_name){problem->input_vertex[problem->arcs[a].head] + 1, number};
        }
        if (model->graph.root_column[v] != CS_NONE) {
            log->columns[model->graph.root_column[v]] = (cs_column_name){0, number};
        }
    }
    for (int32_t i = 0; i < model->roots.count; i++) {
        CS_PUSH(log->arena, log->roots, problem->input_vertex[model->roots.items[i]] + 1);
    }
    for (int32_t g = 0; g < problem->groups.count; g++) {
        CS_PUSH(log->arena, log->group_numbers, problem->input_group[g] + 1);
    }
}

cs_program cs_arborescence_program(cs_arena *arena, const cs_problem *problem, cs_set without,
                                   cs_deadline deadline) {
    const int32_t n = problem->vertex_count;
    arborescence *const model = CS_NEW(arena, arborescence, 1);
    *model =
        (arborescence){.graph = {.problem = problem,
                                 .deadline = deadline,
                                 .without = without,
                                 .root_column = cs_filled(arena, n, CS_NONE),
                                 .arc_column = CS_NEW(arena, int32_t, 2 * problem->edge_count)},
                       .roots = cs_possible_roots(arena, problem),
                       .first_arc = n + n % 2};
    int32_t columns = model->first_arc + 2 * problem->edge_count;
    for (int32_t i = 0; i < model->roots.count; i++) {
        model->graph.root_column[model->roots.items[i]] = i == 0 && n % 2 == 1 ? n : columns++;
    }
    double *const cost = CS_NEW(arena, double, columns);
    for (int32_t v = 0; v < n; v++) {
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            const cs_arc arc = problem->arcs[a];
            const int32_t column = model->first_arc + 2 * arc.edge + (v > arc.head);
            model->graph.arc_column[a] = column;
            cost[column] = arc.cost;
        }
    }
    return (cs_program){.column_count = columns,
                        .cost = cost,
                        .without = without,
                        .model = model,
                        .add_rows = add_rows,
                        .separate = separate,
                        .edge_usage = edge_usage,
                        .exclude = cs_is_on(without, CS_USE_PATH_FIXING) ? exclude : NULL,
                        .branching_set = branching_set};
}

int8_t *cs_arborescence_of(cs_arena *arena, const cs_program *program, const cs_subtree *tree) {
    const arborescence *const model = program->model;
    const cs_problem *const problem = model->graph.problem;
    int8_t *const x = CS_NEW(arena, int8_t, program->column_count);
    bool *const unvisited = CS_NEW(arena, bool, problem->edge_count);
    x[tree->vertex] = 1;
    for (int32_t i = 0; i < tree->edge_count; i++) {
        const cs_edge edge = problem->edges[tree->edges[i]];
        x[edge.u] = x[edge.v] = 1;
        unvisited[tree->edges[i]] = true;
    }
    const int32_t *root = model->roots.items;
    while (!x[*root]) {
        root++;
    }
    x[model->graph.root_column[*root]] = 1;
    cs_indices reached = {0};
    CS_PUSH(arena, reached, *root);
    for (int32_t i = 0; i < reached.count; i++) {
        const int32_t v = reached.items[i];
        for (int32_t a = problem->arc_start[v]; a < problem->arc_start[v + 1]; a++) {
            if (unvisited[problem->arcs[a].edge]) {
                unvisited[problem->arcs[a].edge] = false;
                x[model->graph.arc_column[a] ^ 1] = 1;
                CS_PUSH(arena, reached, problem->arcs[a].head);
            }
        }
    }
    return x;
}
