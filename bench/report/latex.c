#include "report/formats.h"

#include "report/escape.h"
#include "report/text.h"

#include <math.h>
#include <string.h>

/* In characters: a line across a page in \small, the space between columns, the longest text that
 * is never wrapped, and the narrowest that a wrapped column gets. */
enum { LINE = 100, GAP = 3, UNWRAPPED = 28, NARROWEST = 10 };

/* LaTeX breaks no tabular across pages, so a table of more lines than this becomes several. */
enum { PAGE_LINES = 42 };

static int32_t longest_word(const char *text) {
    size_t longest = 0;
    while (*text != '\0') {
        const size_t length = strcspn(text, " ");
        longest = length > longest ? length : longest;
        text += length + (text[length] == ' ');
    }
    return (int32_t)longest;
}

/* Per column, its share of \linewidth; 0 if it keeps its natural width. */
static double *wrapped_widths(cs_arena *arena, const cs_column_layout *layouts, int32_t count) {
    double spare = LINE - GAP * count;
    double wanted = 0;
    for (int32_t column = 0; column < count; column++) {
        const cs_column_layout layout = layouts[column];
        if (layout.width > UNWRAPPED) {
            wanted += layout.width;
        } else {
            spare -= fmax(layout.width, longest_word(layout.heading));
        }
    }
    double *const shares = CS_NEW(arena, double, count);
    for (int32_t column = 0; column < count && wanted > spare; column++) {
        if (layouts[column].width > UNWRAPPED) {
            shares[column] = fmax(NARROWEST, spare * layouts[column].width / wanted) / LINE;
        }
    }
    return shares;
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

static void write_cell(cs_arena *arena, cs_cell cell, int32_t decimals, double share,
                       FILE *stream) {
    cs_number_text buffer;
    const char *const text = cs_cell_text(cell, decimals, &buffer);
    if (cell.kind != CS_CELL_TEXT && text[0] == '-') {
        fprintf(stream, "$-$%s", text + 1);
    } else if (share > 0) {
        fprintf(stream, "\\parbox[t]{%.2f\\linewidth}{\\raggedright ", share);
        if (longest_word(text) > share * LINE) {
            write_breakable(arena, text, stream);
        } else {
            cs_escape_latex(stream, text);
        }
        fputs("\\strut}", stream);
    } else {
        cs_escape_latex(stream, text);
    }
}

typedef struct setting {
    const cs_table *table;
    const cs_column_layout *layouts;
    const double *shares;
    bool wraps;
} setting;

/* An estimate, with the space above the row. */
static double lines_of(const setting *set, int32_t row) {
    double lines = 1;
    for (int32_t column = 0; column < set->table->columns.count; column++) {
        const cs_cell cell = cs_cell_at(set->table, row, column);
        if (set->shares[column] > 0 && cell.kind == CS_CELL_TEXT) {
            lines = fmax(lines, ceil(cs_character_count(cell.text) / (set->shares[column] * LINE)));
        }
    }
    return set->wraps ? lines + 1 : lines;
}

/* Writes the rows from `first` on that fit a page, and returns the next. */
static int32_t write_tabular(cs_arena *arena, const setting *set, int32_t first, FILE *stream) {
    const int32_t columns = set->table->columns.count;
    fputs("\\begin{tabular}{", stream);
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
        if (lines > PAGE_LINES && row > first) {
            break;
        }
        fputs(set->wraps && row > first ? "\\addlinespace\n" : "", stream);
        for (int32_t column = 0; column < columns; column++) {
            write_cell(arena, cs_cell_at(set->table, row, column), set->layouts[column].decimals,
                       set->shares[column], stream);
            fputs(column + 1 < columns ? " & " : " \\\\\n", stream);
        }
    }
    fputs("\\bottomrule\n\\end{tabular}\n", stream);
    return row;
}

void cs_write_latex(cs_arena *arena, const cs_table *table, FILE *stream) {
    setting set = {table, .layouts = cs_lay_out_columns(arena, table)};
    set.shares = wrapped_widths(arena, set.layouts, table->columns.count);
    for (int32_t column = 0; column < table->columns.count; column++) {
        set.wraps = set.wraps || set.shares[column] > 0;
    }
    if (table->title != NULL) {
        fputs("% \\caption{", stream);
        cs_escape_latex(stream, cs_printf(arena, "%s. %s", table->title, table->caption));
        fputs("}\n", stream);
    }
    int32_t row = write_tabular(arena, &set, 0, stream);
    while (row < cs_row_count(table)) {
        fputs("\\endgraf\\medskip\\noindent\n", stream);
        row = write_tabular(arena, &set, row, stream);
    }
}
