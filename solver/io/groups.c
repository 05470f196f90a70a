/* The file of the option "groups": rows of group, vertex and perhaps the group's requirement; or a
 * line for each group, as "name: members" or in GMT, the format of gene sets. */
#include "io/formats.h"

#include "io/group_layout.h"
#include "io/header.h"
#include "io/members.h"
#include "io/transform.h"
#include "io/values.h"

#include <inttypes.h>
#include <string.h>

typedef struct reader {
    cs_text_table table;
    cs_group_layout layout;
    cs_members members;
    cs_names names, normalised_names, query;
    bool stated; /* the format; a list then needs no colon */
    bool skip_missing, has_requirements;
    CS_VECTOR(int64_t) requirement_lines; /* 0 for a group that has the default */
} reader;

static bool is_queried(const reader *input, const char *name) {
    return input->query.list.count == 0 || cs_names_find(&input->query, name) != CS_NONE;
}

/* North and north may be one group typed two ways, which would be another problem than two. */
static int32_t read_group(reader *input, const char *name) {
    cs_lines *const lines = input->table.lines;
    const int32_t group = cs_names_add(&input->names, name);
    if (group == input->members.builder.requirements.count) {
        const int32_t twin =
            input->layout.format == CS_GROUPS_GMT
                ? group
                : cs_names_add(&input->normalised_names,
                               cs_normalised_name(lines->arena, name, &(cs_number_text){0}));
        if (twin != group) {
            CS_REFUSE(
                lines,
                "'%.60s' and '%.60s' may be one group or two; write them alike, or rename one",
                input->names.list.items[twin], name);
        }
        cs_add_group(&input->members.builder, 1);
        CS_PUSH(lines->arena, input->requirement_lines, 0);
    }
    return group;
}

/* Outside the query, a missing member is no fault. */
static void read_member(reader *input, int32_t group, char *name) {
    const int32_t vertex = is_queried(input, input->names.list.items[group])
                               ? cs_find_member(&input->members, group, name)
                               : cs_find_vertex(input->members.finder, name);
    if (vertex != CS_NONE) {
        cs_add_member(&input->members.builder, group, vertex);
    }
}

static void read_requirement(reader *input, int32_t group, const char *field) {
    const cs_lines *const lines = input->table.lines;
    const int32_t requirement = cs_read_count(lines, field, INT32_MAX, "the requirement");
    const int64_t line = input->requirement_lines.items[group];
    if (line > 0 && input->members.builder.requirements.items[group] != requirement) {
        CS_REFUSE(lines, "group %.60s has the requirement %d here but %d on line %" PRId64,
                  input->names.list.items[group], requirement,
                  input->members.builder.requirements.items[group], line);
    }
    input->members.builder.requirements.items[group] = requirement;
    input->requirement_lines.items[group] = lines->number;
    input->has_requirements = true;
}

/* Numbers under a name that is not known could be the requirements. */
static void check_other_columns(const reader *input) {
    const cs_text_row *const row = &input->table.row;
    if (row->fields.count > input->layout.width &&
        !cs_is_comment(cs_row_field(row, input->layout.width))) {
        CS_REFUSE(input->table.lines,
                  "the row has %d fields, not %d; give each member a row 'group, vertex"
                  "[, requirement]', with quotes around a name that holds a separator, or each "
                  "group a line 'group: vertex, vertex'; or give --groups-format",
                  row->fields.count, input->layout.width);
    }
    for (int32_t i = 0; input->layout.requirement == CS_NONE && i < row->fields.count; i++) {
        if (i != input->layout.group && i != input->layout.vertex &&
            cs_is_integer(cs_row_field(row, i)) &&
            cs_role_fit(cs_row_field(input->layout.header, i), CS_ROLE_INDEX) == CS_FIT_NONE) {
            CS_REFUSE_AT(input->table.lines, input->layout.header->line,
                         "the column '%.60s' holds numbers; name it requirement, or remove it",
                         cs_row_field(input->layout.header, i));
        }
    }
}

static void read_row(reader *input) {
    const cs_text_row *const row = &input->table.row;
    const char *const name = cs_row_field(row, input->layout.group);
    char *const member = cs_row_field(row, input->layout.vertex);
    check_other_columns(input);
    if (*name == '\0' || *member == '\0') {
        CS_REFUSE(input->table.lines, "expected 'group, vertex[, requirement]', but the %s",
                  *name == '\0' ? "group is missing"
                                : "vertex is missing; a plain list of vertices is for --terminals");
    }
    const int32_t group = read_group(input, name);
    read_member(input, group, member);
    if (*cs_row_field(row, input->layout.requirement) != '\0') {
        read_requirement(input, group, cs_row_field(row, input->layout.requirement));
    }
}

