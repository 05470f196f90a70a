/* The layout of an edge list whose columns the user states. */
#include "io/edge_layout.h"

#include "base/number.h"
#include "io/header.h"

#include <string.h>

#define REFUSE(table, ...)                                                                         \
    cs_fail_at((table)->lines->arena, CS_ERROR_USAGE, (table)->lines->file, 0, __VA_ARGS__)

enum { MOST_COLUMNS = 1000000 };

/* Numbers count the file's columns, empty ones included. CS_NONE for a name. */
static int32_t numbered_column(const cs_text_table *table, const char *word) {
    int64_t number = 0;
    return cs_parse_integer(word, &number) && number > table->margin && number <= MOST_COLUMNS
               ? (int32_t)number - table->margin - 1
               : CS_NONE;
}

/* Letter case counts only where it tells two columns apart. */
static int32_t named_column(const cs_text_table *table, const cs_text_row *header,
                            const char *word) {
    for (int32_t exact = 1; exact >= 0; exact--) {
        int32_t found = CS_NONE;
        for (int32_t i = 0; i < header->fields.count; i++) {
            const char *const name = cs_row_field(header, i);
            const char *const wanted =
                word + (i == 0 && header == table->top_comment && *word == '#');
            if (exact ? strcmp(name, wanted) == 0 : cs_same_word(name, wanted)) {
                if (found != CS_NONE) {
                    CS_REFUSE_AT(table->lines, header->line,
                                 "two columns are named '%.60s'; give --columns by number", word);
                }
                found = i;
            }
        }
        if (found != CS_NONE) {
            return found;
        }
    }
    return CS_NONE;
}

/* Returns the first word that is neither a name in the header, which may be NULL, nor a number. */
static const char *resolve(const cs_text_table *table, const cs_text_row *header, cs_fields words,
                           int32_t columns[3]) {
    for (int32_t i = 0; i < words.count; i++) {
        columns[i] = header != NULL ? named_column(table, header, words.items[i]) : CS_NONE;
        columns[i] = columns[i] != CS_NONE ? columns[i] : numbered_column(table, words.items[i]);
        if (columns[i] == CS_NONE) {
            return words.items[i];
        }
    }
    return NULL;
}

static const cs_text_row *find_header(const cs_text_table *table, cs_fields words,
                                      int32_t columns[3]) {
    const cs_text_row *const short_header = cs_header_above_row_names(table);
    if (short_header != NULL && resolve(table, short_header, words, columns) == NULL) {
        return short_header;
    }
    const cs_text_row *const rows = table->sample.items;
    const cs_text_row *likeliest = table->top_comment;
    /* A row below one that holds numbers is data, though its vertices may have these names. */
    for (int32_t i = 0; i < table->sample.count && i <= CS_MOST_TITLE_ROWS; i++) {
        if (resolve(table, &rows[i], words, columns) == NULL) {
            return &rows[i];
        }
        const int32_t numbers = cs_count_fields(&rows[i], cs_could_be_cost);
        likeliest = numbers == 0 && (i == 0 || rows[i].fields.count > rows[i - 1].fields.count)
                        ? &rows[i]
                        : likeliest;
        if (numbers > 0 && i > 0 && cs_count_fields(&rows[i - 1], cs_could_be_cost) > 0) {
            break;
        }
    }
    if (table->top_comment != NULL && resolve(table, table->top_comment, words, columns) == NULL) {
        return table->top_comment;
    }
    const char *const missing = resolve(table, likeliest, words, columns);
    if (likeliest == NULL) {
        REFUSE(table, "no header has the column '%.60s'; numbers in --columns count from %d",
               missing, table->margin + 1);
    }
    REFUSE(table, "no column is named '%.60s' in '%.120s'", missing, likeliest->text);
}

/* A row above the edges: too short, without a cost, or one of words where the next has numbers. */
static bool is_above_data(const cs_text_row *row, const int32_t columns[3]) {
    if (row->fields.count <= columns[0] || row->fields.count <= columns[1] ||
        (*cs_row_field(row, 0) == '\0' && cs_counts_columns(row))) {
        return true;
    }
    if (columns[2] != CS_NONE) {
        return !cs_could_be_cost(cs_row_field(row, columns[2]));
    }
    return cs_count_fields(row, cs_could_be_cost) == 0 &&
           (cs_count_fields(row + 1, cs_could_be_cost) > 0 ||
            (cs_role_fit(cs_row_field(row, columns[0]), CS_ROLE_END) != CS_FIT_NONE &&
             cs_role_fit(cs_row_field(row, columns[1]), CS_ROLE_END) != CS_FIT_NONE));
}

/* Between blanks, a name with a space would move the columns, so rows must be equally wide. */
static void find_data(const cs_text_table *table, const int32_t columns[3],
                      cs_edge_layout *layout) {
    const cs_text_row *const rows = table->sample.items;
    int32_t top = 0;
    while (top + 1 < table->sample.count && top < CS_MOST_TITLE_ROWS &&
           is_above_data(&rows[top], columns)) {
        top++;
    }
    const bool headed = top > 0 && *cs_row_field(&rows[top - 1], 0) == '\0';
    layout->first_line = top > 0 ? rows[top - 1].line + 1 : 0;
    layout->header = headed ? &rows[top - 1] : NULL;
    layout->title_rows = top - headed;
    const bool fixed = table->separator == CS_BLANKS && table->sample.count > 0;
    layout->least_width = fixed ? rows[top].fields.count : 0;
    layout->width = fixed ? rows[top].fields.count : INT32_MAX;
}

/* The last column, if it holds NetworkX's attributes; else CS_NONE. */
static int32_t column_of_attributes(const cs_text_table *table) {
    if (table->sample.count == 0) {
        return CS_NONE;
    }
    const cs_text_row *const row = &table->sample.items[table->sample.count - 1];
    return *cs_row_field(row, row->fields.count - 1) == '{' ? row->fields.count - 1 : CS_NONE;
}

cs_edge_layout cs_stated_edge_layout(const cs_text_table *table, const char *columns) {
    cs_arena *const arena = table->lines->arena;
    cs_fields words = {0};
    if (!cs_try_split(arena, cs_printf(arena, "%s", columns), ',', &words) || words.count < 2 ||
        words.count > 3 || *words.items[0] == '\0' || *words.items[1] == '\0') {
        cs_fail(arena, CS_ERROR_USAGE,
                "columns must be SOURCE,TARGET or SOURCE,TARGET,COST, not '%.60s'", columns);
    }
    cs_edge_layout layout = {.direction = CS_NONE, .stated = true};
    int32_t found[3] = {CS_NONE, CS_NONE, CS_NONE};
    if (words.count == 3 && numbered_column(table, words.items[2]) == CS_NONE &&
        column_of_attributes(table) != CS_NONE) {
        layout.attribute = words.items[--words.count];
        found[2] = column_of_attributes(table);
    }
    if (resolve(table, NULL, words, found) == NULL) {
        find_data(table, found, &layout);
    } else {
        layout.header = find_header(table, words, found);
        layout.first_line = layout.header->line + 1;
        layout.width = layout.header->fields.count;
    }
    if (found[0] == found[1] || found[0] == found[2] || found[1] == found[2]) {
        REFUSE(table, "--columns %.60s names one column twice", columns);
    }
    layout.u = found[0];
    layout.v = found[1];
    layout.cost = found[2];
    return layout;
}
