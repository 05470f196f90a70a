#include "util/instance_json.h"

#include "internal.h"

#include <math.h>
#include <string.h>

typedef const char *name_function(const cs_instance *instance, int32_t index,
                                  cs_name_buffer *buffer);

/* Not 007 or +7, nor a number too long for the double that most readers of JSON would make it. */
static bool survives_as_number(const char *name) {
    int64_t number = 0;
    return cs_parse_integer(name, &number) && fabs((double)number) <= 0x1p53 &&
           strcmp(cs_format_number((double)number).text, name) == 0;
}

static bool has_words(const cs_instance *instance, name_function *name_of, int32_t count) {
    cs_name_buffer buffer;
    for (int32_t i = 0; i < count; i++) {
        const char *const name = name_of(instance, i, &buffer);
        if (name != buffer.text && !survives_as_number(name)) {
            return true;
        }
    }
    return false;
}

cs_json_names cs_json_names_of(const cs_instance *instance) {
    const cs_summary size = cs_instance_summary(instance);
    return (cs_json_names){instance, has_words(instance, cs_vertex_name, size.vertex_count),
                           has_words(instance, cs_group_name, size.group_count)};
}

static json_t *name_json(const char *name, bool as_word) {
    int64_t number = 0;
    return !as_word && cs_parse_integer(name, &number) ? json_integer(number) : json_string(name);
}

json_t *cs_vertex_json(const cs_json_names *names, int32_t vertex) {
    cs_name_buffer buffer;
    return name_json(cs_vertex_name(names->instance, vertex, &buffer), names->vertices_are_words);
}

json_t *cs_node_json(const cs_json_names *names, const cs_residual *residual, int32_t node) {
    return residual->embedded ? json_integer(node + 1)
                              : cs_vertex_json(names, residual->vertex[node]);
}

/* clang-format off */
static json_t *edge_json(const cs_json_names *names, const cs_residual *residual, int32_t node) {
    return json_pack(
        "{so so so so so*}",
        "parent", cs_node_json(names, residual, residual->parent[node]),
        "child", cs_node_json(names, residual, node),
        "cost", cs_json_number(residual->cost[node]),
        "x", cs_json_number(residual->x[node]),
        "vertex", residual->embedded ? cs_vertex_json(names, residual->vertex[node]) : NULL);
}

static json_t *group_json(const cs_json_names *names, const cs_residual *residual,
                          const cs_active_group *group) {
    json_t *members = json_array();
    json_t *flow = json_array();
    for (int32_t i = 0; i < group->member_count; i++) {
        members = cs_json_append(members, cs_node_json(names, residual, group->members[i]));
        flow = cs_json_append(flow, cs_json_number(group->flow[i]));
    }
    cs_name_buffer buffer;
    const char *const name = cs_group_name(names->instance, group->group, &buffer);
    return json_pack(
        "{so si ss so so}",
        "group", name_json(name, names->groups_are_words),
        "requirement", group->requirement,
        "class", cs_class_name(group->group_class),
        "members", members,
        "flow", flow);
}

json_t *cs_residual_json(const cs_json_names *names, const cs_residual *residual) {
    json_t *edges = json_array();
    for (int32_t node = 1; node < residual->node_count; node++) {
        edges = cs_json_append(edges, edge_json(names, residual, node));
    }
    json_t *groups = json_array();
    for (int32_t i = 0; i < residual->group_count; i++) {
        groups = cs_json_append(groups, group_json(names, residual, &residual->groups[i]));
    }
    return json_pack(
        "{sb so so so}",
        "embedded", residual->embedded,
        "root", cs_node_json(names, residual, 0),
        "fractional", edges,
        "groups", groups);
}
/* clang-format on */

const char *cs_case_name(cs_case rounding_case) {
    static const char *const words[] = {
        [CS_CASE_I] = "I", [CS_CASE_II] = "II", [CS_CASE_RULE] = "rule"};
    return words[rounding_case];
}

const char *cs_class_name(cs_class group_class) {
    static const char *const words[] = {[CS_G1] = "G1", [CS_G2] = "G2", [CS_G3] = "G3"};
    return words[group_class];
}
