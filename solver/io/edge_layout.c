#include "io/edge_layout.h"

#include "io/header.h"

#include <string.h>

#define STATE_COLUMNS "give --columns SOURCE,TARGET[,COST], or name them source, target and cost"

static bool ends_in_cost(const cs_text_row *row) {
    return row->fields.count >= 3 && cs_could_be_cost(cs_row_field(row, row->fields.count - 1));
}

/* How many of the two ends are numbers: the same answer for every row after `index`, or CS_NONE. */
static int32_t numeric_ends_after(const cs_text_table *table, int32_t index) {
    int32_t common = CS_NONE;
    for (int32_t i = index + 1; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        const int32_t count =
            cs_is_number(cs_row_field(row, 0)) + cs_is_number(cs_row_field(row, 1));
        if (i > index + 1 && count != common) {
            return CS_NONE;
        }
        common = count;
    }
    return common;
}

/* pandas writes a whole cost as 2.0 in a column where any has decimals. */
static bool later_costs_are_floats(const cs_text_table *table) {
    bool some_whole = false;
    for (int32_t i = 1; i < table->sample.count; i++) {
        const char *const cost = cs_row_field(&table->sample.items[i], 2);
        if (strpbrk(cost, ".,") == NULL) {
            return false;
        }
        some_whole = some_whole || cs_is_integer(cost);
    }
    return some_whole;
}

/* As a header, 0,1,2 adds a vertex 0 that no other row has, or repeats an edge. */
static bool is_odd_as_first_edge(const cs_text_table *table) {
    bool zero = false;
    for (int32_t i = 1; i < table->sample.count; i++) {
        const char *const u = cs_row_field(&table->sample.items[i], 0);
        const char *const v = cs_row_field(&table->sample.items[i], 1);
        if (strcmp(u, "0") == 0 && strcmp(v, "1") == 0) {
            return true;
        }
        zero = zero || strcmp(u, "0") == 0 || strcmp(v, "0") == 0;
    }
    return !zero && table->sample.items[0].fields.count == 3 && table->sample.count > 2;
}

static bool has_numbered_header(const cs_text_table *table) {
    if (!cs_starts_with_column_numbers(table)) {
        return false;
    }
    const cs_text_row *const row = &table->sample.items[0];
    if (*cs_row_field(row, 0) == '\0' || numeric_ends_after(table, 0) == 0) {
        return true;
    }
    const bool has_costs = row->fields.count == 3;
    if (is_odd_as_first_edge(table) || (has_costs && later_costs_are_floats(table))) {
        CS_REFUSE_AT(table->lines, row->line,
                     "the line may be an edge or the header that pandas gives columns without "
                     "names; give --columns %s for an edge, or --columns %s for a header",
                     has_costs ? "1,2,3" : "1,2", has_costs ? "0,1,2" : "0,1");
    }
    return false;
}

/* Between blanks, the words of a title are fields too, so a header must match the row below. */
static bool is_header_between_blanks(const cs_text_table *table, const cs_text_row *row,
                                     const cs_text_row *next) {
    cs_arena *const arena = table->lines->arena;
    const cs_indices costs = cs_columns_for(arena, row, CS_ROLE_COST);
    const bool has_costs = costs.count > 0 && cs_could_be_cost(cs_row_field(next, costs.items[0]));
    if (cs_named_ends(arena, row).count > 0) {
        return row->fields.count == next->fields.count || (has_costs && row->fields.count <= 4);
    }
    if (!has_costs || row->fields.count != next->fields.count) {
        return false;
    }
    const bool last = costs.items[0] == row->fields.count - 1;
    if (!last && cs_role_fit(cs_row_field(row, costs.items[0]), CS_ROLE_COST) > CS_FIT_PART) {
        CS_REFUSE_AT(
            table->lines, row->line,
            "the line may be a title or a header; start a title with '# ', or give --columns");
    }
    return last;
}

static bool names_an_index(const char *name) {
    return cs_role_fit(name, CS_ROLE_INDEX) != CS_FIT_NONE && (cs_is_letter(*name) || *name == '#');
}

/* As in "id,a,b". Between blanks, a title may start with such a word. */
static bool heads_index_and_ends(const cs_text_table *table, const cs_text_row *row) {
    const bool first = names_an_index(cs_row_field(row, 0));
    return row->fields.count == 3 && (first || names_an_index(cs_row_field(row, 2))) &&
           (table->separator != CS_BLANKS ||
            cs_names_pair_up(cs_row_field(row, first), cs_row_field(row, first + 1)));
}

static bool is_header(const cs_text_table *table, int32_t index) {
    cs_arena *const arena = table->lines->arena;
    const cs_text_row *const row = &table->sample.items[index];
    const cs_text_row *const next = index + 1 < table->sample.count ? row + 1 : row;
    if (row->fields.count < 3 || cs_count_fields(row, cs_could_be_cost) > 0) {
        return index == 0 && has_numbered_header(table);
    }
    if (next->fields.count == 3 && heads_index_and_ends(table, row)) {
        return true;
    }
    if (table->separator == CS_BLANKS) {
        return is_header_between_blanks(table, row, next);
    }
    const bool above_index = *cs_row_field(row, 0) == '\0' && *cs_row_field(row, 1) != '\0';
    return cs_named_ends(arena, row).count > 0 ||
           (cs_count_fields(next, cs_could_be_cost) > 0 &&
            row->fields.count >= next->fields.count &&
            (cs_columns_for(arena, row, CS_ROLE_COST).count > 0 || next->fields.count > 3 ||
             above_index));
}

