#include "cli/result_json.h"

#include "base/number.h"
#include "model/instance.h"

#include <math.h>
#include <string.h>

const char *cs_result_status(const cs_result *result) {
    return result->optimal ? "optimal" : "feasible";
}

double cs_gap(double value, double lower_bound) {
    if (value <= lower_bound) {
        return 0;
    }
    return lower_bound > 0 ? (value - lower_bound) / lower_bound : (double)NAN;
}

/* Not 007 or +7, nor a number too long for the double that most readers of JSON would make it. */
static bool survives_as_number(const char *name) {
    int64_t number = 0;
    return cs_parse_integer(name, &number) && fabs((double)number) <= 0x1p53 &&
           strcmp(cs_format_number((double)number).text, name) == 0;
}

static bool has_words_for_names(const cs_instance *instance) {
    for (int32_t v = 0; instance->vertex_names != NULL && v < instance->vertex_count; v++) {
        if (!survives_as_number(instance->vertex_names[v])) {
            return true;
        }
    }
    return false;
}

static json_t *vertex_json(const cs_instance *instance, int32_t vertex, bool as_word) {
    if (instance->vertex_names == NULL) {
        return json_integer((json_int_t)instance->first_vertex + vertex);
    }
    const char *const name = instance->vertex_names[vertex];
    int64_t number = 0;
    return !as_word && cs_parse_integer(name, &number) ? json_integer(number) : json_string(name);
}

static json_t *vertices_json(const cs_instance *instance, const cs_solution *solution,
                             bool as_words) {
    json_t *vertices = json_array();
    for (int32_t i = 0; i < solution->vertex_count; i++) {
        vertices = cs_json_append(vertices, vertex_json(instance, solution->vertices[i], as_words));
    }
    return vertices;
}

static json_t *edges_json(const cs_instance *instance, const cs_solution *solution, bool as_words) {
    json_t *edges = json_array();
    for (int32_t i = 0; i < solution->edge_count; i++) {
        const cs_pair edge = solution->edges[i];
        edges = cs_json_append(edges, json_pack("[oo]", vertex_json(instance, edge.u, as_words),
                                                vertex_json(instance, edge.v, as_words)));
    }
    return edges;
}

/* clang-format off */
static json_t *iterations_json(const cs_attempt *attempt) {
    json_t *iterations = json_array();
    for (int32_t i = 0; attempt != NULL && i < attempt->iteration_count; i++) {
        const cs_iteration *const iteration = &attempt->iterations[i];
        iterations = cs_json_append(iterations, json_pack(
            "{ss so so si si si si so so si so}",
            "case", iteration->rounding_case == CS_CASE_I ? "I" : "II",
            "lp_value", cs_json_number(iteration->lp_value),
            "cost", cs_json_number(iteration->cost),
            "covered_groups", iteration->covered_groups,
            "g1", iteration->g1,
            "g2", iteration->g2,
            "g3", iteration->g3,
            "lp_lower_bound", cs_json_number(iteration->lp_lower_bound),
            "total_cost", cs_json_number(iteration->total_cost),
            "active_groups", iteration->active_groups,
            "lambda", cs_json_number(iteration->lambda)));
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
    const bool as_words = has_words_for_names(instance);
    return json_pack(
        "{ss so so so so ss sI so si sb so so so so so}",
        "status", cs_result_status(result),
        "cost", cs_json_number(solution->cost),
        "rounded_cost", cs_json_number(result->rounded_cost),
        "lower_bound", cs_json_number(result->lower_bound),
        "gap", cs_json_number(result->optimal ? 0 : cs_gap(solution->cost, result->lower_bound)),
        "algorithm", options->algorithm,
        "seed", (json_int_t)options->seed,
        "seconds", cs_json_seconds(result->seconds),
        "attempts", result->attempts,
        "stopped", result->stopped,
        "polish_steps", options->polish ? json_integer(result->polish_steps) : json_null(),
        "vertices", vertices_json(instance, solution, as_words),
        "edges", edges_json(instance, solution, as_words),
        "iterations", iterations_json(result->winner),
        "stages", stages_json(result));
}
/* clang-format on */
