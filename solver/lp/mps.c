/* cs_write_mps: the literal LP, for other solvers. */
#include "covsteiner.h"

#include "base/error.h"
#include "lp/literal.h"
#include "lp/model_file.h"
#include "model/components.h"

typedef struct request {
    const cs_instance *instance;
    FILE *stream;
} request;

static bool add_row(void *model, const cs_term *terms, cs_row row) {
    const int32_t index =
        cs_model_add_row(model, (cs_model_row){.sense = row.sense, .bound = row.bound});
    for (int32_t i = row.first; i < row.first + row.count; i++) {
        cs_model_add_entry(model, index, terms[i].column, terms[i].coefficient);
    }
    return true;
}

static void write_mps(cs_arena *arena, void *data) {
    const request *const call = data;
    const cs_problem *const problem = &cs_feasible_components(arena, call->instance).items[0];
    if (problem->root == CS_NONE) {
        cs_fail(arena, CS_ERROR_USAGE, "the LP needs a root to be written; choose one with --root");
    }
    if (!cs_is_tree(problem)) {
        cs_fail(arena, CS_ERROR_USAGE, "the LP is defined on trees, and this graph has a cycle");
    }
    const cs_tree tree = cs_root_tree(arena, problem, problem->root, NULL);
    cs_model model = {.arena = arena};
    for (int32_t j = 0; j < cs_literal_columns(&tree); j++) {
        cs_model_add_column(
            &model, (cs_model_column){.cost = j + 1 < tree.vertex_count ? tree.cost[j + 1] : 0,
                                      .upper = 1});
    }
    cs_literal_rows(arena, &tree, add_row, &model);
    cs_model_write(&model, CS_MODEL_MPS, call->stream);
}

cs_code cs_write_mps(const cs_instance *instance, FILE *stream, cs_error *error) {
    return cs_try(NULL, write_mps, &(request){instance, stream}, error);
}