/* As NumPy writes it: "# weight source target", or "# id source target". */
static bool has_header_in_comment(const cs_text_table *table) {
    const cs_text_row *const top_comment = table->top_comment;
    if (top_comment == NULL || table->sample.count == 0 ||
        top_comment->fields.count != table->sample.items[0].fields.count) {
        return false;
    }
    const cs_indices ends = cs_named_ends(table->lines->arena, top_comment);
    return ends.count > 0 &&
           (ends.items[0] > 0 ||
            cs_columns_for(table->lines->arena, top_comment, CS_ROLE_COST).count > 0);
}

static _Noreturn void refuse_first_column(const cs_text_table *table, const cs_text_row *row) {
    CS_REFUSE_AT(table->lines, row->line,
                 "the first column, from '%.60s' on, may hold vertices or something else, such as "
                 "row numbers; give --columns 1,2,3 for two ends and a cost, or --columns 2,3",
                 row->text);
}

/* A price_band is the cost only if no other column holds numbers. */
static void check_cost_name(const cs_text_table *table, const cs_text_row *header,
                            const int32_t columns[3]) {
    const cs_text_row *const row = &table->sample.items[table->sample.count - 1];
    for (int32_t i = 0;
         cs_qualifies_cost(cs_row_field(header, columns[2])) && i < header->fields.count; i++) {
        if (i != columns[0] && i != columns[1] && i != columns[2] &&
            cs_is_number(cs_row_field(row, i)) &&
            cs_role_fit(cs_row_field(header, i), CS_ROLE_INDEX) == CS_FIT_NONE) {
            CS_REFUSE_AT(table->lines, header->line,
                         "either '%.60s' or '%.60s' could be the cost; " STATE_COLUMNS,
                         cs_row_field(header, columns[2]), cs_row_field(header, i));
        }
    }
}

static cs_edge_layout layout_from_header(const cs_text_table *table, const cs_text_row *header) {
    const cs_indices ends = cs_named_ends(table->lines->arena, header);
    const cs_indices directions = cs_columns_for(table->lines->arena, header, CS_ROLE_DIRECTION);
    int32_t columns[3] = {ends.count > 0 ? ends.items[0] : CS_NONE,
                          ends.count > 0 ? ends.items[1] : CS_NONE,
                          cs_column_for(table, header, CS_ROLE_COST)};
    cs_fill_columns(table, header, columns, STATE_COLUMNS);
    check_cost_name(table, header, columns);
    /* Under "id,parent,z", the first column may well be an end. */
    const char *const first = cs_row_field(header, 0);
    if (ends.count == 0 && columns[2] == CS_NONE && *first != '\0' &&
        strncmp(first, "Unnamed", strlen("Unnamed")) != 0 &&
        !cs_names_pair_up(cs_row_field(header, columns[0]), cs_row_field(header, columns[1]))) {
        refuse_first_column(table, header);
    }
    return (cs_edge_layout){.first_line = header->line + 1,
                            .u = columns[0],
                            .v = columns[1],
                            .cost = columns[2],
                            .direction = directions.count > 0 ? directions.items[0] : CS_NONE,
                            .width = header->fields.count,
                            .header = header};
}

static bool could_be_title(const cs_text_table *table, int32_t index) {
    const cs_text_row *const row = &table->sample.items[index];
    const bool words_above_numbers = !cs_is_number(cs_row_field(row, 0)) &&
                                     !cs_is_number(cs_row_field(row, 1)) &&
                                     numeric_ends_after(table, index) == 2;
    /* "Roads in 2024" is an edge, unless the vertices of several others are all numbers. */
    if (ends_in_cost(row)) {
        return words_above_numbers && table->separator == CS_BLANKS &&
               table->sample.count - index > 2;
    }
    if (row->fields.count != 2) {
        const bool commented =
            cs_is_digit(*cs_row_field(row, 2)) && strchr(cs_row_field(row, 2), '#') != NULL;
        return row->fields.count == 1 || !(cs_is_number(cs_row_field(row, 0)) || commented);
    }
    /* Two fields are an edge if the list has no costs. */
    return ends_in_cost(&table->sample.items[table->sample.count - 1]) || words_above_numbers ||
           cs_named_ends(table->lines->arena, row).count > 0 ||
           (cs_count_fields(row, cs_is_integer) == 2 &&
            cs_named_ends(table->lines->arena, row + 1).count > 0);
}

/* What the first two columns show, from a sampled row on. */
typedef struct first_columns {
    bool row_names; /* in quotes, beside a bare vertex or in a row that is no 'u v cost' */
    bool whole;
    bool counting; /* each is one more than the last, from 0 or 1 */
    bool rising;
    bool path; /* the second column is one more than the first */
} first_columns;

