#include "report/formats.h"

#include "report/escape.h"
#include "util/csv.h"
#include "util/json.h"
#include "util/text.h"

#include <math.h>

void cs_write_csv(cs_arena *arena, const cs_table *table, FILE *stream) {
    (void)arena;
    const int32_t columns = table->columns.count;
    for (int32_t column = 0; column < columns; column++) {
        cs_escape_csv(stream, table->columns.items[column]);
        fputc(column + 1 < columns ? ',' : '\n', stream);
    }
    for (int32_t i = 0; i < table->cells.count; i++) {
        cs_number_text buffer;
        const cs_cell cell = table->cells.items[i];
        if (cell.kind == CS_CELL_TEXT) {
            cs_escape_csv(stream, cell.text);
        } else {
            fputs(cs_cell_text(cell, CS_NONE, &buffer), stream);
        }
        fputc((i + 1) % columns != 0 ? ',' : '\n', stream);
    }
}

static json_t *cell_json(cs_arena *arena, cs_cell cell) {
    return cell.kind == CS_CELL_TEXT                          ? cs_json_string(arena, cell.text)
           : cell.kind == CS_CELL_INTEGER                     ? json_integer(cell.integer)
           : cell.kind == CS_CELL_REAL && isfinite(cell.real) ? json_real(cell.real)
                                                              : json_null();
}

void cs_write_json_cell(cs_arena *arena, cs_cell cell, FILE *stream) {
    cs_arena *const scratch = cs_arena_new(arena);
    /* "</script>" would end the element that holds the JSON, even from inside a string. */
    for (const char *at = cs_json_text(scratch, cell_json(scratch, cell)); *at != '\0'; at++) {
        if (*at == '<') {
            fputs("\\u003c", stream);
        } else {
            fputc(*at, stream);
        }
    }
    cs_arena_free(scratch);
}

/* A join can repeat a name, and JSON readers keep one value per key: a repeat in column 7 is id:7.
 */
static const char *json_key(cs_arena *arena, const cs_table *table, int32_t column) {
    const char *const name = table->columns.items[column];
    return cs_find_column(table, name) == column ? name
                                                 : cs_printf(arena, "%s:%d", name, column + 1);
}

void cs_write_json(cs_arena *arena, const cs_table *table, FILE *stream) {
    const char **const keys = CS_NEW(arena, const char *, table->columns.count);
    for (int32_t column = 0; column < table->columns.count; column++) {
        keys[column] = json_key(arena, table, column);
    }
    fputc('[', stream);
    for (int32_t row = 0; row < cs_row_count(table); row++) {
        fputs(row == 0 ? "{" : ",\n {", stream);
        for (int32_t column = 0; column < table->columns.count; column++) {
            fputs(column == 0 ? "" : ", ", stream);
            cs_write_json_cell(arena, (cs_cell){CS_CELL_TEXT, {.text = keys[column]}}, stream);
            fputs(": ", stream);
            cs_write_json_cell(arena, cs_cell_at(table, row, column), stream);
        }
        fputc('}', stream);
    }
    fputs("]\n", stream);
}

/* Lines of padded cells, as a terminal and Markdown both show them. */
typedef struct grid {
    const cs_table *table;
    cs_column_layout *layouts;
    FILE *stream;
    cs_escape *escape;
    const char *before, *between, *after;
} grid;

enum { HEADINGS = -1, NARROWEST_RULE = 2 };

static void write_line(const grid *lines, int32_t row) {
    const int32_t columns = lines->table->columns.count;
    for (int32_t column = 0; column < columns; column++) {
        const cs_column_layout layout = lines->layouts[column];
        cs_number_text buffer;
        const char *const text =
            row == HEADINGS
                ? layout.heading
                : cs_cell_text(cs_cell_at(lines->table, row, column), layout.decimals, &buffer);
        const int32_t padding = layout.width - cs_character_count(text);
        const bool ends_line = column + 1 == columns && lines->after[0] == '\0';
        fputs(column == 0 ? lines->before : lines->between, lines->stream);
        fprintf(lines->stream, "%*s", layout.numeric ? padding : 0, "");
        lines->escape(lines->stream, text);
        fprintf(lines->stream, "%*s", layout.numeric || ends_line ? 0 : padding, "");
    }
    fprintf(lines->stream, "%s\n", lines->after);
}

static void write_grid(cs_arena *arena, grid lines, char end_of_numeric_rule) {
    lines.layouts = cs_lay_out_columns(arena, lines.table);
    for (int32_t column = 0; column < lines.table->columns.count; column++) {
        cs_column_layout *const layout = &lines.layouts[column];
        const int32_t heading = cs_character_count(layout->heading);
        layout->width = heading > layout->width ? heading : layout->width;
        layout->width = NARROWEST_RULE > layout->width ? NARROWEST_RULE : layout->width;
    }
    write_line(&lines, HEADINGS);
    for (int32_t column = 0; column < lines.table->columns.count; column++) {
        fputs(column == 0 ? lines.before : lines.between, lines.stream);
        for (int32_t i = 1; i < lines.layouts[column].width; i++) {
            fputc('-', lines.stream);
        }
        fputc(lines.layouts[column].numeric ? end_of_numeric_rule : '-', lines.stream);
    }
    fprintf(lines.stream, "%s\n", lines.after);
    for (int32_t row = 0; row < cs_row_count(lines.table); row++) {
        write_line(&lines, row);
    }
}

void cs_write_aligned(cs_arena *arena, const cs_table *table, FILE *stream) {
    write_grid(arena, (grid){table, NULL, stream, cs_escape_plain, "", "  ", ""}, '-');
}

void cs_write_markdown(cs_arena *arena, const cs_table *table, FILE *stream) {
    if (table->title != NULL) {
        fputs("**", stream);
        cs_escape_markdown(stream, table->title);
        fputs(".** ", stream);
        cs_escape_markdown(stream, table->caption);
        fputs("\n\n", stream);
    }
    write_grid(arena, (grid){table, NULL, stream, cs_escape_markdown, "| ", " | ", " |"}, ':');
}
