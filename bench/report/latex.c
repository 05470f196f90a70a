#include "report/formats.h"

#include "report/escape.h"
#include "report/text.h"

#include <math.h>
#include <string.h>

/* In characters: a line across a page in \small, the space between columns, the longest text that
 * is never wrapped, and the narrowest that a wrapped column gets. */
enum { LINE = 100, GAP = 3, UNWRAPPED = 28, NARROWEST = 10 };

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

static void write_cell(cs_cell cell, int32_t decimals, double share, FILE *stream) {
    cs_number_text buffer;
    const char *const text = cs_cell_text(cell, decimals, &buffer);
    if (cell.kind != CS_CELL_TEXT && text[0] == '-') {
        fprintf(stream, "$-$%s", text + 1);
    } else if (share > 0) {
        fprintf(stream, "\\parbox[t]{%.2f\\linewidth}{\\raggedright ", share);
        cs_escape_latex(stream, text);
        fputs("\\strut}", stream);
    } else {
        cs_escape_latex(stream, text);
    }
}

void cs_write_latex(cs_arena *arena, const cs_table *table, FILE *stream) {
    const int32_t columns = table->columns.count;
    const cs_column_layout *const layouts = cs_lay_out_columns(arena, table);
    const double *const shares = wrapped_widths(arena, layouts, columns);
    if (table->title != NULL) {
        fputs("% \\caption{", stream);
        cs_escape_latex(stream, cs_printf(arena, "%s. %s", table->title, table->caption));
        fputs("}\n", stream);
    }
    fputs("\\begin{tabular}{", stream);
    bool wraps = false;
    for (int32_t column = 0; column < columns; column++) {
        fputc(layouts[column].numeric ? 'r' : 'l', stream);
        wraps = wraps || shares[column] > 0;
    }
    fputs("}\n\\toprule\n", stream);
    for (int32_t column = 0; column < columns; column++) {
        write_heading(arena, layouts[column], stream);
        fputs(column + 1 < columns ? " & " : " \\\\\n", stream);
    }
    fputs("\\midrule\n", stream);
    for (int32_t row = 0; row < cs_row_count(table); row++) {
        fputs(wraps && row > 0 ? "\\addlinespace\n" : "", stream);
        for (int32_t column = 0; column < columns; column++) {
            write_cell(cs_cell_at(table, row, column), layouts[column].decimals, shares[column],
                       stream);
            fputs(column + 1 < columns ? " & " : " \\\\\n", stream);
        }
    }
    fputs("\\bottomrule\n\\end{tabular}\n", stream);
}
