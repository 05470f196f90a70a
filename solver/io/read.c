/* From a file and the options of reading to an instance. */
#include "io/io.h"

#include "io/formats.h"
#include "io/names.h"
#include "io/reshape.h"

#include <string.h>

static void check_options(cs_arena *arena, const cs_options *options) {
    if (options->groups != NULL && options->k_mst != CS_NONE) {
        cs_fail(arena, CS_ERROR_USAGE, "groups and k-mst both set the groups; give only one");
    }
}

static cs_instance *read_format(cs_lines *lines, const cs_options *options) {
    const bool stated = options->format != CS_FORMAT_DETECT;
    switch (stated ? options->format : cs_detect_format(lines, options)) {
    case CS_FORMAT_STP:
        return cs_read_stp(lines);
    case CS_FORMAT_ORLIB:
        return cs_read_orlib(lines);
    default:
        /* Any two words make an edge without a cost, so that takes a sign that a graph is meant. */
        return cs_read_edges(lines, stated || options->groups != NULL || options->k_mst != CS_NONE);
    }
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
    cs_instance *instance = read_format(lines, options);
    if (options->groups != NULL) {
        cs_read_groups(cs_lines_of(scratch, cs_source_open(scratch, options->groups)), instance);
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
    const bool reshaped = options->groups != NULL || options->terminals_as_groups ||
                          options->k_mst != CS_NONE || options->root != NULL ||
                          options->requirement != CS_NONE;
    const char *const slash = strrchr(lines->file, '/');
    instance->name =
        cs_printf(cs_arena_of(instance), "%s", slash != NULL ? slash + 1 : lines->file);
    instance->title = instance->title != NULL && !reshaped ? instance->title : "";
    cs_arena_move(cs_arena_of(instance), arena);
    cs_arena_free(scratch);
    return instance;
}

cs_instance *cs_read_instance(cs_arena *arena, const char *path, const cs_options *options) {
    if (options != NULL && options->groups != NULL && strcmp(options->groups, "-") == 0 &&
        strcmp(path, "-") == 0) {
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
