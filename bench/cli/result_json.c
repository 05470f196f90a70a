#include "cli/result_json.h"

#include "store/configuration.h"
#include "util/instance_json.h"

#include <math.h>

const char *cs_result_status(const cs_result *result) {
    return result->optimal ? "optimal" : "feasible";
}

double cs_gap(double value, double lower_bound) {
    if (value <= lower_bound) {
        return 0;
    }
    return lower_bound > 0 ? (value - lower_bound) / lower_bound : (double)NAN;
}

static json_t *vertices_json(const cs_json_names *names, const cs_solution *solution) {
    json_t *vertices = json_array();
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        vertices = cs_json_append(vertices, cs_vertex_json(names, solution->vertices[i]));
    }
    return vertices;
}

static json_t *edges_json(const cs_json_names *names, const cs_solution *solution) {
    json_t *edges = json_array();
    for (int32_t i = 0; i < solution->edge_count; i++) {
        const cs_pair edge = solution->edges[i];
        edges = cs_json_append(
            edges, json_pack("[oo]", cs_vertex_json(names, edge.u), cs_vertex_json(names, edge.v)));
    }
    return edges;
}

/* What --fractional adds to an iteration. */
static json_t *fractional_json(const cs_json_names *names, const cs_iteration *iteration) {
    const cs_residual *const residual = iteration->residual;
    json_t *bought = json_array();
    for (int32_t node = 1; node < residual->node_count; node++) {
        if (iteration->bought[node]) {
            bought = cs_json_append(bought, cs_node_json(names, residual, node));
        }
    }
    return cs_json_merge(cs_residual_json(names, residual), json_pack("{so}", "bought", bought));
}

/* clang-format off */
static json_t *iterations_json(const cs_json_names *names, const cs_attempt *attempt) {
    json_t *iterations = json_array();
    for (int32_t i = 0; attempt != NULL && i < attempt->iteration_count; i++) {
        const cs_iteration *const iteration = &attempt->iterations[i];
        json_t *record = json_pack(
            "{ss ss* so so si si si si so so si so}",
            "case", cs_case_name(iteration->rounding_case),
            "label", iteration->label,
            "lp_value", cs_json_number(iteration->lp_value),
            "cost", cs_json_number(iteration->cost),
            "covered_groups", iteration->covered_groups,
            "g1", iteration->g1,
            "g2", iteration->g2,
            "g3", iteration->g3,
            "lp_lower_bound", cs_json_number(iteration->lp_lower_bound),
            "total_cost", cs_json_number(iteration->total_cost),
            "active_groups", iteration->active_groups,
            "lambda", cs_json_number(iteration->lambda));
        if (iteration->residual != NULL) {
            record = cs_json_merge(record, fractional_json(names, iteration));
        }
        iterations = cs_json_append(iterations, record);
    }
    return iterations;
}

static json_t *stages_json(const cs_result *result) {
    json_t *stages = json_array();
    for (int32_t i = 0; i < result->stage_count; i++) {
        const cs_stage *const stage = &result->stages[i];
        stages = cs_json_append(stages, json_pack(
            "{ss so so so}",
            "name", stage->name,
            "seconds", cs_json_seconds(stage->seconds),
            "cost", cs_json_number(stage->cost),
            "lower_bound", cs_json_number(stage->lower_bound)));
    }
    return stages;
}

json_t *cs_result_json(const cs_instance *instance, const cs_options *options,
                       const cs_result *result) {
    const cs_solution *const solution = &result->solution;
    const cs_json_names names = cs_json_names_of(instance);
    return json_pack(
        "{ss so so so so so ss sI so si sb so so so so so}",
        "status", cs_result_status(result),
        "cost", cs_json_number(solution->cost),
        "rounded_cost", cs_json_number(result->rounded_cost),
        "lower_bound", cs_json_number(result->lower_bound),
        "certified_bound", cs_json_number(result->certified_bound),
        "gap", cs_json_number(result->optimal ? 0 : cs_gap(solution->cost, result->lower_bound)),
        "algorithm", cs_algorithm_name(options),
        "seed", (json_int_t)options->seed,
        "seconds", cs_json_seconds(result->seconds),
        "attempts", result->attempts,
        "stopped", result->stopped,
        "polish_steps", options->polish ? json_integer(result->polish_steps) : json_null(),
        "vertices", vertices_json(&names, solution),
        "edges", edges_json(&names, solution),
        "iterations", iterations_json(&names, result->winner),
        "stages", stages_json(result));
}
/* clang-format on */
