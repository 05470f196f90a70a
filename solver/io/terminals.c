/* The file of the option "terminals": vertices, on one line or many. */
#include "io/formats.h"

#include "io/guess_header.h"
#include "io/member_list.h"
#include "io/values.h"

#include <inttypes.h>

typedef struct reader {
    cs_lines *lines;
    const cs_instance *instance;
    cs_vertex_finder *finder;
    cs_builder builder;
    bool *listed;                 /* per vertex */
    int64_t names;                /* so far, repeated ones included */
    int64_t count, line_of_count; /* a number that stands alone before them */
    bool side_by_side;
} reader;

/* Any other line that names no vertex may be a mistyped terminal. */
static bool is_header(const reader *input, const char *name) {
    static const char *const words[] = {"terminal", NULL};
    return input->names == 0 && cs_find_vertex(input->finder, name) == CS_NONE &&
           !cs_looks_numeric(name) &&
           (cs_mentions(name, words) || cs_same_word(name, "id") || cs_same_word(name, "name") ||
            cs_role_fit(name, CS_ROLE_VERTEX) >= CS_FIT_SYNONYM || cs_same_word(name, "nodes") ||
            cs_same_word(name, "vertices"));
}

static void read_line(reader *input, char *line, cs_fields *names) {
    cs_lines *const lines = input->lines;
    if (!cs_try_split_members(lines->arena, input->finder, line, names)) {
        CS_REFUSE(lines, "a quote does not close at the end of its name");
    }
    if (names->count == 1 && is_header(input, names->items[0])) {
        cs_remark(lines, "line %" PRId64 " '%.60s' as the header", lines->number, names->items[0]);
        return;
    }
    if (input->names == 0 && names->count == 1 && cs_parse_whole(names->items[0], &input->count)) {
        input->line_of_count = lines->number;
    }
    input->side_by_side = input->side_by_side || names->count > 1;
    for (int32_t i = 0; i < names->count; i++, input->names++) {
        const int32_t vertex = cs_read_member(
            lines, input->instance, input->finder, names->items[i],
            input->names == 0 ? "; start a title with '# ', and give a table of groups as --groups"
                              : "");
        if (!input->listed[vertex]) {
            input->listed[vertex] = true;
            cs_add_member(&input->builder, cs_add_group(&input->builder, 1), vertex);
        }
    }
}

void cs_read_terminals(cs_lines *lines, cs_instance *instance) {
    reader input = {.lines = lines,
                    .instance = instance,
                    .finder = cs_vertex_finder_new(lines->arena, instance),
                    .builder = cs_builder_new(cs_arena_of(instance)),
                    .listed = CS_NEW(lines->arena, bool, instance->vertex_count)};
    cs_fields names = {0};
    for (char *line = NULL; (line = cs_next_line(lines)) != NULL;) {
        line = cs_skip_blanks(line);
        if (cs_is_content(line)) {
            read_line(&input, line, &names);
        } else if (*line != '\0' &&
                   cs_try_split_members(lines->arena, input.finder, line, &names) &&
                   names.count > 0 && cs_find_vertex(input.finder, names.items[0]) != CS_NONE) {
            CS_REFUSE(lines, "'%.60s' may start a comment or be a vertex; put quotes around a name",
                      names.items[0]);
        }
    }
    if (input.names == 0) {
        CS_REFUSE(lines, "the file lists no terminal");
    }
    if (input.line_of_count > 0 && input.side_by_side && input.count == input.names - 1) {
        CS_REFUSE_AT(lines, input.line_of_count,
                     "%" PRId64
                     " may be a terminal or their number; move it to the next line, or remove it",
                     input.count);
    }
    input.builder.vertex_count = instance->vertex_count;
    const cs_instance *const grouped = cs_build(&input.builder);
    instance->groups = grouped->groups;
    instance->requirement = grouped->requirement;
    instance->group_names = NULL;
}
