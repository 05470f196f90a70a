#include "io/edge_layout.h"

#include "io/header.h"
#include "io/names.h"
#include "io/values.h"

#include <string.h>

enum { MOST_TITLE_ROWS = 10 };

static int32_t count_fields(const cs_row *row, bool (*test)(const char *field)) {
    int32_t count = 0;
    for (int32_t i = 0; i < row->fields.count; i++) {
        count += test(row->fields.items[i]);
    }
    return count;
}

static bool could_be_cost(const char *field) {
    return cs_looks_numeric(field) || *field == '{';
}

static bool is_whole(const char *field) {
    return cs_parse_whole(field, &(int64_t){0});
}

static bool ends_in_cost(const cs_row *row) {
    return row->fields.count >= 3 && could_be_cost(cs_cell(row, row->fields.count - 1));
}

/* How many of the two ends are numbers: the same answer for every row after `index`, or CS_NONE. */
static int32_t numeric_ends_after(const cs_table *table, int32_t index) {
    int32_t common = CS_NONE;
    for (int32_t i = index + 1; i < table->sample.count; i++) {
        const cs_row *const row = &table->sample.items[i];
        const int32_t count = cs_is_number(cs_cell(row, 0)) + cs_is_number(cs_cell(row, 1));
        if (i > index + 1 && count != common) {
            return CS_NONE;
        }
        common = count;
    }
    return common;
}

/* pandas calls columns without names 0, 1 and 2. */
static bool is_numbered_header(const cs_table *table, int32_t index) {
    const cs_row *const row = &table->sample.items[index];
    const int32_t first = *cs_cell(row, 0) == '\0';
    return row->fields.count == first + 3 && strcmp(cs_cell(row, first), "0") == 0 &&
           strcmp(cs_cell(row, first + 1), "1") == 0 && strcmp(cs_cell(row, first + 2), "2") == 0 &&
           (first == 1 || (table->separator == ',' && numeric_ends_after(table, index) == 0));
}

/* A title may mention a cost too, but is not as wide as the row below it. */
static bool is_header(const cs_table *table, int32_t index) {
    cs_arena *const arena = table->lines->arena;
    const cs_row *const row = &table->sample.items[index];
    if (row->fields.count < 3 || count_fields(row, could_be_cost) > 0) {
        return index == 0 && is_numbered_header(table, index);
    }
    if (index + 1 == table->sample.count) {
        return cs_columns_for(arena, row, CS_ROLE_COST).count > 0;
    }
    const cs_row *const next = row + 1;
    const bool named = cs_columns_for(arena, row, CS_ROLE_END).count == 2;
    const bool aligned = row->fields.count == next->fields.count;
    if (table->separator == CS_BLANKS && !(aligned && count_fields(next, could_be_cost) > 0)) {
        return named && row->fields.count <= 4 &&
               cs_columns_for(arena, row, CS_ROLE_COST).count > 0 &&
               count_fields(next, could_be_cost) > 0;
    }
    return (aligned || named) &&
           (cs_columns_for(arena, row, CS_ROLE_COST).count > 0 ||
            (row->fields.count > 3 && (named || table->separator != CS_BLANKS)));
}

static cs_edge_layout layout_from_header(const cs_table *table, int32_t index) {
    cs_arena *const arena = table->lines->arena;
    const cs_row *const header = &table->sample.items[index];
    const cs_indices ends = cs_columns_for(arena, header, CS_ROLE_END);
    int32_t columns[3] = {ends.count == 2 ? ends.items[0] : CS_NONE,
                          ends.count == 2 ? ends.items[1] : CS_NONE,
                          cs_column_for(table, header, CS_ROLE_COST)};
    const cs_indices others = cs_other_columns(arena, header, columns);
    const int32_t missing = 2 * (columns[0] == CS_NONE) + (columns[2] == CS_NONE);
    const bool costless = others.count == missing - 1 && columns[2] == CS_NONE;
    if (missing > 0 && others.count != missing && !costless) {
        CS_REFUSE_AT(table->lines, header->line,
                     "the header does not show which of its %d columns to read; name them source, "
                     "target and cost",
                     header->fields.count);
    }
    for (int32_t i = 0, used = 0; i < 3 && used < others.count; i++) {
        columns[i] = columns[i] == CS_NONE ? others.items[used++] : columns[i];
    }
    return (cs_edge_layout){.first_line = header->line + 1,
                            .u = columns[0],
                            .v = columns[1],
                            .cost = columns[2],
                            .width = header->fields.count,
                            .header = header};
}

