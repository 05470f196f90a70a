#include "report/figure.h"

#include "internal.h"
#include "report/escape.h"
#include "report/files.h"
#include "report/formats.h"
#include "report/template.h"
#include "util/output_file.h"

#include <math.h>
#include <string.h>

enum { COMMENT_WIDTH = 100, SMALLEST_FONT = 3, LARGEST_FONT = 72 };

static void write_comment(cs_arena *arena, const char *text, FILE *stream) {
    char *rest = NULL;
    size_t used = 0;
    for (const char *word = strtok_r(cs_printf(arena, "%s", text), " \t\r\n", &rest); word != NULL;
         word = strtok_r(NULL, " \t\r\n", &rest)) {
        if (used == 0 || used + 1 + strlen(word) > COMMENT_WIDTH) {
            fputs(used == 0 ? "#" : "\n#", stream);
            used = 1;
        }
        fputc(' ', stream);
        cs_escape_plain(stream, word);
        used += 1 + strlen(word);
    }
    fputs("\n\n", stream);
}

const char *cs_figure_script(cs_arena *arena, const cs_script *figure, const cs_table *rows) {
    cs_memory_file *const script = cs_open_memory_file(arena);
    write_comment(arena, cs_printf(arena, "%s. %s", rows->title, rows->caption), script->stream);
    fprintf(script->stream, "# Run: gnuplot %s.gp. The next report overwrites this file.\n",
            figure->name);
    if (cs_row_count(rows) == 0) {
        fprintf(script->stream, "figure = \"%s\"\n%s", figure->name,
                cs_resource_text(arena, "bench/report/empty.gp"));
    } else {
        cs_fill_template(arena, figure->plot, rows, script->stream);
    }
    return cs_memory_file_bytes(arena, script).text;
}

/* gnuplot takes a line break for the end of a row, even between quotes, and a comma after a doubled
 * quote for the end of a field. */
static cs_cell readable(cs_arena *arena, cs_cell cell) {
    if (cell.kind == CS_CELL_TEXT) {
        char *const text = cs_printf(arena, "%s", cell.text);
        const char *const misread = strchr(text, ',') != NULL ? "\r\n\"" : "\r\n";
        for (char *at = strpbrk(text, misread); at != NULL; at = strpbrk(at, misread)) {
            *at = *at == '"' ? '\'' : ' ';
        }
        cell.text = text;
    }
    return cell;
}

static cs_table figure_data(cs_arena *arena, const cs_table *rows) {
    const int32_t *const entries = cs_number_series(arena, rows);
    const bool numbered = cs_find_column(rows, "series") != CS_NONE;
    const int32_t note = cs_find_column(rows, "note");
    cs_table data = {0};
    if (numbered) {
        CS_PUSH(arena, data.columns, "entry");
    }
    for (int32_t column = 0; column < rows->columns.count; column++) {
        if (column != note) {
            CS_PUSH(arena, data.columns, rows->columns.items[column]);
        }
    }
    for (int32_t row = 0; row < cs_row_count(rows); row++) {
        if (numbered) {
            CS_PUSH(arena, data.cells, (cs_cell){CS_CELL_INTEGER, {.integer = entries[row]}});
        }
        for (int32_t column = 0; column < rows->columns.count; column++) {
            if (column != note) {
                CS_PUSH(arena, data.cells, readable(arena, cs_cell_at(rows, row, column)));
            }
        }
    }
    return data;
}

void cs_write_figure_sources(cs_arena *arena, const char *folder, const char *name,
                             const cs_table *rows, const char *script) {
    const cs_table data = figure_data(arena, rows);
    cs_output *const output = cs_output_open(arena, cs_printf(arena, "%s/%s.csv", folder, name));
    cs_write_csv(arena, &data, output->stream);
    cs_output_commit(arena, output);
    cs_write_whole_file(arena, cs_printf(arena, "%s/%s.gp", folder, name), script, strlen(script));
}

/* The value ends at two blanks, before its comment, or with its line. */
static const char *with_value(cs_arena *arena, const char *text, const char *path,
                              const char *variable, const char *value) {
    const char *const assignment = cs_printf(arena, "%s = ", variable);
    for (const char *line = text; *line != '\0'; line += *line == '\n') {
        const char *const old = cs_after(line, assignment);
        line += strcspn(line, "\n");
        if (old != NULL) {
            const char *const comment = strstr(old, "  #");
            return cs_printf(arena, "%.*s%s%s", (int)(old - text), text, value,
                             comment != NULL && comment < line ? comment : line);
        }
    }
    cs_fail_at(arena, CS_ERROR_INPUT, path, 0, "no line starts with '%s'", assignment);
}

/* With a point, so that gnuplot does not divide it as an integer. */
static const char *inches(cs_arena *arena, double length) {
    return cs_printf(arena, length == floor(length) ? "%.1f" : "%g", length);
}

const char *cs_restyle(cs_arena *arena, const cs_resource *style, cs_figure_style wanted) {
    const char *text = style->text;
    const char *const font = wanted.font;
    if (!isnan(wanted.width)) {
        text = with_value(arena, text, style->path, "width", inches(arena, wanted.width));
    }
    if (!isnan(wanted.height)) {
        if (wanted.height > 0 && wanted.height < 1) {
            cs_fail(arena, CS_ERROR_USAGE, "--height is at least 1 inch, or 0 to follow the width");
        }
        text = with_value(arena, text, style->path, "height", inches(arena, wanted.height));
    }
    if (wanted.columns != CS_NONE) {
        text = with_value(arena, text, style->path, "side_by_side",
                          cs_printf(arena, "%d", wanted.columns));
    }
    if (font == NULL) {
        return text;
    }
    const int length = (int)strcspn(font, ",");
    double size = NAN;
    if (font[length] == ',' &&
        (!cs_parse_number(font + length + 1 + strspn(font + length + 1, " "), &size) ||
         size < SMALLEST_FONT || size > LARGEST_FONT)) {
        cs_fail(arena, CS_ERROR_USAGE,
                "--font is NAME,SIZE with a size from %d to %d points, such as 'DejaVu Serif,10'",
                SMALLEST_FONT, LARGEST_FONT);
    }
    /* gnuplot would run some of these, and copies the others into an SVG as they are. */
    if (strpbrk(font, "\"'`\\<>&#\r\n") != NULL) {
        cs_fail(arena, CS_ERROR_USAGE, "--font: a name cannot hold quotes, line breaks or \\<>&#");
    }
    if (length > 0) {
        text = with_value(arena, text, style->path, "font",
                          cs_printf(arena, "\"%.*s\"", length, font));
    }
    return isnan(size)
               ? text
               : with_value(arena, text, style->path, "font_size", cs_printf(arena, "%g", size));
}
