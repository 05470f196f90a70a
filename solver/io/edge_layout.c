#include "io/edge_layout.h"

#include "io/header.h"
#include "io/names.h"
#include "io/values.h"

#include <string.h>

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

/* pandas writes a whole cost as 2.0 in a column where any has decimals. */
static bool later_costs_are_floats(const cs_table *table) {
    bool some_whole = false;
    for (int32_t i = 1; i < table->sample.count; i++) {
        const char *const cost = cs_cell(&table->sample.items[i], 2);
        if (strpbrk(cost, ".,") == NULL) {
            return false;
        }
        some_whole = some_whole || is_whole(cost);
    }
    return some_whole;
}

static bool has_numbered_header(const cs_table *table) {
    if (!cs_starts_with_column_numbers(table)) {
        return false;
    }
    const cs_row *const row = &table->sample.items[0];
    if (*cs_cell(row, 0) == '\0' || numeric_ends_after(table, 0) == 0) {
        return true;
    }
    if (row->fields.count == 3 && later_costs_are_floats(table)) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line may be an edge or the header that pandas gives columns without "
                     "names; write the cost as 2.0, or remove the line");
    }
    return false;
}

/* The two ends have known names, or like city1 and city2 differ only in their last character. */
static cs_indices named_ends(cs_arena *arena, const cs_row *row) {
    cs_indices ends = cs_columns_for(arena, row, CS_ROLE_END);
    const bool priced = cs_columns_for(arena, row, CS_ROLE_COST).count > 0;
    for (int32_t i = 1; priced && ends.count == 0 && i < row->fields.count; i++) {
        const char *const left = cs_cell(row, i - 1);
        const char *const right = cs_cell(row, i);
        const size_t length = strlen(left);
        if (length > 1 && length == strlen(right) && strncmp(left, right, length - 1) == 0) {
            CS_PUSH(arena, ends, i - 1);
            CS_PUSH(arena, ends, i);
        }
    }
    return ends.count == 2 ? ends : (cs_indices){0};
}

/* Between blanks, the words of a title are fields too, so a header must match the row below. */
static bool is_header_between_blanks(const cs_table *table, const cs_row *row, const cs_row *next) {
    cs_arena *const arena = table->lines->arena;
    const cs_indices costs = cs_columns_for(arena, row, CS_ROLE_COST);
    const bool priced = costs.count > 0 && could_be_cost(cs_cell(next, costs.items[0]));
    if (named_ends(arena, row).count > 0) {
        return row->fields.count == next->fields.count || (priced && row->fields.count <= 4);
    }
    if (!priced || row->fields.count != next->fields.count) {
        return false;
    }
    const bool last = costs.items[0] == row->fields.count - 1;
    if (!last && cs_role_fit(cs_cell(row, costs.items[0]), CS_ROLE_COST) > CS_FIT_PART) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line may be a title or a header; start a title with '# ', or name the "
                     "columns source, target and cost");
    }
    return last;
}

static bool is_header(const cs_table *table, int32_t index) {
    cs_arena *const arena = table->lines->arena;
    const cs_row *const row = &table->sample.items[index];
    const cs_row *const next = index + 1 < table->sample.count ? row + 1 : row;
    if (row->fields.count < 3 || cs_count_fields(row, could_be_cost) > 0) {
        return index == 0 && has_numbered_header(table);
    }
    if (table->separator == CS_BLANKS) {
        return is_header_between_blanks(table, row, next);
    }
    const bool above_index = *cs_cell(row, 0) == '\0' && *cs_cell(row, 1) != '\0';
    return named_ends(arena, row).count > 0 ||
           (cs_count_fields(next, could_be_cost) > 0 && row->fields.count >= next->fields.count &&
            (cs_columns_for(arena, row, CS_ROLE_COST).count > 0 || next->fields.count > 3 ||
             above_index));
}

/* As NumPy writes it: "# weight source target". */
static bool has_header_in_comment(const cs_table *table) {
    const cs_row *const caption = table->caption;
    return caption != NULL && table->sample.count > 0 &&
           caption->fields.count == table->sample.items[0].fields.count &&
           named_ends(table->lines->arena, caption).count > 0 &&
           cs_columns_for(table->lines->arena, caption, CS_ROLE_COST).count > 0;
}

