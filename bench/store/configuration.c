#include "store/configuration.h"

#include "internal.h"
#include "util/json.h"

#include <stdlib.h>
#include <string.h>

static const cs_setting *const solving_tables[] = {cs_solve_settings, cs_bound_settings};

const char *cs_underscored(cs_arena *arena, const char *name) {
    char *const result = cs_printf(arena, "%s", name);
    for (char *dash = strchr(result, '-'); dash != NULL; dash = strchr(dash, '-')) {
        *dash = '_';
    }
    return result;
}

static const char *quoted(cs_arena *arena, const char *text) {
    return cs_json_text(arena, cs_json_string(arena, text));
}

/* A number keeps its spelling, from which keys are hashed. */
static const char *with_member(cs_arena *arena, const char *members, const cs_setting *row,
                               const void *target) {
    const char *const value = cs_setting_value(arena, row, target);
    if (value == NULL || strcmp(row->name, "seed") == 0) {
        return members;
    }
    const bool is_text = row->kind == CS_SETTING_TEXT || row->kind == CS_SETTING_CHOICE ||
                         row->kind == CS_SETTING_SET;
    return cs_printf(arena, "%s%s\"%s\":%s", members, members[0] == '\0' ? "" : ",",
                     cs_underscored(arena, row->name), is_text ? quoted(arena, value) : value);
}

const char *cs_settings_json(cs_arena *arena, const cs_setting *table, const void *target) {
    const char *members = "";
    for (const cs_setting *row = table; row->name != NULL; row++) {
        members = with_member(arena, members, row, target);
    }
    return cs_printf(arena, "{%s}", members);
}

/* The defaults that version 1.0 wrote, and that its keys were hashed from. This list never changes.
 */
static bool is_written_at_default(const cs_setting *row) {
    static const char *const names[] = {
        "terminals-as-groups", "lp",      "epsilon", "algorithm", "lambda-factor",
        "embeddings",          "repeats", "measure", "polish"};
    bool listed = false;
    for (size_t i = 0; i < CS_COUNT(names); i++) {
        listed = listed || strcmp(row->name, names[i]) == 0;
    }
    return listed;
}

static const char *with_options(cs_arena *arena, const char *members, const cs_setting *table,
                                const cs_options *options) {
    for (const cs_setting *row = table; row->name != NULL; row++) {
        if (is_written_at_default(row) || !cs_setting_is_default(arena, row, options)) {
            members = with_member(arena, members, row, options);
        }
    }
    return members;
}

const char *cs_reading_json(cs_arena *arena, const cs_options *options) {
    return cs_printf(arena, "{%s}", with_options(arena, "", cs_read_settings, options));
}

const char *cs_options_json(cs_arena *arena, const cs_options *options) {
    const char *members = "";
    for (size_t i = 0; i < CS_COUNT(solving_tables); i++) {
        members = with_options(arena, members, solving_tables[i], options);
    }
    return cs_printf(arena, "{%s}", members);
}

static bool is_json_number_or_flag(cs_arena *arena, const char *text) {
    const json_t *const value = cs_json_parse(arena, text, NULL);
    return json_is_number(value) || json_is_boolean(value);
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const cs_command_argument *)left)->name,
                  ((const cs_command_argument *)right)->name);
}

const char *cs_command_json(cs_arena *arena, const char *command, cs_command_arguments parameters) {
    const char *members = cs_printf(arena, "\"command\":%s", quoted(arena, command));
    if (parameters.count > 1) {
        parameters.items = CS_COPY(arena, cs_command_argument, parameters.items, parameters.count);
        qsort(parameters.items, (size_t)parameters.count, sizeof *parameters.items, by_name);
    }
    for (int32_t i = 0; i < parameters.count; i++) {
        const char *const value = parameters.items[i].value;
        members = cs_printf(arena, "%s,\"%s\":%s", members, parameters.items[i].name,
                            is_json_number_or_flag(arena, value) ? value : quoted(arena, value));
    }
    return cs_printf(arena, "{%s}", members);
}

static json_t *parse_object(cs_arena *arena, const char *json) {
    json_t *const object = cs_json_parse(arena, json, NULL);
    if (!json_is_object(object)) {
        cs_fail(arena, CS_ERROR_INPUT, "the stored options are not a JSON object: %s", json);
    }
    return object;
}

static const char *plain(cs_arena *arena, const json_t *value) {
    if (json_is_integer(value)) {
        return cs_printf(arena, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    }
    if (json_is_real(value)) {
        return cs_printf(arena, "%s", cs_format_number(json_real_value(value)).text);
    }
    if (json_is_boolean(value)) {
        return json_is_true(value) ? "true" : "false";
    }
    return json_string_value(value);
}

cs_options *cs_options_from_json(cs_arena *arena, const char *json) {
    cs_options *const options = cs_default_options(arena);
    json_t *const object = parse_object(arena, json);
    for (void *at = json_object_iter(object); at != NULL; at = json_object_iter_next(object, at)) {
        cs_set_option(arena, options, json_object_iter_key(at),
                      plain(arena, json_object_iter_value(at)));
    }
    return options;
}

const char *cs_command_from_json(cs_arena *arena, const char *json) {
    return json_string_value(json_object_get(parse_object(arena, json), "command"));
}

cs_command_arguments cs_parameters_from_json(cs_arena *arena, const char *json) {
    cs_command_arguments parameters = {0};
    json_t *const object = parse_object(arena, json);
    for (void *at = json_object_iter(object); at != NULL; at = json_object_iter_next(object, at)) {
        const char *const name = json_object_iter_key(at);
        const char *value = json_string_value(json_object_iter_value(at));
        /* Jansson forgets how a number was written, and a solver may tell 1.0 from 1. */
        const char *const member = strstr(json, cs_printf(arena, ",\"%s\":", name));
        if (member != NULL) {
            const char *const raw = member + strlen(name) + strlen(",\"\":");
            value = value != NULL ? value : cs_printf(arena, "%.*s", (int)strcspn(raw, ",}"), raw);
            CS_PUSH(arena, parameters, (cs_command_argument){name, value});
        }
    }
    return parameters;
}

const char *cs_algorithm_name(const cs_options *options) {
    return options->rule != NULL ? "rule" : options->algorithm;
}

const char *cs_solver_name(cs_arena *arena, const cs_options *options) {
    cs_options *const usual = cs_default_options(arena);
    usual->algorithm = options->algorithm;
    usual->seed = options->seed;
    const char *name = options->algorithm;
    for (size_t i = 0; i < CS_COUNT(solving_tables); i++) {
        for (const cs_setting *row = solving_tables[i]; row->name != NULL; row++) {
            const char *const value = cs_setting_value(arena, row, options);
            const char *const expected = cs_setting_value(arena, row, usual);
            if (value != NULL && (expected == NULL || strcmp(value, expected) != 0)) {
                name = cs_printf(arena, "%s %s=%s", name, cs_underscored(arena, row->name), value);
            }
        }
    }
    return name;
}
