#include "report/figure.h"

#include "report/escape.h"
#include "report/template.h"
#include "system/text.h"

#include <inttypes.h>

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

void cs_write_old_script(cs_arena *arena, const char *name, const cs_table *rows, FILE *stream) {
    const int32_t *const numbers = cs_number_series(arena, rows);
    const int32_t panel = cs_find_column(rows, "panel");
    const int32_t note = cs_find_column(rows, "note");
    legend entries = {0};
    for (int32_t row = 0; row < cs_row_count(rows); row++) {
        if (numbers[row] > entries.count) {
            CS_PUSH(arena, entries,
                    (entry){cs_cell_at(rows, row, panel).integer,
                            cs_cell_text(cs_cell_at(rows, row, cs_find_column(rows, "series")), 0,
                                         NULL),
                            cs_cell_text(cs_cell_at(rows, row, note), 0, NULL)});
        }
    }
    write_script(arena, name, entries, stream);
}
