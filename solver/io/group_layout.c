#include "io/group_layout.h"

#include "io/header.h"
#include "io/values.h"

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

/* One known word could be a group's name, and between blanks a title is a row of words too. */
static bool is_header(const cs_table *table, const cs_row *row, cs_vertex_finder *finder) {
    if (row->fields.count < 2 || cs_count_fields(row, cs_looks_numeric) > 0) {
        return false;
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
    if (columns[0] == CS_NONE || columns[1] == CS_NONE) {
        cs_fill_columns(table, header, columns, "group, vertex and requirement");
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

cs_group_layout cs_group_layout_of(const cs_table *table, cs_vertex_finder *finder) {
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
    int32_t titles = 0;
    while (titles + 1 < table->sample.count && titles < CS_MOST_TITLE_ROWS &&
           could_be_title(&rows[titles], finder)) {
        titles++;
    }
    return (cs_group_layout){.first_line = titles > 0 ? rows[titles - 1].line + 1 : 0,
                             .group = 0,
                             .vertex = 1,
                             .requirement = 2,
                             .width = 3,
                             .title_rows = titles};
}

void cs_check_group_titles(const cs_table *table, const cs_group_layout *layout,
                           const cs_names *groups) {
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
