/* The table of the option "groups": rows of group, vertex and perhaps the group's requirement. */
#include "io/formats.h"

#include "base/spelling.h"
#include "io/header.h"
#include "io/names.h"
#include "io/values.h"

#include <inttypes.h>
#include <string.h>

enum { GROUP, VERTEX, REQUIREMENT, MOST_TITLE_ROWS = 10, MOST_SPELLINGS = 100000 };

typedef struct reader {
    cs_table table;
    const cs_instance *instance;
    cs_vertex_finder *finder;
    int32_t columns[3], width;
    const cs_row *header; /* or NULL */
    int32_t skipped;      /* sampled rows above the first member */
    cs_builder builder;
    cs_names names;
    CS_VECTOR(int64_t) requirement_lines; /* 0 for a group that has the default */
} reader;

static bool is_vertex(const reader *input, const char *name) {
    return cs_find_vertex(input->finder, name) != CS_NONE;
}

/* A row that could be a member is one, unless it spells out "group". */
static bool is_header(const reader *input, int32_t index) {
    const cs_row *const row = &input->table.sample.items[index];
    int32_t known = 0;
    for (int32_t i = 0; i < row->fields.count; i++) {
        const char *const name = cs_cell(row, i);
        if (cs_looks_numeric(name)) {
            return false;
        }
        known += cs_role_fit(name, CS_ROLE_GROUP) == 2 || cs_role_fit(name, CS_ROLE_VERTEX) == 2 ||
                         cs_role_fit(name, CS_ROLE_REQUIREMENT) == 2
                     ? 2
                     : cs_role_fit(name, CS_ROLE_GROUP) > 0 ||
                           cs_role_fit(name, CS_ROLE_VERTEX) > 0 ||
                           cs_role_fit(name, CS_ROLE_REQUIREMENT) > 0;
    }
    const bool member = row->fields.count == 2 && is_vertex(input, cs_cell(row, 1));
    return row->fields.count >= 2 && known >= 2 + member;
}

static void read_header(reader *input, const cs_row *header) {
    const cs_table *const table = &input->table;
    int32_t *const columns = input->columns;
    columns[GROUP] = cs_column_for(table, header, CS_ROLE_GROUP);
    columns[VERTEX] = cs_column_for(table, header, CS_ROLE_VERTEX);
    columns[REQUIREMENT] = cs_column_for(table, header, CS_ROLE_REQUIREMENT);
    const cs_indices others = cs_other_columns(table->lines->arena, header, columns);
    const int32_t missing = (columns[GROUP] == CS_NONE) + (columns[VERTEX] == CS_NONE);
    if (missing > 0 && others.count != missing &&
        (others.count != missing + 1 || columns[REQUIREMENT] != CS_NONE)) {
        CS_REFUSE_AT(table->lines, header->line,
                     "the header does not show which of its %d columns to read; name them group, "
                     "vertex and requirement",
                     header->fields.count);
    }
    for (int32_t i = 0, used = 0; missing > 0 && i < 3 && used < others.count; i++) {
        columns[i] = columns[i] == CS_NONE ? others.items[used++] : columns[i];
    }
    input->header = header;
    input->width = header->fields.count;
}

static void find_layout(reader *input) {
    const cs_table *const table = &input->table;
    for (int32_t i = 0; i < table->sample.count && i <= MOST_TITLE_ROWS; i++) {
        const cs_row *const row = &table->sample.items[i];
        const bool last = i + 1 == table->sample.count;
        if (is_header(input, i) && (last || !is_header(input, i + 1)) &&
            (table->separator != CS_BLANKS || row->fields.count <= 3 ||
             (!last && row->fields.count == row[1].fields.count))) {
            read_header(input, row);
            input->skipped = i + 1;
            return;
        }
        if (is_vertex(input, cs_cell(row, 1))) {
            break;
        }
    }
    /* Without a header, only a row that cannot be a mistyped member is a title. */
    for (; input->skipped + 1 < table->sample.count; input->skipped++) {
        const cs_row *const row = &table->sample.items[input->skipped];
        if (row->fields.count == 2 || is_vertex(input, cs_cell(row, 1)) ||
            cs_looks_numeric(cs_cell(row, 1)) ||
            is_vertex(input, cs_cell(row, row->fields.count - 1)) ||
            (row->fields.count == 3 && cs_looks_numeric(cs_cell(row, 2)))) {
            break;
        }
    }
}

