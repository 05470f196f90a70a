#include "io/guess_matrix.h"

#include "io/guess_header.h"
#include "io/values.h"

#include <string.h>

static bool is_no_distance(const char *field) {
    double number = 0;
    return cs_parse_decimal(field, &number)
               ? number == 0
               : strcmp(field, "-") == 0 || *field == '\0' || cs_same_word(field, "inf") ||
                     cs_same_word(field, "nan") || cs_same_word(field, "NA");
}

/* The rows from `top` on are a square with nothing on its diagonal, after `labels` columns; or
 * their labels are those of the row above. */
static bool is_matrix(const cs_table *table, int32_t top, int32_t labels) {
    const cs_row *const rows = table->sample.items + top;
    const int32_t count = table->sample.count - top;
    bool hollow = count > 1 + labels;
    bool labelled = labels == 1 && top > 0 && count > 1;
    int32_t size = 0;
    for (int32_t i = 0; i < count; i++) {
        const char *const label = cs_cell(&rows[i], 0);
        const int32_t width = rows[i].fields.count - labels;
        size = width > size ? width : size;
        hollow = hollow && is_no_distance(cs_cell(&rows[i], labels + i)) &&
                 cs_count_fields(&rows[i], cs_looks_numeric) >= width - 1;
        labelled = labelled && !cs_is_number(label) &&
                   strcmp(label, cs_cell(rows - 1, i + (rows[-1].fields.count > width))) == 0;
    }
    return (hollow || labelled) && (size == count || (size > count && !table->whole));
}

/* As a matrix of similarities is, with one value all along its diagonal. */
static bool is_mirrored(const cs_table *table, int32_t top) {
    const cs_row *const rows = table->sample.items + top;
    const int32_t count = table->sample.count - top;
    bool mirrored = count > 2;
    for (int32_t i = 0; mirrored && i < count; i++) {
        mirrored =
            rows[i].fields.count == count && strcmp(cs_cell(&rows[i], i), cs_cell(rows, 0)) == 0;
        for (int32_t j = 0; mirrored && j < i; j++) {
            mirrored = strcmp(cs_cell(&rows[i], j), cs_cell(&rows[j], i)) == 0;
        }
    }
    return mirrored;
}

void cs_refuse_matrix(cs_lines *lines) {
    const cs_table table = cs_table_of(lines, 3);
    for (int32_t top = 0; top < table.sample.count && top <= CS_MOST_TITLE_ROWS; top++) {
        const cs_row *const row = &table.sample.items[top];
        if (is_matrix(&table, top, 0) || is_matrix(&table, top, 1) || is_mirrored(&table, top)) {
            CS_REFUSE_AT(lines, row->line,
                         "this looks like a distance or adjacency matrix, which is not read; list "
                         "its edges as 'u v cost', or give --columns if it is such a list");
        }
        const bool data = row->fields.count > 1 && cs_count_fields(row, cs_looks_numeric) > 0 &&
                          (top > 0 || !cs_counts_columns(row));
        if (data || cs_named_ends(lines->arena, row).count > 0) {
            return;
        }
    }
}