static cs_edge_layout layout_from_header(const cs_table *table, const cs_row *header) {
    const cs_indices ends = named_ends(table->lines->arena, header);
    const cs_indices directions = cs_columns_for(table->lines->arena, header, CS_ROLE_DIRECTION);
    int32_t columns[3] = {ends.count > 0 ? ends.items[0] : CS_NONE,
                          ends.count > 0 ? ends.items[1] : CS_NONE,
                          cs_column_for(table, header, CS_ROLE_COST)};
    cs_fill_columns(table, header, columns, "source, target and cost");
    return (cs_edge_layout){.first_line = header->line + 1,
                            .u = columns[0],
                            .v = columns[1],
                            .cost = columns[2],
                            .direction = directions.count > 0 ? directions.items[0] : CS_NONE,
                            .width = header->fields.count,
                            .header = header};
}

static bool could_be_title(const cs_table *table, int32_t index) {
    const cs_row *const row = &table->sample.items[index];
    const bool words_above_numbers = !cs_is_number(cs_cell(row, 0)) &&
                                     !cs_is_number(cs_cell(row, 1)) &&
                                     numeric_ends_after(table, index) == 2;
    /* "Roads in 2024" is an edge, unless the vertices of several others are all numbers. */
    if (ends_in_cost(row)) {
        return words_above_numbers && table->separator == CS_BLANKS &&
               table->sample.count - index > 2;
    }
    if (row->fields.count != 2) {
        return row->fields.count == 1 || !cs_is_number(cs_cell(row, 0));
    }
    /* Two fields are an edge if the list has no costs. */
    return ends_in_cost(&table->sample.items[table->sample.count - 1]) || words_above_numbers ||
           cs_columns_for(table->lines->arena, row, CS_ROLE_END).count == 2;
}

cs_edge_layout cs_edge_layout_of(const cs_table *table) {
    const cs_row *const rows = table->sample.items;
    for (int32_t i = 0; i < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        if (is_header(table, i)) {
            return layout_from_header(table, &rows[i]);
        }
        if (ends_in_cost(&rows[i]) && (i > 0 || table->separator != CS_BLANKS)) {
            break;
        }
    }
    if (has_header_in_comment(table)) {
        return layout_from_header(table, table->caption);
    }
    int32_t titles = 0;
    while (titles + 1 < table->sample.count && titles < CS_MOST_TITLE_ROWS &&
           could_be_title(table, titles)) {
        titles++;
    }
    return (cs_edge_layout){.first_line = titles > 0 ? rows[titles - 1].line + 1 : 0,
                            .u = 0,
                            .v = 1,
                            .cost = 2,
                            .direction = CS_NONE,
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

/* In a list without costs, such counts look like an edge. */
static void check_first_pair(const cs_table *table, const cs_row *row,
                             const cs_instance *instance) {
    int64_t vertices = 0;
    int64_t edges = 0;
    if (row->fields.count == 2 && cs_parse_whole(cs_cell(row, 0), &vertices) &&
        cs_parse_whole(cs_cell(row, 1), &edges) && edges == instance->edge_count - 1 &&
        vertices == instance->first_vertex + instance->vertex_count - 1) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line may be an edge or the numbers of vertices and edges; remove it, or "
                     "put a header 'u v' above it");
    }
}

void cs_check_edge_titles(const cs_table *table, const cs_edge_layout *layout,
                          const cs_instance *instance) {
    if (layout->first_line == 0 && table->sample.count > 1) {
        check_first_pair(table, &table->sample.items[0], instance);
    }
    cs_vertex_finder *finder = NULL;
    for (int32_t i = 0; i < layout->title_rows; i++) {
        const cs_row *const row = &table->sample.items[i];
        if (row->fields.count <= 2 && cs_count_fields(row, is_whole) == row->fields.count) {
            check_counts(table, row, instance);
            continue;
        }
        finder = finder != NULL ? finder : cs_vertex_finder_new(table->lines->arena, instance);
        const int32_t known = (cs_find_vertex(finder, cs_cell(row, 0)) != CS_NONE) +
                              (cs_find_vertex(finder, cs_cell(row, 1)) != CS_NONE);
        /* One word of a long title may well be a vertex. */
        if (known > (row->fields.count > 3 && !could_be_cost(cs_cell(row, 2)))) {
            CS_REFUSE_AT(table->lines, row->line,
                         "the line names a vertex but is not an edge 'u v cost'; correct it, or "
                         "start it with '# ' if it is a title or header");
        }
    }
}
