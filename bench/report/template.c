#include "report/template.h"

#include "internal.h"
#include "report/escape.h"
#include "report/files.h"
#include "util/text.h"
#include "words.h"

#include <string.h>

/* In characters: what fits across a figure, in its key and above it. */
enum { LONGEST_NAME = 44, LONGEST_NOTE = 56 };

typedef struct placeholder {
    const char *start, *end, *name;
} placeholder;

typedef struct template_line {
    const char *text;
    CS_VECTOR(placeholder) placeholders;
    const char *panel; /* NULL for all */
    bool per_series;
} template_line;

typedef CS_VECTOR(template_line) template_lines;

static const char *text_at(cs_arena *arena, const cs_table *rows, int32_t row, const char *name) {
    const int32_t column = cs_find_column(rows, name);
    cs_number_text *const buffer = CS_NEW(arena, cs_number_text, 1);
    return column == CS_NONE ? "" : cs_cell_text(cs_cell_at(rows, row, column), CS_NONE, buffer);
}

int32_t *cs_number_series(cs_arena *arena, const cs_table *rows) {
    int32_t *const entries = CS_NEW(arena, int32_t, cs_row_count(rows));
    CS_VECTOR(const char *) seen = {0};
    for (int32_t row = 0; row < cs_row_count(rows); row++) {
        const char *const key = cs_printf(arena, "%s %s", text_at(arena, rows, row, "panel"),
                                          text_at(arena, rows, row, "series"));
        int32_t entry = seen.count;
        while (entry > 0 && strcmp(seen.items[entry - 1], key) != 0) {
            entry--;
        }
        if (entry == 0) {
            CS_PUSH(arena, seen, key);
        }
        entries[row] = entry == 0 ? seen.count : entry;
    }
    return entries;
}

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

/* Two long names may be shortened alike, so each says which entry of the data it is. */
static const char *series_title(cs_arena *arena, const char *name, int32_t entry) {
    return cs_character_count(name) <= LONGEST_NAME
               ? name
               : shortened(arena, cs_printf(arena, "%s [%d]", name, entry), LONGEST_NAME);
}

static template_line parse_line(cs_arena *arena, const char *text, const cs_table *rows,
                                const char *path, int32_t number) {
    template_line line = {.text = text};
    for (const char *at = strstr(text, "{{"); at != NULL; at = strstr(at, "{{")) {
        const char *const close = strstr(at, "}}");
        if (close == NULL) {
            cs_fail_at(arena, CS_ERROR_INPUT, path, number, "{{ has no }}");
        }
        const int length = (int)strcspn(at + 2, " }");
        const char *const name = cs_printf(arena, "%.*s", length, at + 2);
        const bool counts = strcmp(name, "entry") == 0 || strcmp(name, "style") == 0;
        if (!counts && cs_find_column(rows, name) == CS_NONE) {
            cs_fail_at(arena, CS_ERROR_INPUT, path, number, "the figure's rows have no column '%s'",
                       name);
        }
        const char *const rest = at + 2 + length;
        if (*rest == ' ') {
            line.panel = cs_printf(arena, "%.*s", (int)(close - rest) - 1, rest + 1);
        }
        line.per_series = line.per_series || counts || strcmp(name, "series") == 0;
        CS_PUSH(arena, line.placeholders, (placeholder){at, close + 2, name});
        at = close + 2;
    }
    return line;
}

static void write_line(cs_arena *arena, const template_line *line, const cs_table *rows,
                       int32_t row, int32_t entry, int32_t style, FILE *stream) {
    const char *at = line->text;
    for (int32_t i = 0; i < line->placeholders.count; i++) {
        const placeholder next = line->placeholders.items[i];
        fwrite(at, 1, (size_t)(next.start - at), stream);
        if (strcmp(next.name, "entry") == 0 || strcmp(next.name, "style") == 0) {
            fprintf(stream, "%d", strcmp(next.name, "entry") == 0 ? entry : style);
        } else {
            const char *const text = text_at(arena, rows, row, next.name);
            cs_escape_gnuplot(stream, strcmp(next.name, "series") == 0
                                          ? series_title(arena, text, entry)
                                          : shortened(arena, text, LONGEST_NOTE));
        }
        at = next.end;
    }
    fprintf(stream, "%s\n", at);
}

typedef struct filling {
    const cs_table *rows;
    const int32_t *entries;
    FILE *stream;
} filling;

/* `panel` holds for a line that names none, and is NULL for all. */
static void fill_line(cs_arena *arena, const filling *job, const template_line *line,
                      const char *panel) {
    panel = line->panel != NULL ? line->panel : panel;
    int32_t last_entry = 0;
    int32_t written = 0;
    for (int32_t row = 0; row < cs_row_count(job->rows) && (line->per_series || written == 0);
         row++) {
        if (job->entries[row] <= last_entry) {
            continue;
        }
        last_entry = job->entries[row];
        if (panel == NULL || strcmp(panel, text_at(arena, job->rows, row, "panel")) == 0) {
            write_line(arena, line, job->rows, row, last_entry, ++written, job->stream);
        }
    }
}

static void fill_for_each_panel(cs_arena *arena, const filling *job, template_lines lines) {
    cs_words done = {0};
    for (int32_t row = 0; row < cs_row_count(job->rows); row++) {
        const char *const panel = text_at(arena, job->rows, row, "panel");
        bool is_new = true;
        for (int32_t i = 0; is_new && i < done.count; i++) {
            is_new = strcmp(done.items[i], panel) != 0;
        }
        if (is_new) {
            CS_PUSH(arena, done, panel);
            for (int32_t i = 0; i < lines.count; i++) {
                fill_line(arena, job, &lines.items[i], panel);
            }
        }
    }
}

void cs_fill_template(cs_arena *arena, const cs_resource *script, const cs_table *rows,
                      FILE *stream) {
    const filling job = {rows, cs_number_series(arena, rows), stream};
    template_lines block = {0};
    int32_t block_start = 0;
    int32_t number = 1;
    for (const char *at = script->text; *at != '\0'; number++) {
        const int length = (int)strcspn(at, "\n");
        const char *const text = cs_printf(arena, "%.*s", length, at);
        at += length + (at[length] == '\n');
        if (block_start == 0 && cs_after(text, "{{#panel}}") != NULL) {
            block_start = number;
        } else if (block_start > 0 && cs_after(text, "{{/panel}}") != NULL) {
            fill_for_each_panel(arena, &job, block);
            block.count = block_start = 0;
        } else {
            const template_line line = parse_line(arena, text, rows, script->path, number);
            if (block_start > 0) {
                CS_PUSH(arena, block, line);
            } else {
                fill_line(arena, &job, &line, NULL);
            }
        }
    }
    if (block_start > 0) {
        cs_fail_at(arena, CS_ERROR_INPUT, script->path, block_start,
                   "{{#panel}} has no {{/panel}}");
    }
}
