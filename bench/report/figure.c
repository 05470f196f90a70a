#include "report/figure.h"

#include "base/error.h"
#include "report/escape.h"
#include "report/formats.h"
#include "report/template.h"
#include "system/output_file.h"
#include "system/resources.h"
#include "system/subprocess.h"
#include "system/text.h"

#include <inttypes.h>
#include <string.h>

/* In characters: what fits across a figure. */
enum { LONGEST_NAME = 48, LONGEST_NOTE = 62 };

typedef struct entry {
    int64_t panel;
    const char *name, *note;
} entry;

typedef CS_VECTOR(entry) legend;

static const char *skip_characters(const char *text, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        cs_next_character(&text);
    }
    return text;
}

/* The middle goes, since the solvers of one section differ at the end of their names. */
static const char *shortened(cs_arena *arena, const char *text, int32_t longest) {
    const int32_t length = cs_character_count(text);
    if (length <= longest) {
        return text;
    }
    return cs_printf(arena, "%.*s…%s", (int)(skip_characters(text, longest / 2 - 1) - text), text,
                     skip_characters(text, length - longest / 2));
}

/* gnuplot takes a line break for the end of a row, even between quotes. */
static cs_cell on_one_line(cs_arena *arena, cs_cell cell) {
    if (cell.kind == CS_CELL_TEXT) {
        char *const text = cs_printf(arena, "%s", cell.text);
        for (char *at = strpbrk(text, "\r\n"); at != NULL; at = strpbrk(at, "\r\n")) {
            *at = ' ';
        }
        for (char *at = strchr(text, '"'); at != NULL && strchr(text, ',') != NULL;
             at = strchr(at, '"')) {
            *at = '\'';
        }
        cell.text = text;
    }
    return cell;
}

static const char *text_at(const cs_table *rows, int32_t row, int32_t column) {
    const bool has_text = column != CS_NONE && cs_cell_at(rows, row, column).kind == CS_CELL_TEXT;
    return has_text ? cs_cell_at(rows, row, column).text : "";
}

/* The rows with `entry` in front and `series` last, where its quotes can shift no other column. */
static cs_table number_series(cs_arena *arena, const cs_table *rows, legend *entries) {
    const int32_t series = cs_find_column(rows, "series");
    const int32_t panel = cs_find_column(rows, "panel");
    const int32_t note = cs_find_column(rows, "note");
    CS_ENSURE(arena, series != CS_NONE);
    CS_VECTOR(int32_t) order = {0};
    for (int32_t column = 0; column < rows->columns.count; column++) {
        if (column != note) {
            CS_PUSH(arena, order, column);
        }
    }

    cs_table data = {0};
    CS_PUSH(arena, data.columns, "entry");
    for (int32_t i = 0; i < order.count; i++) {
        CS_PUSH(arena, data.columns, rows->columns.items[order.items[i]]);
    }
    for (int32_t row = 0; row < cs_row_count(rows); row++) {
        const entry next = {panel == CS_NONE ? 1 : cs_cell_at(rows, row, panel).integer,
                            text_at(rows, row, series), text_at(rows, row, note)};
        const entry *const last = row == 0 ? NULL : &entries->items[entries->count - 1];
        if (last == NULL || last->panel != next.panel || strcmp(last->name, next.name) != 0) {
            CS_PUSH(arena, *entries, next);
        }
        CS_PUSH(arena, data.cells, (cs_cell){CS_CELL_INTEGER, {.integer = entries->count}});
        for (int32_t i = 0; i < order.count; i++) {
            CS_PUSH(arena, data.cells, on_one_line(arena, cs_cell_at(rows, row, order.items[i])));
        }
    }
    return data;
}

static void write_string(cs_arena *arena, const char *text, int32_t longest, FILE *stream) {
    fputc('"', stream);
    cs_escape_gnuplot(stream, shortened(arena, text, longest));
    fputc('"', stream);
}

