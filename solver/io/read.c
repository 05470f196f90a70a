/* From a file and the options of reading to an instance. */
#include "io/io.h"

#include "io/formats.h"
#include "io/transform.h"

#include <string.h>

static void check_options(cs_arena *arena, const cs_options *options) {
    if ((options->groups != NULL) + (options->terminals != NULL) + (options->k_mst != CS_NONE) >
        1) {
        cs_fail(arena, CS_ERROR_USAGE, "%s and %s both set the groups; give only one",
                options->groups != NULL ? "groups" : "terminals",
                options->k_mst != CS_NONE ? "k-mst" : "terminals");
    }
    if (options->only_groups != NULL && (options->terminals != NULL || options->k_mst != CS_NONE)) {
        cs_fail(arena, CS_ERROR_USAGE, "only-groups does not go with terminals or k-mst");
    }
}

static const char *describe_file(const cs_lines *lines, const char *kind) {
    const bool remarked = *lines->remarks != '\0';
    return cs_printf(lines->arena, "%s as %s%s%s%s", lines->file, kind, remarked ? " (" : "",
                     lines->remarks, remarked ? ")" : "");
}

/* Reads the file of groups or terminals, if there is one, and returns what the summary gains. */
static const char *read_members(cs_arena *scratch, cs_instance *instance,
                                const cs_options *options) {
    const bool groups = options->groups != NULL;
    const char *const path = groups ? options->groups : options->terminals;
    if (path == NULL) {
        return "";
    }
    cs_lines *const lines = cs_lines_of(scratch, cs_source_open(scratch, path));
    (groups ? cs_read_groups : cs_read_terminals)(lines, instance, options);
    return cs_printf(scratch, " and %s", describe_file(lines, groups ? "groups" : "terminals"));
}

static const char *summary_of(const cs_instance *instance, const char *graph, const char *members) {
    const int32_t vertices = instance->vertex_count;
    const int32_t edges = instance->edge_count;
    const int32_t groups = instance->groups.count;
    return cs_printf(cs_arena_of(instance), "read %s%s: %d %s, %d edge%s, %d group%s", graph,
                     members, vertices, vertices == 1 ? "vertex" : "vertices", edges,
                     edges == 1 ? "" : "s", groups, groups == 1 ? "" : "s");
}

static void set_root(const cs_lines *lines, cs_instance *instance, const char *name) {
    instance->root = cs_find_vertex(cs_vertex_finder_new(lines->arena, instance), name);
    if (instance->root == CS_NONE) {
        cs_fail_at(lines->arena, CS_ERROR_USAGE, lines->file, 0,
                   "the root '%.60s' is not a vertex of the instance", name);
    }
}

static cs_instance *read_instance(cs_arena *arena, cs_arena *scratch, cs_source *source,
                                  const cs_options *options) {
    options = options != NULL ? options : cs_default_options(scratch);
    check_options(scratch, options);
    cs_lines *const lines = cs_lines_of(scratch, source);
    const char *format = NULL;
    cs_instance *instance = cs_read_any_format(lines, options, &format);
    const char *const members = read_members(scratch, instance, options);
    if (options->only_groups != NULL && options->groups == NULL) {
        cs_keep_groups(instance, cs_queried_groups(scratch, lines->file, instance, options));
    }
    if (options->terminals_as_groups) {
        instance = cs_terminals_to_groups(scratch, lines->file, instance);
    }
    if (options->k_mst != CS_NONE) {
        cs_require_any_vertices(instance, options->k_mst);
    }
    if (options->requirement != CS_NONE) {
        cs_require_of_each_group(instance, options->requirement);
    }
    cs_drop_counting_names(instance);
    if (options->root != NULL) {
        set_root(lines, instance, options->root);
    }
    /* A title may be the call that generated the file, which gives another instance than this. */
    const bool transformed = cs_options_give_groups(options) || options->terminals_as_groups ||
                             options->root != NULL || options->only_groups != NULL ||
                             options->requirement != CS_NONE;
    const char *const slash = strrchr(lines->file, '/');
    instance->name =
        cs_printf(cs_arena_of(instance), "%s", slash != NULL ? slash + 1 : lines->file);
    instance->title = instance->title != NULL && !transformed ? instance->title : "";
    instance->reading = summary_of(instance, describe_file(lines, format), members);
    instance->guessed = *lines->remarks != '\0' || *members != '\0';
    cs_arena_move(cs_arena_of(instance), arena);
    cs_arena_free(scratch);
    return instance;
}

bool cs_is_standard_input(const char *path) {
    return path != NULL && strcmp(path, "-") == 0;
}

cs_instance *cs_read_instance(cs_arena *arena, const char *path, const cs_options *options) {
    if (options != NULL && cs_is_standard_input(path) &&
        (cs_is_standard_input(options->groups) || cs_is_standard_input(options->terminals))) {
        cs_fail(arena, CS_ERROR_USAGE, "standard input cannot hold both the graph and the groups");
    }
    cs_arena *const scratch = cs_arena_new(arena);
    return read_instance(arena, scratch, cs_source_open(scratch, path), options);
}

cs_instance *cs_parse_instance(cs_arena *arena, cs_text text, const cs_options *options) {
    cs_arena *const scratch = cs_arena_new(arena);
    return read_instance(arena, scratch,
                         cs_source_of_bytes(scratch, text.file, text.bytes, text.size), options);
}

typedef struct reading {
    const char *path;
    const cs_options *options;
    cs_instance **instance;
} reading;

static void read_for_caller(cs_arena *arena, void *data) {
    const reading *const call = data;
    *call->instance = cs_read_instance(arena, call->path, call->options);
    cs_arena_move(cs_arena_of(*call->instance), NULL);
}

cs_code cs_instance_read(const char *path, const cs_options *options, cs_instance **instance,
                         cs_error *error) {
    *instance = NULL;
    return cs_try(NULL, read_for_caller, &(reading){path, options, instance}, error);
}