static _Noreturn void refuse_vertex(const reader *input, const char *name) {
    const cs_instance *const instance = input->instance;
    cs_spelling spelling = {.typed = name};
    for (int32_t v = 0;
         instance->vertex_names != NULL && v < instance->vertex_count && v < MOST_SPELLINGS; v++) {
        cs_spelling_offer(&spelling, instance->vertex_names[v]);
    }
    const char *advice = "";
    if (spelling.nearest != NULL && spelling.distance <= 2 && strlen(name) > 3) {
        advice = cs_printf(input->table.lines->arena, "; the nearest is '%.60s'", spelling.nearest);
    } else if (input->header == NULL && input->names.list.count == 0) {
        advice = "; if this is a header, name its columns group, vertex and requirement";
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
    if (row->fields.count > input->width && !cs_is_comment(cs_cell(row, input->width))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; give each member a row 'group, vertex"
                  "[, requirement]', with quotes around a name that holds a separator",
                  row->fields.count, input->width);
    }
    for (int32_t i = 0; input->columns[REQUIREMENT] == CS_NONE && i < row->fields.count; i++) {
        if (i != input->columns[GROUP] && i != input->columns[VERTEX] &&
            cs_parse_whole(cs_cell(row, i), &(int64_t){0}) &&
            cs_role_fit(cs_cell(input->header, i), CS_ROLE_INDEX) == 0) {
            CS_REFUSE_AT(input->table.lines, input->header->line,
                         "the column '%.60s' holds numbers; name it requirement, or remove it",
                         cs_cell(input->header, i));
        }
    }
}

static void read_row(reader *input) {
    const cs_row *const row = &input->table.row;
    const char *const name = cs_cell(row, input->columns[GROUP]);
    char *const member = cs_cell(row, input->columns[VERTEX]);
    check_other_columns(input);
    if (*name == '\0' || *member == '\0') {
        CS_REFUSE(input->table.lines,
                  "expected 'group, vertex[, requirement]', but the %s is missing",
                  *name == '\0' ? "group" : "vertex");
    }
    const int32_t vertex = read_vertex(input, member);
    const int32_t group = cs_names_add(&input->names, name);
    if (group == input->builder.requirements.count) {
        cs_add_group(&input->builder, 1);
        CS_PUSH(input->table.lines->arena, input->requirement_lines, 0);
    }
    cs_add_member(&input->builder, group, vertex);
    if (*cs_cell(row, input->columns[REQUIREMENT]) != '\0') {
        read_requirement(input, group, cs_cell(row, input->columns[REQUIREMENT]));
    }
}

static void check_titles(const reader *input) {
    for (int32_t i = 0; i < input->skipped && input->header == NULL; i++) {
        const cs_row *const row = &input->table.sample.items[i];
        if (cs_names_find(&input->names, cs_cell(row, 0)) != CS_NONE) {
            CS_REFUSE_AT(input->table.lines, row->line,
                         "the line names the group %.60s but no vertex; correct it, or start it "
                         "with '# ' if it is a title",
                         cs_cell(row, 0));
        }
    }
}

void cs_read_groups(cs_lines *lines, cs_instance *instance) {
    reader input = {.table = cs_table_of(lines, 2),
                    .instance = instance,
                    .finder = cs_vertex_finder_new(lines->arena, instance),
                    .columns = {0, 1, 2},
                    .width = 3,
                    .builder = cs_builder_new(cs_arena_of(instance)),
                    .names = {.arena = cs_arena_of(instance), .scratch = lines->arena}};
    find_layout(&input);
    const int64_t first_line =
        input.skipped > 0 ? input.table.sample.items[input.skipped - 1].line + 1 : 0;
    while (cs_next_row(&input.table, first_line)) {
        const cs_row *const row = &input.table.row;
        if (input.table.row_is_marked) {
            if (is_vertex(&input, cs_cell(row, input.columns[VERTEX]))) {
                cs_refuse_marked_row(&input.table);
            }
        } else if (input.header == NULL || !cs_same_row(row, input.header)) {
            read_row(&input);
        }
    }
    if (input.names.list.count == 0) {
        CS_REFUSE(lines, "the file lists no row 'group, vertex[, requirement]'");
    }
    check_titles(&input);
    input.builder.vertex_count = instance->vertex_count;
    const cs_instance *const grouped = cs_build(&input.builder);
    instance->groups = grouped->groups;
    instance->requirement = grouped->requirement;
    instance->group_names = input.names.list.items;
}
