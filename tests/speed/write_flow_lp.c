/* Usage: write_flow_lp FILE > FILE.mps
 * Writes the first LP of a rooted tree as our own methods see it, for other solvers to be timed on:
 * presolved, with one flow per member and a row of (2) only where that can bind. */
#include "base/error.h"
#include "io/io.h"
#include "lp/approx/flow_forest.h"
#include "lp/model_file.h"
#include "model/components.h"
#include "model/tree_presolve.h"

static int32_t add_row(cs_model *model, cs_sense sense, int32_t bound) {
    return cs_model_add_row(model, (cs_model_row){.sense = sense, .bound = bound});
}

/* Column v is x(v). `inflow` is scratch: per node, the row that conserves its flow. */
static void add_group(cs_model *model, const cs_flow_tree *group, int32_t *inflow) {
    inflow[0] = add_row(model, CS_EQUAL, (int32_t)group->demand);
    for (int32_t i = 1; i < group->node_count; i++) {
        const int32_t width = (int32_t)group->width[i];
        const int32_t flow = cs_model_add_column(model, (cs_model_column){.upper = width});
        const int32_t capacity = add_row(model, CS_AT_LEAST, 0);
        cs_model_add_entry(model, capacity, group->vertex[i], width);
        cs_model_add_entry(model, capacity, flow, -1);
        cs_model_add_entry(model, inflow[group->parent[i]], flow, 1);
        if (group->members[i] == 0) {
            inflow[i] = add_row(model, CS_EQUAL, 0);
            cs_model_add_entry(model, inflow[i], flow, -1);
        }
    }
}

static void write_lp(cs_arena *arena, void *path) {
    const cs_problem *const problem =
        cs_feasible_components(arena, cs_read_instance(arena, path, NULL)).items;
    if (problem->root == CS_NONE || !cs_is_tree(problem)) {
        cs_fail(arena, CS_ERROR_USAGE, "this is not a rooted tree");
    }
    const cs_tree tree = cs_root_tree(arena, problem, problem->root, NULL);
    const cs_forced forced = cs_pay_forced_edges(arena, &tree);
    const cs_tree core = cs_core_of(arena, &forced.rest).tree;
    const cs_flow_forest forest = cs_flow_forest_of(arena, &core);
    cs_model model = {.arena = arena};
    cs_model_add_column(&model, (cs_model_column){.cost = forced.cost, .upper = 1});
    cs_model_add_entry(&model, add_row(&model, CS_EQUAL, 1), 0, 1);
    for (int32_t v = 1; v < core.vertex_count; v++) {
        cs_model_add_column(&model, (cs_model_column){.cost = core.cost[v], .upper = 1});
        const int32_t row = add_row(&model, CS_AT_LEAST, 0);
        cs_model_add_entry(&model, row, core.parent[v], 1);
        cs_model_add_entry(&model, row, v, -1);
    }
    int32_t *const inflow = CS_NEW(arena, int32_t, forest.largest_node_count);
    for (int32_t g = 0; g < forest.group_count; g++) {
        add_group(&model, &forest.groups[g], inflow);
    }
    cs_model_write(&model, CS_MODEL_MPS, stdout);
}

int main(int argc, char **argv) {
    cs_error error = {0};
    if (argc != 2 || cs_try(NULL, write_lp, argv[1], &error) != CS_OK) {
        fprintf(stderr, "write_flow_lp FILE: %s\n", error.cause);
        return 2;
    }
    return 0;
}