/* What style.gp asks for, and then the figure's own script. */
static void write_script(cs_arena *arena, const char *name, legend entries, FILE *stream) {
    fprintf(stream,
            "# `gnuplot %s.gp` draws the PDF again. covsteiner report overwrites this file.\n"
            "figure = \"%s\"\nis_empty = %d\n",
            name, name, entries.count == 0);
    if (entries.count == 0) {
        CS_PUSH(arena, entries, (entry){1, "", "No runs for this figure"});
    }
    fprintf(stream, "array names[%d]\narray panel_of[%d]\narray notes[%d]\n", entries.count,
            entries.count, entries.count);
    for (int32_t i = 0; i < entries.count; i++) {
        const entry *const next = &entries.items[i];
        if (i == 0 || next->panel != entries.items[i - 1].panel) {
            fprintf(stream, "notes[%d] = ", i + 1);
            write_string(arena, next->note, LONGEST_NOTE, stream);
            fputc('\n', stream);
        }
        fprintf(stream, "panel_of[%d] = %" PRId64 "; names[%d] = ", i + 1, next->panel, i + 1);
        write_string(arena, next->name, LONGEST_NAME, stream);
        fputc('\n', stream);
    }
    fprintf(stream, "\n%s",
            cs_resource_text(arena, cs_printf(arena, "scripts/figures/%s.gp", name)));
}

void cs_write_figure_sources(cs_arena *arena, const char *folder, const char *name,
                             const cs_table *rows) {
    legend entries = {0};
    const cs_table data = number_series(arena, rows, &entries);
    cs_output *output = cs_output_open(arena, cs_printf(arena, "%s/%s.csv", folder, name));
    cs_write_csv(arena, &data, output->stream);
    cs_output_commit(arena, output);

    output = cs_output_open(arena, cs_printf(arena, "%s/%s.gp", folder, name));
    const char *const path = cs_printf(arena, "scripts/figures/%s.gp", name);
    if (strstr(cs_resource_text(arena, path), "old-style.gp") != NULL) {
        write_script(arena, name, entries, output->stream);
    } else if (cs_row_count(rows) == 0) {
        fprintf(output->stream, "figure = \"%s\"\n%s", name,
                cs_resource_text(arena, "bench/report/empty.gp"));
    } else {
        cs_fill_template(arena, &(cs_resource){path, cs_resource_text(arena, path)}, rows,
                         output->stream);
    }
    cs_output_commit(arena, output);

    output = cs_output_open(arena, cs_printf(arena, "%s/old-style.gp", folder));
    fputs(cs_resource_text(arena, "scripts/figures/old-style.gp"), output->stream);
    cs_output_commit(arena, output);

    output = cs_output_open(arena, cs_printf(arena, "%s/style.gp", folder));
    fputs(cs_resource_text(arena, "scripts/figures/style.gp"), output->stream);
    cs_output_commit(arena, output);
}

/* cairo stamps the time into a PDF. Spaces in its place keep every offset in the file right. */
static void erase_creation_date(char *pdf, size_t size) {
    static const char key[] = "/CreationDate (";
    for (size_t at = 0; at + sizeof key <= size; at++) {
        const char *const end =
            memcmp(pdf + at, key, sizeof key - 1) == 0 ? memchr(pdf + at, ')', size - at) : NULL;
        if (end != NULL) {
            memset(pdf + at, ' ', (size_t)(end - pdf) - at + 1);
        }
    }
}

static const char *draw(cs_arena *arena, const char *folder, const char *name, const char *format) {
    const char *const arguments[] = {
        "gnuplot",
        "--default-settings",
        "-e",
        cs_printf(arena, "format = '%s'; to_stdout = 1; output = '/dev/stdout'", format),
        cs_printf(arena, "%s.gp", name),
        NULL};
    const cs_subprocess_result drawn = cs_run_subprocess(
        arena,
        &(cs_subprocess){.arguments = arguments, .directory = folder, .package = "gnuplot-nox"});
    const char *const path = cs_printf(arena, "%s/%s.%s", folder, name, format);
    if (drawn.status != 0 || drawn.output_size == 0) {
        cs_fail_at(arena, CS_ERROR_IO, path, 0, "gnuplot drew nothing (exit status %d): %s",
                   drawn.status, drawn.errors);
    }
    char *const picture = CS_COPY(arena, char, drawn.output, (int64_t)drawn.output_size + 1);
    if (strcmp(format, "pdf") == 0) {
        erase_creation_date(picture, drawn.output_size);
    }
    cs_output *const output = cs_output_open(arena, path);
    fwrite(picture, 1, drawn.output_size, output->stream);
    cs_output_commit(arena, output);
    return picture;
}

const char *cs_draw_figure(cs_arena *arena, const char *folder, const char *name) {
    draw(arena, folder, name, "pdf");
    draw(arena, folder, name, "png");
    return draw(arena, folder, name, "svg");
}
