/* The table of the option "groups": rows of group, vertex and perhaps the group's requirement,
 * or a list of members for each group. */
#include "io/formats.h"

#include "io/guess_group_checks.h"
#include "io/guess_header.h"
#include "io/member_list.h"
#include "io/values.h"

#include <inttypes.h>
#include <string.h>

typedef struct reader {
    cs_table table;
    cs_group_layout layout;
    const cs_instance *instance;
    cs_vertex_finder *finder;
    cs_builder builder;
    cs_names names, loose_names;
    bool has_requirements;
    CS_VECTOR(int64_t) requirement_lines; /* 0 for a group that has the default */
} reader;

static int32_t read_vertex(const reader *input, char *name) {
    const bool first = input->layout.header == NULL && input->names.list.count == 0;
    return cs_read_member(input->table.lines, input->instance, input->finder, name,
                          first ? "; if this is a title, start it with '# '; if a header, name its "
                                  "columns group, vertex and requirement"
                                : "");
}

/* North and north may be one group typed two ways, which would be another problem than two. */
static int32_t read_group(reader *input, const char *name) {
    const int32_t group = cs_names_add(&input->names, name);
    if (group == input->builder.requirements.count) {
        const int32_t twin =
            cs_names_add(&input->loose_names,
                         cs_loose_name(input->table.lines->arena, name, &(cs_number_text){0}));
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
    input->has_requirements = true;
}

/* Numbers under a name that is not known could be the requirements. */
static void check_other_columns(const reader *input) {
    const cs_row *const row = &input->table.row;
    if (row->fields.count > input->layout.width &&
        !cs_is_comment(cs_cell(row, input->layout.width))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; give each member a row 'group, vertex"
                  "[, requirement]', with quotes around a name that holds a separator, or each "
                  "group a line 'group: vertex, vertex'",
                  row->fields.count, input->layout.width);
    }
    for (int32_t i = 0; input->layout.requirement == CS_NONE && i < row->fields.count; i++) {
        if (i != input->layout.group && i != input->layout.vertex &&
            cs_is_integer(cs_cell(row, i)) &&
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
        CS_REFUSE(input->table.lines, "expected 'group, vertex[, requirement]', but the %s",
                  *name == '\0' ? "group is missing"
                                : "vertex is missing; a plain list of vertices is for --terminals");
    }
    const int32_t vertex = read_vertex(input, member);
    const int32_t group = read_group(input, name);
    cs_add_member(&input->builder, group, vertex);
    if (*cs_cell(row, input->layout.requirement) != '\0') {
        read_requirement(input, group, cs_cell(row, input->layout.requirement));
    }
}

static void read_rows(reader *input) {
    cs_table *const table = &input->table;
    const cs_group_layout *const layout = &input->layout;
    while (cs_next_row(table, layout->first_line)) {
        if (table->row_is_marked) {
            if (cs_find_vertex(input->finder, cs_cell(&table->row, layout->vertex)) != CS_NONE) {
                cs_refuse_marked_row(table, table->row.line, cs_cell(&table->row, 0));
            }
        } else if (!cs_row_repeats(table, layout->header)) {
            read_row(input);
        }
    }
    cs_remark_top(table, layout->first_line, layout->header);
    cs_remark(table->lines, "group in %s, vertex in %s",
              cs_column_label(table, layout->header, layout->group),
              cs_column_label(table, layout->header, layout->vertex));
    if (input->has_requirements) {
        cs_remark(table->lines, "requirement in %s",
                  cs_column_label(table, layout->header, layout->requirement));
    }
}

static void read_lists(reader *input) {
    cs_lines *const lines = input->table.lines;
    cs_fields members = {0};
    for (char *line = NULL; (line = cs_next_content(lines)) != NULL;) {
        if (lines->number < input->layout.first_line || line[strspn(line, ",; \t")] == '\0') {
            continue;
        }
        char *const list = cs_cut_list_name(line);
        if (list == NULL || !cs_try_split_members(lines->arena, input->finder, list, &members) ||
            members.count == 0) {
            CS_REFUSE(lines, "expected 'group: vertex, vertex', as on the other lines");
        }
        if (cs_names_find(&input->names, line) != CS_NONE) {
            CS_REFUSE(
                lines,
                "group %.60s has a line already, so these may be lists or rows; give each group "
                "one list, or put the header 'group,vertex' above the rows",
                line);
        }
        const int32_t group = read_group(input, line);
        for (int32_t i = 0; i < members.count; i++) {
            cs_add_member(&input->builder, group, read_vertex(input, members.items[i]));
        }
    }
    cs_remark_top(&input->table, input->layout.first_line, NULL);
    cs_remark(lines, "each line a group and its members");
}

void cs_read_groups(cs_lines *lines, cs_instance *instance) {
    reader input = {
        .table = cs_table_of(lines, 2),
        .instance = instance,
        .finder = cs_vertex_finder_new(lines->arena, instance),
        .builder = cs_builder_new(cs_arena_of(instance)),
        .names = {.arena = cs_arena_of(instance), .scratch = lines->arena},
        .loose_names = {.arena = lines->arena, .scratch = lines->arena, .any_case = true}};
    input.layout = cs_guess_group_layout(&input.table, input.finder);
    (input.layout.lists ? read_lists : read_rows)(&input);
    if (input.names.list.count == 0) {
        CS_REFUSE(lines, "the file lists no row 'group, vertex[, requirement]'");
    }
    input.builder.vertex_count = instance->vertex_count;
    const cs_instance *const grouped = cs_build(&input.builder);
    instance->groups = grouped->groups;
    instance->requirement = grouped->requirement;
    instance->group_names = input.names.list.items;
    cs_check_group_guesses(&input.table, &input.layout, &input.names, instance, input.finder);
}