static void read_rows(reader *input) {
    cs_text_table *const table = &input->table;
    const cs_group_layout *const layout = &input->layout;
    while (cs_next_row(table, layout->first_line)) {
        if (table->row_is_marked) {
            if (cs_find_vertex(input->members.finder, cs_row_field(&table->row, layout->vertex)) !=
                CS_NONE) {
                cs_refuse_marked_row(table, table->row.line, cs_row_field(&table->row, 0));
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

/* Splits a line into its group's name, which it returns, and its members; NULL if it is malformed.
 * GMT quotes nothing between tabs, so a description is blanked out before it can confuse. */
static char *split_line(reader *input, cs_arena *arena, char *line, cs_fields *members) {
    const bool gmt = input->layout.format == CS_GROUPS_GMT;
    char *const tab = strchr(line, '\t');
    char *const list = gmt ? NULL : cs_cut_list_name(arena, input->members.finder, line);
    if (list != NULL) {
        return cs_try_split_members(arena, input->members.finder, list, members) ? line : NULL;
    }
    if (gmt && tab != NULL) {
        memset(tab + 1, ' ', strcspn(tab + 1, "\t"));
    }
    if (!(gmt ? cs_try_split(arena, line, (char)(tab != NULL ? '\t' : input->table.separator),
                             members)
              : input->stated &&
                    cs_try_split_members(arena, input->members.finder, line, members)) ||
        members->count == 0) {
        return NULL;
    }
    char *const name = members->items[0];
    const int32_t skipped = gmt && members->count > 1 ? 2 : 1;
    members->items += skipped;
    members->count -= skipped;
    return *name != '\0' ? name : NULL;
}

static void read_line(reader *input, cs_arena *arena, char *line) {
    const cs_lines *const lines = input->table.lines;
    const bool gmt = input->layout.format == CS_GROUPS_GMT;
    cs_fields members = {0};
    const char *const name = split_line(input, arena, line, &members);
    if (name == NULL ||
        (members.count == 0 && is_queried(input, name) && !(gmt && input->skip_missing))) {
        CS_REFUSE(lines, "expected %s",
                  gmt ? "a set of GMT: its name, a description and members, between tabs"
                      : "'group: vertex, vertex', as on the other lines");
    }
    if (is_queried(input, name) && cs_names_find(&input->names, name) != CS_NONE) {
        CS_REFUSE(lines, "group %.60s has a line already; give each group one line%s", name,
                  gmt ? "" : ", or if these are rows, put the header 'group,vertex' above them");
    }
    const int32_t group = read_group(input, name);
    for (int32_t i = is_queried(input, name) ? 0 : members.count; i < members.count; i++) {
        if (*members.items[i] != '\0') {
            read_member(input, group, members.items[i]);
        }
    }
}

static void read_lines(reader *input) {
    cs_lines *const lines = input->table.lines;
    for (char *line = NULL; (line = cs_next_record(lines, input->table.separator)) != NULL;) {
        if (lines->number >= input->layout.first_line && cs_is_content(line) &&
            line[strspn(line, ",; \t")] != '\0') {
            cs_arena *const scratch = cs_arena_new(lines->arena);
            read_line(input, scratch, cs_skip_blanks(line));
            cs_arena_free(scratch);
        }
    }
    cs_remark_top(&input->table, input->layout.first_line, NULL);
    cs_remark(lines, "each line a group%s and its members",
              input->layout.format == CS_GROUPS_GMT ? " of GMT, its description" : "");
}

void cs_read_groups(cs_lines *lines, cs_instance *instance, const cs_options *options) {
    const cs_groups_format format =
        options->groups_format == CS_GROUPS_DETECT && cs_has_extension(lines, ".gmt")
            ? CS_GROUPS_GMT
            : options->groups_format;
    reader input = {
        .table = cs_table_of(lines, 2),
        .stated = format != CS_GROUPS_DETECT,
        .skip_missing = options->skip_missing,
        .members = cs_members_new(lines, instance),
        .names = {.arena = cs_arena_of(instance), .scratch = lines->arena},
        .normalised_names = {.arena = lines->arena, .scratch = lines->arena, .any_case = true},
        .query = cs_query_names(lines->arena, options)};
    input.layout = cs_guess_group_layout(&input.table, input.members.finder, format);
    const bool rows = input.layout.format == CS_GROUPS_ROWS;
    (rows ? read_rows : read_lines)(&input);
    if (input.names.list.count == 0) {
        CS_REFUSE(lines, "the file lists no row 'group, vertex[, requirement]'");
    }
    const bool at_top =
        rows && input.layout.header == NULL && input.layout.title_rows < input.table.sample.count &&
        input.members.missing_line == input.table.sample.items[input.layout.title_rows].line;
    cs_set_groups(&input.members, input.names.list.items, options->skip_missing,
                  at_top ? "; if this is a title, start it with '# '; if a header, name its "
                           "columns group, vertex and requirement"
                         : "");
    if (rows) {
        cs_check_group_guesses(&input.table, &input.layout, &input.names, instance,
                               input.members.finder);
    }
    bool *const kept = cs_queried_groups(lines->arena, lines->file, instance, options);
    cs_settle_missing(&input.members, kept);
    cs_keep_groups(instance, kept);
    if (instance->groups.count == 0) {
        CS_REFUSE_AT(lines, 0, "no group is left without the members that the graph lacks");
    }
}
