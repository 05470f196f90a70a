/* The table of the option "groups": rows of group, vertex and perhaps the group's requirement. */
#include "io/formats.h"

#include "base/spelling.h"
#include "io/group_layout.h"
#include "io/header.h"
#include "io/values.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_SPELLINGS = 100000 };

typedef struct reader {
    cs_table table;
    cs_group_layout layout;
    const cs_instance *instance;
    cs_vertex_finder *finder;
    cs_builder builder;
    cs_names names, loose_names;
    CS_VECTOR(int64_t) requirement_lines; /* 0 for a group that has the default */
} reader;

/* These two bytes start U+0300 to U+037F. */
static bool has_combining_accent(const char *name) {
    return strpbrk(name, "\xCC\xCD") != NULL;
}

static _Noreturn void refuse_vertex(const reader *input, const char *name) {
    const cs_instance *const instance = input->instance;
    cs_spelling spelling = {.typed = name};
    for (int32_t v = 0;
         instance->vertex_names != NULL && v < instance->vertex_count && v < MOST_SPELLINGS; v++) {
        cs_spelling_offer(&spelling, instance->vertex_names[v]);
    }
    const char *advice = "";
    if (spelling.nearest != NULL &&
        has_combining_accent(name) != has_combining_accent(spelling.nearest)) {
        advice = "; the two files may encode accents differently, as Unicode NFC and NFD";
    } else if (spelling.nearest != NULL && spelling.distance <= 2 && strlen(name) > 3) {
        advice = cs_printf(input->table.lines->arena, "; the nearest is '%.60s'", spelling.nearest);
    } else if (input->layout.header == NULL && input->names.list.count == 0) {
        advice = "; if this is a title, start it with '# '; if a header, name its columns group, "
                 "vertex and requirement";
    }
    CS_REFUSE(input->table.lines, "the graph has no vertex '%.60s'%s", name, advice);
}

static int32_t read_vertex(const reader *input, char *name) {
    int32_t vertex = cs_find_vertex(input->finder, name);
    char *const comment = vertex == CS_NONE ? strstr(name, " # ") : NULL;
    if (comment != NULL) {
        char *end = comment;
        while (end > name && end[-1] == ' ') {
            end--;
        }
        *end = '\0';
        vertex = cs_find_vertex(input->finder, name);
    }
    if (vertex == CS_NONE) {
        refuse_vertex(input, name);
    }
    return vertex;
}

/* North and north may be one group typed two ways, which would be another problem than two. */
static int32_t read_group(reader *input, const char *name) {
    const int32_t group = cs_names_add(&input->names, name);
    if (group == input->builder.requirements.count) {
        const int32_t twin =
            cs_names_add(&input->loose_names, cs_loose_name(name, &(cs_number_text){0}));
        if (twin != group) {
            CS_REFUSE(
                input->table.lines,
                "'%.60s' and '%.60s' may be one group or two; write them alike, or rename one",
                input->names.list.items[twin], name);
        }
        cs_add_group(&input->builder, 1);
        CS_PUSH(input->table.lines->arena, input->requirement_lines, 0);
    }
    return group;
}

static void read_requirement(reader *input, int32_t group, const char *field) {
    const cs_lines *const lines = input->table.lines;
    const int32_t requirement = cs_read_count(lines, field, INT32_MAX, "the requirement");
    const int64_t line = input->requirement_lines.items[group];
    if (line > 0 && input->builder.requirements.items[group] != requirement) {
        CS_REFUSE(lines, "group %.60s has the requirement %d here but %d on line %" PRId64,
                  input->names.list.items[group], requirement,
                  input->builder.requirements.items[group], line);
    }
    input->builder.requirements.items[group] = requirement;
    input->requirement_lines.items[group] = lines->number;
}

/* Numbers under a name that is not known could be the requirements. */
static void check_other_columns(const reader *input) {
    const cs_row *const row = &input->table.row;
    if (row->fields.count > input->layout.width &&
        !cs_is_comment(cs_cell(row, input->layout.width))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; give each member a row 'group, vertex"
                  "[, requirement]', with quotes around a name that holds a separator",
                  row->fields.count, input->layout.width);
    }
    for (int32_t i = 0; input->layout.requirement == CS_NONE && i < row->fields.count; i++) {
        if (i != input->layout.group && i != input->layout.vertex &&
            cs_parse_whole(cs_cell(row, i), &(int64_t){0}) &&
            cs_role_fit(cs_cell(input->layout.header, i), CS_ROLE_INDEX) == CS_FIT_NONE) {
            CS_REFUSE_AT(input->table.lines, input->layout.header->line,
                         "the column '%.60s' holds numbers; name it requirement, or remove it",
                         cs_cell(input->layout.header, i));
        }
    }
}

static void read_row(reader *input) {
    const cs_row *const row = &input->table.row;
    const char *const name = cs_cell(row, input->layout.group);
    char *const member = cs_cell(row, input->layout.vertex);
    check_other_columns(input);
    if (*name == '\0' || *member == '\0') {
        CS_REFUSE(input->table.lines,
                  "expected 'group, vertex[, requirement]', but the %s is missing",
                  *name == '\0' ? "group" : "vertex");
    }
    const int32_t vertex = read_vertex(input, member);
    const int32_t group = read_group(input, name);
    cs_add_member(&input->builder, group, vertex);
    if (*cs_cell(row, input->layout.requirement) != '\0') {
        read_requirement(input, group, cs_cell(row, input->layout.requirement));
    }
}

void cs_read_groups(cs_lines *lines, cs_instance *instance) {
    reader input = {
        .table = cs_table_of(lines, 2),
        .instance = instance,
        .finder = cs_vertex_finder_new(lines->arena, instance),
        .builder = cs_builder_new(cs_arena_of(instance)),
        .names = {.arena = cs_arena_of(instance), .scratch = lines->arena},
        .loose_names = {.arena = lines->arena, .scratch = lines->arena, .any_case = true}};
    input.layout = cs_group_layout_of(&input.table, input.finder);
    while (cs_next_row(&input.table, input.layout.first_line)) {
        if (input.table.row_is_marked) {
            if (cs_find_vertex(input.finder, cs_cell(&input.table.row, input.layout.vertex)) !=
                CS_NONE) {
                cs_refuse_marked_row(&input.table, lines->number, cs_cell(&input.table.row, 0));
            }
        } else if (!cs_row_repeats(&input.table, input.layout.header)) {
            read_row(&input);
        }
    }
    if (input.names.list.count == 0) {
        CS_REFUSE(lines, "the file lists no row 'group, vertex[, requirement]'");
    }
    cs_check_group_titles(&input.table, &input.layout, &input.names);
    input.builder.vertex_count = instance->vertex_count;
    const cs_instance *const grouped = cs_build(&input.builder);
    instance->groups = grouped->groups;
    instance->requirement = grouped->requirement;
    instance->group_names = input.names.list.items;
}
