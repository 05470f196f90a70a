/* From a file and the options of reading to an instance. */
#include "io/io.h"

#include "io/formats.h"
#include "io/guess_format.h"
#include "io/names.h"
#include "io/reshape.h"

#include <string.h>

static void check_options(cs_arena *arena, const cs_options *options) {
    if ((options->groups != NULL) + (options->terminals != NULL) + (options->k_mst != CS_NONE) >
        1) {
        cs_fail(arena, CS_ERROR_USAGE, "%s and %s both set the groups; give only one",
                options->groups != NULL ? "groups" : "terminals",
                options->k_mst != CS_NONE ? "k-mst" : "terminals");
    }
}

static const struct {
    const char *name;
    cs_instance *(*read)(cs_lines *lines);
} formats[] = {
    [CS_FORMAT_STP] = {"STP", cs_read_stp},
    [CS_FORMAT_ORLIB] = {"OR-Library set cover", cs_read_orlib},
    [CS_FORMAT_EDGES] = {"an edge list", NULL},
    [CS_FORMAT_RAIL] = {"OR-Library set cover by columns (rail)", cs_read_rail},
    [CS_FORMAT_ORLIB_STEINER] = {"an OR-Library Steiner file", cs_read_orlib_steiner},
    [CS_FORMAT_DIMACS] = {"DIMACS", cs_read_dimacs},
    [CS_FORMAT_MATRIX_MARKET] = {"Matrix Market", cs_read_matrix_market},
};

static cs_instance *read_format(cs_lines *lines, cs_format format, const cs_options *options) {
    if (format == CS_FORMAT_EDGES) {
        /* Any two words make an edge without a cost, so that takes a sign that a graph is meant. */
        return cs_read_edges(lines, options->columns,
                             options->format == CS_FORMAT_EDGES || options->columns != NULL ||
                                 cs_options_give_groups(options));
    }
    if (options->columns != NULL) {
        cs_fail_at(lines->arena, CS_ERROR_USAGE, lines->file, 0,
                   "--columns is for edge lists, but this is %s", formats[format].name);
    }
    return formats[format].read(lines);
}

static const char *account_of(const cs_lines *lines, const char *kind) {
    const bool remarked = *lines->remarks != '\0';
    return cs_printf(lines->arena, "%s as %s%s%s%s", lines->file, kind, remarked ? " (" : "",
                     lines->remarks, remarked ? ")" : "");
}

/* Reads the file of groups or terminals, if there is one, and returns what the account gains. */
static const char *read_members(cs_arena *scratch, cs_instance *instance,
                                const cs_options *options) {
    const bool groups = options->groups != NULL;
    const char *const path = groups ? options->groups : options->terminals;
    if (path == NULL) {
        return "";
    }
    cs_lines *const lines = cs_lines_of(scratch, cs_source_open(scratch, path));
    (groups ? cs_read_groups : cs_read_terminals)(lines, instance);
    return cs_printf(scratch, " and %s", account_of(lines, groups ? "groups" : "terminals"));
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
    const cs_format format = cs_guess_format(lines, options);
    cs_instance *instance = read_format(lines, format, options);
    const char *const members = read_members(scratch, instance, options);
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
    const bool reshaped = cs_options_give_groups(options) || options->terminals_as_groups ||
                          options->root != NULL || options->requirement != CS_NONE;
    const char *const slash = strrchr(lines->file, '/');
    instance->name =
        cs_printf(cs_arena_of(instance), "%s", slash != NULL ? slash + 1 : lines->file);
    instance->title = instance->title != NULL && !reshaped ? instance->title : "";
    instance->reading = summary_of(instance, account_of(lines, formats[format].name), members);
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
