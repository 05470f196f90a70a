#include "io/guess_groups.h"

#include "io/guess_header.h"
#include "io/member_list.h"
#include "io/values.h"

#include <string.h>

static bool is_vertex(cs_vertex_finder *finder, const cs_row *row, int32_t column) {
    return cs_find_vertex(finder, cs_cell(row, column)) != CS_NONE;
}

static cs_fit best_fit(const char *name) {
    cs_fit best = CS_FIT_NONE;
    for (cs_role role = CS_ROLE_GROUP; role <= CS_ROLE_REQUIREMENT; role++) {
        best = cs_role_fit(name, role) > best ? cs_role_fit(name, role) : best;
    }
    return best;
}

static int32_t count_known(const cs_row *row, cs_fit least) {
    int32_t count = 0;
    for (int32_t i = 0; i < row->fields.count; i++) {
        count += best_fit(cs_cell(row, i)) >= least;
    }
    return count;
}

static bool names_ids(const char *name) {
    return cs_same_word(name, "id") || cs_same_word(name, "name");
}

/* One known word could be a group's name, and between blanks a title is a row of words too. */
static bool is_header(const cs_table *table, const cs_row *row, cs_vertex_finder *finder) {
    if (row->fields.count < 2 || cs_count_fields(row, cs_looks_numeric) > 0) {
        return false;
    }
    /* As in "node,community". A name of one letter could be a group's. */
    for (int32_t i = 0; i < 2 && (row->fields.count == 2 || table->separator != CS_BLANKS); i++) {
        const char *const name = cs_cell(row, i);
        const bool ids =
            names_ids(name) && cs_role_fit(cs_cell(row, 1 - i), CS_ROLE_GROUP) != CS_FIT_NONE;
        if ((ids || (strlen(name) > 1 && cs_role_fit(name, CS_ROLE_VERTEX) >= CS_FIT_SYNONYM)) &&
            !is_vertex(finder, row, 1) &&
            (table->separator != CS_BLANKS || best_fit(cs_cell(row, 1 - i)) != CS_FIT_NONE ||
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
static bool has_numbered_header(const cs_table *table) {
    if (!cs_starts_with_column_numbers(table)) {
        return false;
    }
    bool numbered_groups = false;
    for (int32_t i = 1; i < table->sample.count; i++) {
        numbered_groups = numbered_groups || cs_is_number(cs_cell(&table->sample.items[i], 0));
    }
    return !numbered_groups || *cs_cell(&table->sample.items[0], 0) == '\0';
}

static cs_group_layout layout_from_header(const cs_table *table, const cs_row *header) {
    int32_t columns[3] = {cs_column_for(table, header, CS_ROLE_GROUP),
                          cs_column_for(table, header, CS_ROLE_VERTEX),
                          cs_column_for(table, header, CS_ROLE_REQUIREMENT)};
    if (columns[0] == 1 && columns[1] == CS_NONE && header->fields.count == 2 &&
        names_ids(cs_cell(header, 0))) {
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
static bool could_be_title(const cs_row *row, cs_vertex_finder *finder) {
    const int32_t last = row->fields.count - 1;
    return last != 1 && !is_vertex(finder, row, 1) && !is_vertex(finder, row, last) &&
           !cs_looks_numeric(cs_cell(row, 1)) && !cs_looks_numeric(cs_cell(row, last));
}

/* The last sampled line is like "g: a, b", and some line lists what a table's row could not. */
static bool holds_lists(const cs_table *table, cs_vertex_finder *finder) {
    cs_arena *const arena = table->lines->arena;
    bool listed = false;
    char *members = NULL;
    for (int32_t i = 0; i < table->sample.count; i++) {
        members = cs_cut_list_name(cs_printf(arena, "%s", table->sample.items[i].text));
        cs_fields names = {0};
        listed =
            listed || (members != NULL && cs_try_split_members(arena, finder, members, &names) &&
                       names.count > 0 && cs_find_vertex(finder, names.items[0]) != CS_NONE &&
                       (names.count > 1 || table->separator != CS_BLANKS ||
                        table->sample.items[i].fields.count != 2));
    }
    return listed && members != NULL;
}

static cs_group_layout layout_of_lists(const cs_table *table, cs_vertex_finder *finder) {
    const cs_row *const rows = table->sample.items;
    int32_t titles = 0;
    while (titles < CS_MOST_TITLE_ROWS && strchr(rows[titles].text, ':') == NULL &&
           !is_vertex(finder, &rows[titles], 1)) {
        titles++;
    }
    return (cs_group_layout){.first_line = rows[titles].line, .lists = true, .title_rows = titles};
}

/* With nothing but vertices, each once, the rows may be terminals. Groups often have numbers as
 * vertices do, so those count only in one row or one column. */
static void refuse_terminals(const cs_table *table, int32_t top, cs_vertex_finder *finder) {
    cs_names seen = {.arena = table->lines->arena, .scratch = table->lines->arena};
    for (int32_t i = top; i < table->sample.count; i++) {
        const cs_row *const row = &table->sample.items[i];
        const bool numbers = table->sample.count - top > 1 &&
                             (row->fields.count == 2 || row->fields.count == 3) &&
                             cs_is_number(cs_cell(row, 0));
        for (int32_t column = 0; column < row->fields.count; column++) {
            const int32_t before = seen.list.count;
            const int32_t vertex = cs_find_vertex(finder, cs_cell(row, column));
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

cs_group_layout cs_guess_group_layout(const cs_table *table, cs_vertex_finder *finder) {
    const cs_row *const rows = table->sample.items;
    for (int32_t i = 0; i < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        if (is_header(table, &rows[i], finder) || (i == 0 && has_numbered_header(table))) {
            return layout_from_header(table, &rows[i]);
        }
        /* Between blanks, a title like "Table 1" above the header looks like a member. */
        if (is_vertex(finder, &rows[i], 1) && (i > 0 || table->separator != CS_BLANKS)) {
            break;
        }
    }
    const cs_row *const caption = table->caption;
    if (caption != NULL && cs_role_fit(cs_cell(caption, 0), CS_ROLE_GROUP) == CS_FIT_NONE &&
        count_known(caption, CS_FIT_SYNONYM) == caption->fields.count &&
        is_header(table, caption, finder)) {
        return layout_from_header(table, caption);
    }
    if (holds_lists(table, finder)) {
        return layout_of_lists(table, finder);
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

static bool is_capitalised(const char *name) {
    return cs_lower(*name) != *name && name[1] >= 'a' && name[1] <= 'z';
}

/* "Table 1", and the 0,1 of pandas, have the form of a member, whose group then has no other. */
static void check_first_group(const cs_table *table, const cs_row *row, const cs_names *groups,
                              const cs_instance *instance) {
    if (groups->list.count < 2 || cs_list_size(&instance->groups, 0) > 1) {
        return;
    }
    bool alone = is_capitalised(groups->list.items[0]);
    for (int32_t g = 1; g < groups->list.count; g++) {
        alone = alone && cs_lower(*groups->list.items[g]) == *groups->list.items[g];
    }
    const bool title = table->separator == CS_BLANKS && cs_is_number(cs_cell(row, 1)) &&
                       (alone || cs_is_title_word(cs_cell(row, 0)));
    if (title || (cs_starts_with_column_numbers(table) &&
                  cs_lists_total(&instance->groups) > groups->list.count)) {
        CS_REFUSE_AT(table->lines, row->line,
                     "'%.60s' may be a group with its member, or a title or header; put the header "
                     "'group%cvertex' above it, or start the line with '# '",
                     row->text, table->separator);
    }
}

/* "g = 3, 1" and "g:3,1" have the form of a row, whose group ends in a vertex. */
static void check_for_lists(const cs_table *table, const cs_row *row, const cs_names *groups,
                            const cs_instance *instance, cs_vertex_finder *finder) {
    cs_arena *const arena = table->lines->arena;
    cs_names stems = {.arena = arena, .scratch = arena};
    for (int32_t g = 0; g < groups->list.count; g++) {
        const char *const name = groups->list.items[g];
        const char *end = strchr(name, '\0');
        while (end > name && strchr(" :=>[{(", end[-1]) == NULL) {
            end--;
        }
        if (end == name || cs_list_size(&instance->groups, g) > 1 ||
            cs_find_vertex(finder, end) == CS_NONE ||
            (groups->list.count == 1 && strpbrk(name, ":=>") == NULL) ||
            cs_names_add(&stems, cs_printf(arena, "%.*s", (int)(end - name), name)) < g) {
            return;
        }
    }
    CS_REFUSE_AT(table->lines, row->line,
                 "'%.60s' may be a group's name, or a name and a member; write lists as 'name: "
                 "vertex, vertex', or put the header 'group,vertex' above the rows",
                 groups->list.items[0]);
}

void cs_check_group_guesses(const cs_table *table, const cs_group_layout *layout,
                            const cs_names *groups, const cs_instance *instance,
                            cs_vertex_finder *finder) {
    if (layout->header == NULL && !layout->lists && table->sample.count > layout->title_rows) {
        const cs_row *const first = &table->sample.items[layout->title_rows];
        check_first_group(table, first, groups, instance);
        check_for_lists(table, first, groups, instance, finder);
    }
    /* "#g a" is a member that was commented out if g is a group, and may else be one of #g. */
    for (int32_t i = 0; i < table->hashed.count && layout->group == 0; i++) {
        const cs_row *const row = &table->hashed.items[i];
        const char *const name = cs_cell(row, 0);
        if (row->fields.count <= layout->width && is_vertex(finder, row, layout->vertex) &&
            (row->fields.count == 2 || cs_is_whole(cs_cell(row, 2))) && !cs_is_number(name) &&
            best_fit(name) == CS_FIT_NONE && !cs_is_title_word(name) &&
            cs_names_find(groups, name) == CS_NONE) {
            cs_refuse_marked_row(table, row->line, cs_printf(table->lines->arena, "#%s", name));
        }
    }
    for (int32_t i = 0; i < layout->title_rows; i++) {
        const cs_row *const row = &table->sample.items[i];
        if (cs_names_find(groups, cs_cell(row, 0)) != CS_NONE) {
            CS_REFUSE_AT(table->lines, row->line,
                         "the line names the group %.60s but no vertex; correct it, or start it "
                         "with '# ' if it is a title",
                         cs_cell(row, 0));
        }
    }
}
