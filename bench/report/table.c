#include "report/table.h"

#include "util/text.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* Past these, a number is no rounded measurement, and padding it with zeros would mislead. */
enum { MOST_DECIMALS = 6 };
#define LARGEST_FIXED 1e9

int32_t cs_row_count(const cs_table *table) {
    return table->columns.count == 0 ? 0 : table->cells.count / table->columns.count;
}

cs_cell cs_cell_at(const cs_table *table, int32_t row, int32_t column) {
    return table->cells.items[row * table->columns.count + column];
}

int32_t cs_find_column(const cs_table *table, const char *name) {
    for (int32_t column = 0; column < table->columns.count; column++) {
        if (strcmp(table->columns.items[column], name) == 0) {
            return column;
        }
    }
    return CS_NONE;
}

const char *cs_cell_text(cs_cell cell, int32_t decimals, cs_number_text *buffer) {
    if (cell.kind == CS_CELL_NULL || cell.kind == CS_CELL_TEXT) {
        return cell.kind == CS_CELL_TEXT ? cell.text : "";
    }
    /* Adding 0 turns -0 into 0. Fifteen digits are what the sqlite3 shell shows. */
    if (cell.kind == CS_CELL_INTEGER) {
        snprintf(buffer->text, sizeof buffer->text, "%" PRId64, cell.integer);
    } else if (decimals == CS_NONE) {
        snprintf(buffer->text, sizeof buffer->text, "%.15g", cell.real + 0.0);
    } else {
        snprintf(buffer->text, sizeof buffer->text, "%.*f", decimals, cell.real + 0.0);
    }
    return buffer->text;
}

static int32_t decimals_needed(cs_cell cell) {
    cs_number_text buffer;
    const char *const text = cs_cell_text(cell, CS_NONE, &buffer);
    if (fabs(cell.real) >= LARGEST_FIXED || strchr(text, 'e') != NULL) {
        return MOST_DECIMALS + 1;
    }
    const char *const point = strchr(text, '.');
    return point == NULL ? 0 : (int32_t)strlen(point + 1);
}

static const char *heading_of(cs_arena *arena, const cs_table *table, int32_t column) {
    char *const heading = cs_printf(arena, "%s", table->columns.items[column]);
    for (char *letter = heading; table->title != NULL && *letter != '\0'; letter++) {
        if (*letter == '_') {
            *letter = ' ';
        }
    }
    return heading;
}

static cs_column_layout lay_out(cs_arena *arena, const cs_table *table, int32_t column) {
    cs_column_layout layout = {.heading = heading_of(arena, table, column), .numeric = true};
    const int32_t rows = cs_row_count(table);
    for (int32_t row = 0; row < rows; row++) {
        const cs_cell cell = cs_cell_at(table, row, column);
        layout.numeric = layout.numeric && cell.kind != CS_CELL_TEXT;
        if (cell.kind == CS_CELL_REAL && layout.decimals <= MOST_DECIMALS) {
            const int32_t needed = decimals_needed(cell);
            layout.decimals = needed > layout.decimals ? needed : layout.decimals;
        }
    }
    if (layout.decimals > MOST_DECIMALS) {
        layout.decimals = CS_NONE;
    }
    for (int32_t row = 0; row < rows; row++) {
        cs_number_text buffer;
        const int32_t width = cs_character_count(
            cs_cell_text(cs_cell_at(table, row, column), layout.decimals, &buffer));
        layout.width = width > layout.width ? width : layout.width;
    }
    return layout;
}

cs_column_layout *cs_lay_out_columns(cs_arena *arena, const cs_table *table) {
    cs_column_layout *const layouts = CS_NEW(arena, cs_column_layout, table->columns.count);
    for (int32_t column = 0; column < table->columns.count; column++) {
        layouts[column] = lay_out(arena, table, column);
    }
    return layouts;
}
