#include "io/group_layout.h"

#include "io/header.h"
#include "io/members.h"
#include "io/values.h"

#include <string.h>

enum { MOST_COLONS = 4 };

static bool is_vertex(cs_vertex_finder *finder, const cs_text_row *row, int32_t column) {
    return cs_find_vertex(finder, cs_row_field(row, column)) != CS_NONE;
}

static cs_fit best_fit(const char *name) {
    cs_fit best = CS_FIT_NONE;
    for (cs_role role = CS_ROLE_GROUP; role <= CS_ROLE_REQUIREMENT; role++) {
        best = cs_role_fit(name, role) > best ? cs_role_fit(name, role) : best;
    }
    return best;
}

static int32_t count_known(const cs_text_row *row, cs_fit least) {
    int32_t count = 0;
    for (int32_t i = 0; i < row->fields.count; i++) {
        count += best_fit(cs_row_field(row, i)) >= least;
    }
    return count;
}

static bool names_ids(const char *name) {
    return cs_same_word(name, "id") || cs_same_word(name, "name");
}

/* One known word could be a group's name, and between blanks a title is a row of words too. */
static bool is_header(const cs_text_table *table, const cs_text_row *row,
                      cs_vertex_finder *finder) {
    if (row->fields.count < 2 || cs_count_fields(row, cs_looks_numeric) > 0) {
        return false;
    }
    /* As in "node,community". A name of one letter could be a group's. */
    for (int32_t i = 0; i < 2 && (row->fields.count == 2 || table->separator != CS_BLANKS); i++) {
        const char *const name = cs_row_field(row, i);
        const bool ids =
            names_ids(name) && cs_role_fit(cs_row_field(row, 1 - i), CS_ROLE_GROUP) != CS_FIT_NONE;
        if ((ids || (strlen(name) > 1 && cs_role_fit(name, CS_ROLE_VERTEX) >= CS_FIT_SYNONYM)) &&
            !is_vertex(finder, row, 1) &&
            (table->separator != CS_BLANKS || best_fit(cs_row_field(row, 1 - i)) != CS_FIT_NONE ||
             i == 0)) {
            return true;
        }
    }
    const bool spelled_out = count_known(row, CS_FIT_OWN_NAME) > 0;
    if (table->separator == CS_BLANKS
            ? count_known(row, CS_FIT_SYNONYM) <
                  row->fields.count - (spelled_out && row->fields.count == 3)
            : count_known(row, CS_FIT_PART) < 2 - spelled_out) {
        return false;
    }
    return row->fields.count > 2 || !is_vertex(finder, row, 1) ||
           (spelled_out && count_known(row, CS_FIT_SYNONYM) == 2);
}

/* Above groups that are all named by words, 0 is not one of them. */
static bool has_numbered_header(const cs_text_table *table) {
    if (!cs_starts_with_column_numbers(table)) {
        return false;
    }
    bool numbered_groups = false;
    for (int32_t i = 1; i < table->sample.count; i++) {
        numbered_groups = numbered_groups || cs_is_number(cs_row_field(&table->sample.items[i], 0));
    }
    return !numbered_groups || *cs_row_field(&table->sample.items[0], 0) == '\0';
}

static cs_group_layout layout_from_header(const cs_text_table *table, const cs_text_row *header) {
    int32_t columns[3] = {cs_column_for(table, header, CS_ROLE_GROUP),
                          cs_column_for(table, header, CS_ROLE_VERTEX),
                          cs_column_for(table, header, CS_ROLE_REQUIREMENT)};
    if (columns[0] == 1 && columns[1] == CS_NONE && header->fields.count == 2 &&
        names_ids(cs_row_field(header, 0))) {
        columns[1] = 0;
    }
    if (columns[0] == CS_NONE || columns[1] == CS_NONE) {
        cs_fill_columns(table, header, columns, "name them group, vertex and requirement");
    }
    return (cs_group_layout){.first_line = header->line + 1,
                             .group = columns[0],
                             .vertex = columns[1],
                             .requirement = columns[2],
                             .width = header->fields.count,
                             .header = header};
}

/* A row that could be a member with one mistake in it is not a title. */
static bool could_be_title(const cs_text_row *row, cs_vertex_finder *finder) {
    const int32_t last = row->fields.count - 1;
    return last != 1 && !is_vertex(finder, row, 1) && !is_vertex(finder, row, last) &&
           !cs_looks_numeric(cs_row_field(row, 1)) && !cs_looks_numeric(cs_row_field(row, last));
}