/* "Roads in 2024" is an edge, unless all the other vertices are numbers. */
static bool could_be_title(const cs_table *table, int32_t index) {
    const cs_row *const row = &table->sample.items[index];
    const bool wordy = !cs_is_number(cs_cell(row, 0)) && !cs_is_number(cs_cell(row, 1));
    if (wordy && table->separator == CS_BLANKS && numeric_ends_after(table, index) == 2 &&
        (row->fields.count != 3 || table->sample.count - index > 2)) {
        return true;
    }
    if (ends_in_cost(row) || (row->fields.count > 3 && could_be_cost(cs_cell(row, 2)) &&
                              !cs_is_letter(*cs_cell(row, 3)))) {
        return false;
    }
    if (row->fields.count != 2) {
        return row->fields.count == 1 || !cs_is_number(cs_cell(row, 0));
    }
    /* Two fields are an edge if the list has no costs. */
    const cs_row *const last = &table->sample.items[table->sample.count - 1];
    return (last->fields.count > 2 && ends_in_cost(row + 1)) ||
           (wordy && numeric_ends_after(table, index) == 2) ||
           cs_columns_for(table->lines->arena, row, CS_ROLE_END).count == 2;
}

cs_edge_layout cs_edge_layout_of(const cs_table *table) {
    const int32_t count = table->sample.count;
    for (int32_t i = 0; i < count && i <= MOST_TITLE_ROWS; i++) {
        if (is_header(table, i)) {
            return layout_from_header(table, i);
        }
        if (ends_in_cost(&table->sample.items[i]) && (i > 0 || table->separator != CS_BLANKS)) {
            break;
        }
    }
    int32_t titles = 0;
    while (titles + 1 < count && titles < MOST_TITLE_ROWS && could_be_title(table, titles)) {
        titles++;
    }
    return (cs_edge_layout){.first_line = titles > 0 ? table->sample.items[titles - 1].line + 1 : 0,
                            .u = 0,
                            .v = 1,
                            .cost = 2,
                            .width = 3,
                            .title_rows = titles};
}

/* A list may start with its numbers of vertices and edges. Vertices without an edge are not listed.
 */
static void check_counts(const cs_table *table, const cs_row *row, const cs_instance *instance) {
    int64_t first = 0;
    int64_t last = 0;
    cs_parse_whole(cs_cell(row, 0), &first);
    cs_parse_whole(cs_cell(row, row->fields.count - 1), &last);
    if (row->fields.count == 2 ? first < instance->vertex_count || last != instance->edge_count
                               : first != instance->vertex_count && last != instance->edge_count) {
        CS_REFUSE_AT(table->lines, row->line,
                     "this line is no edge with a cost, and as a count it disagrees with the %d "
                     "vertices and %d edges that follow",
                     instance->vertex_count, instance->edge_count);
    }
}

void cs_check_titles(const cs_table *table, const cs_edge_layout *layout,
                     const cs_instance *instance) {
    cs_vertex_finder *finder = NULL;
    for (int32_t i = 0; i < layout->title_rows; i++) {
        const cs_row *const row = &table->sample.items[i];
        if (row->fields.count <= 2 && count_fields(row, is_whole) == row->fields.count) {
            check_counts(table, row, instance);
            continue;
        }
        finder = finder != NULL ? finder : cs_vertex_finder_new(table->lines->arena, instance);
        const int32_t known = (cs_find_vertex(finder, cs_cell(row, 0)) != CS_NONE) +
                              (cs_find_vertex(finder, cs_cell(row, 1)) != CS_NONE);
        if (known > (row->fields.count > 3)) {
            CS_REFUSE_AT(table->lines, row->line,
                         "the line names a vertex, but its cost '%.60s' is not a number; correct "
                         "it, or start it with '# ' if it is a title or header",
                         cs_cell(row, 2));
        }
    }
}
