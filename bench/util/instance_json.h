/* An instance's vertices and residual trees as JSON, for --json and for rules alike. */
#ifndef CS_UTIL_INSTANCE_JSON_H
#define CS_UTIL_INSTANCE_JSON_H

#include "util/json.h"

/* Names are numbers, unless one of them is not; then all are strings. */
typedef struct cs_json_names {
    const cs_instance *instance;
    bool vertices_are_words, groups_are_words;
} cs_json_names;

cs_json_names cs_json_names_of(const cs_instance *instance);

json_t *cs_vertex_json(const cs_json_names *names, int32_t vertex);

/* A node has the name of its vertex. Nodes of an embedded tree may share one, so those are numbered
 * from 1. */
json_t *cs_node_json(const cs_json_names *names, const cs_residual *residual, int32_t node);

/* An object with the keys embedded, root, fractional and groups. */
json_t *cs_residual_json(const cs_json_names *names, const cs_residual *residual);

/* "I", "II" or "rule", and "G1" to "G3", as JSON and the database have them. */
const char *cs_case_name(cs_case rounding_case);
const char *cs_class_name(cs_class group_class);

#endif