typedef struct tally {
    int32_t listed, known; /* the members in a text, and those that are vertices */
    bool first_is_known;
} tally;

static tally tally_of(cs_arena *arena, cs_vertex_finder *finder, const char *text) {
    cs_fields names = {0};
    tally count = {.listed =
                       cs_try_split_members(arena, finder, cs_printf(arena, "%s", text), &names)
                           ? names.count
                           : 0};
    for (int32_t i = 0; i < count.listed; i++) {
        count.known += cs_find_vertex(finder, names.items[i]) != CS_NONE;
        count.first_is_known = i == 0 ? count.known > 0 : count.first_is_known;
    }
    return count;
}

/* Names like GO:0008150 hold colons too. So a colon before a blank comes first, then the one that
 * leaves the most vertices. */
char *cs_cut_list_name(cs_arena *arena, cs_vertex_finder *finder, char *line) {
    char *best = NULL;
    int32_t most = CS_NONE;
    const char *const end = line + strcspn(line, "\",;");
    char *colon = strchr(line + (*line != '\0'), ':');
    for (int32_t tries = 0; colon != NULL && colon < end && most < INT32_MAX;
         colon = strchr(colon + 1, ':')) {
        const int32_t count = cs_skip_blanks(colon + 1) > colon + 1 ? INT32_MAX
                              : tries++ < MOST_COLONS ? tally_of(arena, finder, colon + 1).known
                                                      : CS_NONE;
        best = count > most ? colon : best;
        most = count > most ? count : most;
    }
    if (best == NULL) {
        return NULL;
    }
    cs_end_text(line, best);
    return cs_skip_blanks(best + 1);
}

/* Some line is "g: a, b". Or the last has a colon, and some line has a vertex after its colon and
 * is not the row "g: a" between blanks. Without a blank after the colon, the lines could be rows
 * like "GO:1,a", so the names must differ, and some line must start with a vertex or be no row. */
static bool holds_lists(const cs_text_table *table, cs_vertex_finder *finder) {
    cs_arena *const arena = table->lines->arena;
    cs_names names = cs_names_in(arena);
    bool spaced_list = false;
    bool tight_list = false;
    bool distinct = true;
    const char *members = NULL;
    for (int32_t i = 0; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        char *const name = cs_printf(arena, "%s", row->text);
        const int32_t before = names.list.count;
        members = cs_cut_list_name(arena, finder, name);
        distinct =
            distinct && (members == NULL ? before == 0 : cs_names_add(&names, name) == before);
        const tally count = members != NULL ? tally_of(arena, finder, members) : (tally){0};
        if (count.known == 0) {
            continue;
        }
        if (row->text[members - name - 1] == ':') {
            tight_list = tight_list || count.first_is_known || row->fields.count > 3;
        } else if (count.known > 1 && count.known == count.listed) {
            return true;
        } else {
            spaced_list = spaced_list || table->separator != CS_BLANKS || row->fields.count != 2;
        }
    }
    return members != NULL && (spaced_list || (tight_list && distinct));
}

static bool is_description(const char *field) {
    return *field == '\0' || cs_same_word(field, "na") || strstr(field, "://") != NULL;
}

/* Each line is a name, a description, which is no vertex, and members. A row "g, vertex, 2" whose
 * vertex is missing has that form too, so some line must be longer or show more. */
static bool holds_gene_sets(const cs_text_table *table, cs_vertex_finder *finder) {
    bool shown = false;
    for (int32_t i = 0; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        const bool described = is_description(cs_row_field(row, 1));
        const char *const colon = strrchr(cs_row_field(row, 0), ':');
        if (!described && (is_vertex(finder, row, 1) || (colon != NULL && colon[1] == '\0') ||
                           (i > 0 && table->separator == CS_BLANKS))) {
            return false;
        }
        for (int32_t k = 2; !shown && k < row->fields.count; k++) {
            shown = is_vertex(finder, row, k) &&
                    (described ||
                     (table->separator == '\t' && (k > 2 || !cs_is_number(cs_row_field(row, k)))));
        }
    }
    return shown;
}