static first_columns first_columns_from(const cs_text_table *table, int32_t top) {
    first_columns seen = {true, true, true, true, true};
    int64_t last = -1;
    for (int32_t i = top; i < table->sample.count; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        int64_t first = 0;
        int64_t second = 0;
        seen.whole =
            seen.whole && cs_parse_whole(cs_row_field(row, 0), &first) && row->fields.count > 2;
        seen.row_names = seen.row_names && row->fields.count > 2 && (row->quoted & 1) != 0 &&
                         ((row->quoted & 2) == 0 || !cs_could_be_cost(cs_row_field(row, 2)) ||
                          row->fields.count > 3);
        seen.rising = seen.rising && seen.whole && first > last;
        seen.counting =
            seen.counting && seen.rising && (first - 1 == last || (i == top && first == 1));
        seen.path = seen.path && cs_parse_whole(cs_row_field(row, 1), &second) && second > first &&
                    second - 1 == first;
        last = first;
    }
    return seen;
}

const cs_text_row *cs_header_above_row_names(const cs_text_table *table) {
    for (int32_t i = 0; i + 1 < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        const cs_text_row *const row = &table->sample.items[i];
        const first_columns below = first_columns_from(table, i + 1);
        if (row->fields.count + 1 == row[1].fields.count &&
            cs_count_fields(row, cs_could_be_cost) == 0 && below.row_names &&
            (below.whole || row->quoted != 0)) {
            cs_text_row *const header = CS_COPY(table->lines->arena, cs_text_row, row, 1);
            header->fields = (cs_fields){0};
            for (int32_t column = -1; column < row->fields.count; column++) {
                CS_PUSH(table->lines->arena, header->fields, cs_row_field(row, column));
            }
            return header;
        }
    }
    return NULL;
}

/* Whether the third column has a vertex of the second. */
static bool costs_look_like_ends(const cs_text_table *table, int32_t top) {
    const cs_text_row *const rows = table->sample.items;
    for (int32_t i = top; i < table->sample.count; i++) {
        for (int32_t j = top; j < table->sample.count; j++) {
            if (i != j && strcmp(cs_row_field(&rows[i], 2), cs_row_field(&rows[j], 1)) == 0) {
                return true;
            }
        }
    }
    return false;
}

static bool ends_in_id(const char *name) {
    return strlen(name) > 2 && cs_same_word(name + strlen(name) - 2, "id");
}

/* Refuses to read u, v and cost from row `top` on, where the rows or the line above suggest that
 * the ends come second and third. */
static void check_first_column(const cs_text_table *table, int32_t top) {
    const cs_text_row *const row = &table->sample.items[top];
    const first_columns seen = first_columns_from(table, top);
    if (seen.row_names && seen.counting) {
        refuse_first_column(table, row);
    }
    if (top == 0 || row->fields.count != 3 || cs_count_fields(row - 1, cs_could_be_cost) > 0) {
        return;
    }
    const cs_text_row *const above = row - 1;
    const bool ends_first = cs_names_pair_up(cs_row_field(above, 0), cs_row_field(above, 1)) ||
                            cs_named_ends(table->lines->arena, above).count > 0;
    if (above->fields.count == 2 && ends_first && seen.counting &&
        cs_is_integer(cs_row_field(row, 2))) {
        refuse_first_column(table, row);
    }
    if (above->fields.count == 3 && !ends_first &&
        (cs_names_pair_up(cs_row_field(above, 1), cs_row_field(above, 2)) ||
         (seen.rising && ends_in_id(cs_row_field(above, 0)) &&
          !ends_in_id(cs_row_field(above, 1))) ||
         (seen.counting && !seen.path && costs_look_like_ends(table, top)))) {
        refuse_first_column(table, above);
    }
}

cs_edge_layout cs_guess_edge_layout(const cs_text_table *table) {
    const cs_text_row *const rows = table->sample.items;
    const cs_text_row *const short_header = cs_header_above_row_names(table);
    if (short_header != NULL) {
        return layout_from_header(table, short_header);
    }
    for (int32_t i = 0; i < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        if (is_header(table, i)) {
            return layout_from_header(table, &rows[i]);
        }
        if (ends_in_cost(&rows[i]) && (i > 0 || table->separator != CS_BLANKS)) {
            break;
        }
    }
    if (has_header_in_comment(table)) {
        return layout_from_header(table, table->top_comment);
    }
    int32_t titles = 0;
    while (titles + 1 < table->sample.count && titles < CS_MOST_TITLE_ROWS &&
           could_be_title(table, titles)) {
        titles++;
    }
    if (table->sample.count > 0) {
        check_first_column(table, titles);
    }
    return (cs_edge_layout){.first_line = titles > 0 ? rows[titles - 1].line + 1 : 0,
                            .u = 0,
                            .v = 1,
                            .cost = 2,
                            .direction = CS_NONE,
                            .width = 3,
                            .title_rows = titles};
}
