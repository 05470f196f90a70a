/* The file of the option "terminals": vertices, on one line or many. */
#include "io/formats.h"

#include "io/header.h"
#include "io/members.h"
#include "io/values.h"

#include <inttypes.h>

typedef struct reader {
    cs_members members;
    bool *listed;                 /* per vertex */
    int64_t first_line, names;    /* names so far, repeated ones included */
    int64_t count, line_of_count; /* a number that stands alone before them */
    bool side_by_side;
} reader;

/* Any other line that names no vertex may be a mistyped terminal. */
static bool is_header(const reader *input, const char *name) {
    static const char *const words[] = {"terminal", NULL};
    return input->names == 0 && cs_find_vertex(input->members.finder, name) == CS_NONE &&
           !cs_looks_numeric(name) &&
           (cs_mentions(name, words) || cs_same_word(name, "id") || cs_same_word(name, "name") ||
            cs_role_fit(name, CS_ROLE_VERTEX) >= CS_FIT_SYNONYM || cs_same_word(name, "nodes") ||
            cs_same_word(name, "vertices"));
}

static void read_line(reader *input, char *line, cs_fields *names) {
    cs_lines *const lines = input->members.lines;
    if (!cs_try_split_members(lines->arena, input->members.finder, line, names)) {
        CS_REFUSE(lines, "a quote does not close at the end of its name");
    }
    if (names->count == 1 && is_header(input, names->items[0])) {
        cs_remark(lines, "line %" PRId64 " '%.60s' as the header", lines->number, names->items[0]);
        return;
    }
    if (input->names == 0 && names->count == 1 && cs_parse_whole(names->items[0], &input->count)) {
        input->line_of_count = lines->number;
    }
    input->first_line = input->names == 0 ? lines->number : input->first_line;
    input->side_by_side = input->side_by_side || names->count > 1;
    for (int32_t i = 0; i < names->count; i++, input->names++) {
        const int32_t vertex = cs_find_member(&input->members, CS_NONE, names->items[i]);
        if (vertex != CS_NONE && !input->listed[vertex]) {
            input->listed[vertex] = true;
            cs_add_member(&input->members.builder, cs_add_group(&input->members.builder, 1),
                          vertex);
        }
    }
}

void cs_read_terminals(cs_lines *lines, cs_instance *instance, const cs_options *options) {
    reader input = {.members = cs_members_new(lines, instance),
                    .listed = CS_NEW(lines->arena, bool, instance->vertex_count)};
    cs_fields names = {0};
    for (char *line = NULL; (line = cs_next_line(lines)) != NULL;) {
        line = cs_skip_blanks(line);
        if (cs_is_content(line)) {
            read_line(&input, line, &names);
        } else if (*line != '\0' &&
                   cs_try_split_members(lines->arena, input.members.finder, line, &names) &&
                   names.count > 0 &&
                   cs_find_vertex(input.members.finder, names.items[0]) != CS_NONE) {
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
    cs_set_groups(&input.members, NULL, options->skip_missing,
                  input.members.missing_line == input.first_line
                      ? "; start a title with '# ', and give a table of groups as --groups"
                      : "");
    cs_settle_missing(&input.members, NULL);
}