/* A title lacks the list's colon, or the set's members. */
static cs_group_layout layout_of_lines(const cs_text_table *table, cs_vertex_finder *finder,
                                       cs_groups_format format) {
    const cs_text_row *const rows = table->sample.items;
    int32_t titles = 0;
    while (titles + 1 < table->sample.count && titles < CS_MOST_TITLE_ROWS &&
           !is_vertex(finder, &rows[titles], 1) &&
           (format == CS_GROUPS_GMT ? rows[titles].fields.count < 3
                                    : strchr(rows[titles].text, ':') == NULL)) {
        titles++;
    }
    return (cs_group_layout){.first_line = titles > 0 ? rows[titles].line : 0, .format = format};
}

/* With nothing but vertices, each once, the rows may be terminals. Groups often have numbers as
 * vertices do, so those count only in one row or one column. */
static void refuse_terminals(const cs_text_table *table, int32_t top, cs_vertex_finder *finder) {
    cs_names seen = cs_names_in(table->lines->arena);
    for (int32_t i = top; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        const bool numbers = table->sample.count - top > 1 &&
                             (row->fields.count == 2 || row->fields.count == 3) &&
                             cs_is_number(cs_row_field(row, 0));
        for (int32_t column = 0; column < row->fields.count; column++) {
            const int32_t before = seen.list.count;
            const int32_t vertex = cs_find_vertex(finder, cs_row_field(row, column));
            if (numbers || vertex == CS_NONE ||
                (cs_names_add(&seen, cs_format_number(vertex).text) < before &&
                 row->fields.count > 1)) {
                return;
            }
        }
    }
    if (seen.list.count > 0) {
        CS_REFUSE_AT(table->lines, table->sample.items[top].line,
                     "the file holds nothing but vertices; give it as --terminals if the tree must "
                     "hold each, or else write rows under the header 'group,vertex'");
    }
}

/* "node community" is a header, but "Terminal groups" a title. */
static bool names_vertex_and_group(const cs_text_row *row) {
    const char *const second = cs_row_field(row, 1);
    return row->fields.count == 2 &&
           cs_role_fit(cs_row_field(row, 0), CS_ROLE_VERTEX) >= CS_FIT_SYNONYM &&
           cs_role_fit(second, CS_ROLE_GROUP) != CS_FIT_NONE &&
           cs_lower(second[strlen(second) - 1]) != 's';
}

cs_group_layout cs_guess_group_layout(const cs_text_table *table, cs_vertex_finder *finder,
                                      cs_groups_format stated) {
    if (stated == CS_GROUPS_LISTS || stated == CS_GROUPS_GMT) {
        return layout_of_lines(table, finder, stated);
    }
    const cs_text_row *const rows = table->sample.items;
    for (int32_t i = 0; i < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        if (is_header(table, &rows[i], finder) || (i == 0 && has_numbered_header(table))) {
            return layout_from_header(table, &rows[i]);
        }
        /* Between blanks, a title like "Table 1" above the header looks like a member. */
        if (is_vertex(finder, &rows[i], 1) && (i > 0 || table->separator != CS_BLANKS)) {
            break;
        }
    }
    const cs_text_row *const top_comment = table->top_comment;
    if (top_comment != NULL &&
        cs_role_fit(cs_row_field(top_comment, 0), CS_ROLE_GROUP) == CS_FIT_NONE &&
        (count_known(top_comment, CS_FIT_SYNONYM) == top_comment->fields.count ||
         names_vertex_and_group(top_comment)) &&
        is_header(table, top_comment, finder)) {
        return layout_from_header(table, top_comment);
    }
    if (stated == CS_GROUPS_DETECT && holds_gene_sets(table, finder)) {
        return layout_of_lines(table, finder, CS_GROUPS_GMT);
    }
    if (stated == CS_GROUPS_DETECT && holds_lists(table, finder)) {
        return layout_of_lines(table, finder, CS_GROUPS_LISTS);
    }
    int32_t titles = 0;
    while (titles + 1 < table->sample.count && titles < CS_MOST_TITLE_ROWS &&
           could_be_title(&rows[titles], finder)) {
        titles++;
    }
    refuse_terminals(table, titles, finder);
    return (cs_group_layout){.first_line = titles > 0 ? rows[titles - 1].line + 1 : 0,
                             .group = 0,
                             .vertex = 1,
                             .requirement = 2,
                             .width = 3,
                             .title_rows = titles};
}
