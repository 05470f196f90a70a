#include "report/formats.h"

#include "report/escape.h"
#include "util/text.h"

#include <math.h>
#include <string.h>

/* In characters: the longest text that is never wrapped, and the narrowest wrapped column. */
enum { UNWRAPPED = 28, NARROWEST = 10 };

/* What fits on a page with 1-inch margins. LaTeX breaks no tabular across pages, so a table with
 * more lines becomes several. */
typedef struct type_size {
    double line, gap; /* in characters: across the page, and between two columns */
    int32_t lines;
    const char *before, *after;
} type_size;

static const type_size usual_type = {100, 3, 42, "", ""};

/* For tables whose text has to wrap. */
static const type_size small_type = {120, 1.5, 66, "{\\scriptsize\\setlength{\\tabcolsep}{3pt}%\n",
                                     "}"};

typedef struct setting {
    const cs_table *table;
    const cs_column_layout *layouts;
    const type_size *size;
    double *shares; /* per column, its share of \linewidth; 0 if it keeps its natural width */
    bool wraps;
} setting;

static int32_t longest_word(const char *text) {
    size_t longest = 0;
    while (*text != '\0') {
        const size_t length = strcspn(text, " ");
        longest = length > longest ? length : longest;
        text += length + (text[length] == ' ');
    }
    return (int32_t)longest;
}

static setting set_in(cs_arena *arena, const cs_table *table, const cs_column_layout *layouts,
                      const type_size *size) {
    const int32_t count = table->columns.count;
    double spare = size->line - size->gap * count;
    double wanted = 0;
    double weights = 0; /* square roots, so that one long cell does not starve the other columns */
    for (int32_t column = 0; column < count; column++) {
        const cs_column_layout layout = layouts[column];
        if (layout.width > UNWRAPPED) {
            wanted += layout.width;
            weights += sqrt(layout.width);
        } else {
            spare -= fmax(layout.width, longest_word(layout.heading));
        }
    }
    const setting set = {table, layouts, size, CS_NEW(arena, double, count),
                         .wraps = wanted > fmax(spare, 0)};
    for (int32_t column = 0; column < count && set.wraps; column++) {
        if (layouts[column].width > UNWRAPPED) {
            set.shares[column] =
                fmax(NARROWEST, spare * sqrt(layouts[column].width) / weights) / size->line;
        }
    }
    return set;
}

/* A heading that is wider than its column gets a line for each word. */
static void write_heading(cs_arena *arena, cs_column_layout layout, FILE *stream) {
    if (cs_character_count(layout.heading) <= layout.width || strchr(layout.heading, ' ') == NULL) {
        cs_escape_latex(stream, layout.heading);
        return;
    }
    fprintf(stream, "\\begin{tabular}[b]{@{}%c@{}}", layout.numeric ? 'r' : 'l');
    const int32_t room = (int32_t)fmax(layout.width, longest_word(layout.heading));
    char *rest = NULL;
    int32_t used = 0;
    for (const char *word = strtok_r(cs_printf(arena, "%s", layout.heading), " ", &rest);
         word != NULL; word = strtok_r(NULL, " ", &rest)) {
        const int32_t length = cs_character_count(word);
        const bool breaks = used > 0 && used + 1 + length > room;
        fputs(breaks ? "\\\\" : used > 0 ? " " : "", stream);
        used = breaks || used == 0 ? length : used + 1 + length;
        cs_escape_latex(stream, word);
    }
    fputs("\\end{tabular}", stream);
}

/* A generator call or a path may be one word that is wider than its column. */
static void write_breakable(cs_arena *arena, const char *text, FILE *stream) {
    while (*text != '\0') {
        const size_t plain = strcspn(text, ",:=/");
        const int length = (int)plain + (text[plain] != '\0');
        cs_escape_latex(stream, cs_printf(arena, "%.*s", length, text));
        text += length;
        fputs(*text != '\0' && *text != ' ' ? "\\allowbreak{}" : "", stream);
    }
}

static void write_cell(cs_arena *arena, const setting *set, int32_t row, int32_t column,
                       FILE *stream) {
    const cs_cell cell = cs_cell_at(set->table, row, column);
    const double share = set->shares[column];
    cs_number_text buffer;
    const char *const text = cs_cell_text(cell, set->layouts[column].decimals, &buffer);
    if (cell.kind != CS_CELL_TEXT && text[0] == '-') {
        fprintf(stream, "$-$%s", text + 1);
    } else if (share > 0) {
        fprintf(stream, "\\parbox[t]{%.2f\\linewidth}{\\raggedright ", share);
        if (longest_word(text) > share * set->size->line) {
            write_breakable(arena, text, stream);
        } else {
            cs_escape_latex(stream, text);
        }
        fputs("\\strut}", stream);
    } else {
        cs_escape_latex(stream, text);
    }
}

/* An estimate, with the space above the row. */
static double lines_of(const setting *set, int32_t row) {
    double lines = 1;
    for (int32_t column = 0; column < set->table->columns.count; column++) {
        const cs_cell cell = cs_cell_at(set->table, row, column);
        if (set->shares[column] > 0 && cell.kind == CS_CELL_TEXT) {
            lines = fmax(lines, ceil(cs_character_count(cell.text) /
                                     (set->shares[column] * set->size->line)));
        }
    }
    return set->wraps ? lines + 1 : lines;
}

/* Writes the rows from `first` on that fit a page, and returns the next. */
static int32_t write_tabular(cs_arena *arena, const setting *set, int32_t first, FILE *stream) {
    const int32_t columns = set->table->columns.count;
    fprintf(stream, "%s\\begin{tabular}{", set->size->before);
    for (int32_t column = 0; column < columns; column++) {
        fputc(set->layouts[column].numeric ? 'r' : 'l', stream);
    }
    fputs("}\n\\toprule\n", stream);
    for (int32_t column = 0; column < columns; column++) {
        write_heading(arena, set->layouts[column], stream);
        fputs(column + 1 < columns ? " & " : " \\\\\n", stream);
    }
    fputs("\\midrule\n", stream);
    int32_t row = first;
    for (double lines = 0; row < cs_row_count(set->table); row++) {
        lines += lines_of(set, row);
        if (lines > set->size->lines && row > first) {
            break;
        }
        fputs(set->wraps && row > first ? "\\addlinespace\n" : "", stream);
        for (int32_t column = 0; column < columns; column++) {
            write_cell(arena, set, row, column, stream);
            fputs(column + 1 < columns ? " & " : " \\\\\n", stream);
        }
    }
    fprintf(stream, "\\bottomrule\n\\end{tabular}%s\n", set->size->after);
    return row;
}

void cs_write_latex_caption(const char *caption, FILE *stream) {
    fputs("% \\caption{", stream);
    cs_escape_latex(stream, caption);
    fputs("}\n\\gdef\\covsteinercaption{", stream);
    cs_escape_latex(stream, caption);
    fputs("}%\n", stream);
}

void cs_write_latex(cs_arena *arena, const cs_table *table, FILE *stream) {
    setting set = set_in(arena, table, cs_lay_out_columns(arena, table), &usual_type);
    if (set.wraps) {
        set = set_in(arena, table, set.layouts, &small_type);
    }
    if (table->title != NULL) {
        cs_write_latex_caption(cs_printf(arena, "%s. %s", table->title, table->caption), stream);
    }
    int32_t row = write_tabular(arena, &set, 0, stream);
    while (row < cs_row_count(table)) {
        fputs("\\endgraf\\medskip\\noindent\n", stream);
        row = write_tabular(arena, &set, row, stream);
    }
}
