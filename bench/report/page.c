#include "report/page.h"

#include "report/escape.h"
#include "report/formats.h"
#include "util/resources.h"

#include <string.h>

/* A column with longer text than this wraps. */
enum { LONGEST_UNWRAPPED = 40 };

static void write_element(FILE *stream, const char *before, const char *text, const char *after) {
    fputs(before, stream);
    cs_escape_html(stream, text);
    fputs(after, stream);
}

static const char *class_of(cs_column_layout layout) {
    return layout.numeric                     ? " class=\"number\""
           : layout.width > LONGEST_UNWRAPPED ? " class=\"prose\""
                                              : "";
}

static void write_rows(cs_arena *arena, const cs_table *table, FILE *stream) {
    const cs_column_layout *const layouts = cs_lay_out_columns(arena, table);
    fputs("<div class=\"scroll\"><table>\n<thead><tr>", stream);
    for (int32_t column = 0; column < table->columns.count; column++) {
        fprintf(stream, "<th%s>", class_of(layouts[column]));
        write_element(stream, "<button>", layouts[column].heading, "</button></th>");
    }
    fputs("</tr></thead>\n<tbody>\n", stream);
    for (int32_t row = 0; row < cs_row_count(table); row++) {
        fputs("<tr>", stream);
        for (int32_t column = 0; column < table->columns.count; column++) {
            cs_number_text buffer;
            const cs_cell cell = cs_cell_at(table, row, column);
            fprintf(stream, "<td%s>", class_of(layouts[column]));
            write_element(stream, "", cs_cell_text(cell, layouts[column].decimals, &buffer),
                          "</td>");
        }
        fputs("</tr>\n", stream);
    }
    fputs("</tbody></table></div>\n", stream);
}

/* Each table and figure is folded under its title. */
static void open_fold(const cs_exhibit *exhibit, FILE *stream) {
    fprintf(stream, "<details id=\"%s\">", exhibit->script->name);
    write_element(stream, "<summary>", exhibit->rows.title, "");
    fprintf(stream, " <code>%s</code>%s</summary>\n", exhibit->script->name,
            cs_row_count(&exhibit->rows) == 0 ? " <i>empty</i>" : "");
}

static void write_tables(cs_arena *arena, cs_exhibits tables, FILE *stream) {
    for (int32_t i = 0; i < tables.count; i++) {
        const cs_table *const table = &tables.items[i].rows;
        open_fold(&tables.items[i], stream);
        write_element(stream, "<p class=\"caption\">", table->caption, "</p>\n");
        if (cs_row_count(table) == 0) {
            fputs("<p>None in this database.</p>\n", stream);
        } else {
            write_rows(arena, table, stream);
        }
        fputs("</details>\n", stream);
    }
}

/* As an image, an SVG keeps its ids to itself and can run nothing. */
static void write_picture(const cs_exhibit *figure, FILE *stream) {
    write_element(stream, "<img alt=\"", figure->rows.title, "\" src=\"data:image/svg+xml,");
    for (const char *at = figure->svg; *at != '\0'; at++) {
        if (*at < ' ' || *at > '~' || strchr("\"#%&<>", *at) != NULL) {
            fprintf(stream, "%%%02X", (unsigned char)*at);
        } else {
            fputc(*at, stream);
        }
    }
    fputs("\">\n", stream);
}

static void write_figures(cs_exhibits figures, FILE *stream) {
    for (int32_t i = 0; i < figures.count; i++) {
        const cs_exhibit *const figure = &figures.items[i];
        open_fold(figure, stream);
        fputs("<figure>", stream);
        if (cs_row_count(&figure->rows) == 0) {
            fputs("<p>No runs for this figure.</p>\n", stream);
        } else if (figure->svg == NULL) {
            fputs("<p>gnuplot did not draw this figure.</p>\n", stream);
        } else {
            write_picture(figure, stream);
        }
        write_element(stream, "<figcaption>", figure->rows.caption,
                      "</figcaption></figure></details>\n");
    }
}

/* The first cell of each row is a topic, and the others are what there is to say about it. */
static void write_summary(const cs_table *summary, FILE *stream) {
    for (int32_t i = 0; i < summary->cells.count; i++) {
        cs_number_text buffer;
        const bool is_topic = i % summary->columns.count == 0;
        write_element(stream, is_topic ? "<dt>" : "<dd>",
                      cs_cell_text(summary->cells.items[i], CS_NONE, &buffer),
                      is_topic ? "</dt>" : "</dd>\n");
    }
}

static void write_verdicts(const cs_table *claims, FILE *stream) {
    static const char *const verdicts[] = {"holds", "fails", "inconclusive", "not decidable",
                                           "no data"};
    const int32_t column = cs_find_column(claims, "verdict");
    if (column == CS_NONE) {
        return;
    }
    fputs("<dt>Claims</dt><dd>The verdicts on <a href=\"#claims\">the paper's claims</a>", stream);
    for (size_t i = 0; i < CS_COUNT(verdicts); i++) {
        int32_t count = 0;
        for (int32_t row = 0; row < cs_row_count(claims); row++) {
            const cs_cell cell = cs_cell_at(claims, row, column);
            count += cell.kind == CS_CELL_TEXT && strcmp(cell.text, verdicts[i]) == 0;
        }
        fprintf(stream, "%s %s (%d)", i == 0 ? ":" : ",", verdicts[i], count);
    }
    fputs(".</dd>\n", stream);
}

static void write_links(cs_exhibits exhibits, FILE *stream) {
    for (int32_t i = 0; i < exhibits.count; i++) {
        const cs_exhibit *const exhibit = &exhibits.items[i];
        fprintf(stream, "<li%s><a href=\"#%s\">",
                cs_row_count(&exhibit->rows) == 0 ? " class=\"empty\"" : "", exhibit->script->name);
        write_element(stream, "", exhibit->rows.title, "</a></li>\n");
    }
}

/* There may be very many rows, so page.js gets them as data and shows a few at a time. */
static void write_data(cs_arena *arena, const char *id, const cs_table *table, FILE *stream) {
    fprintf(stream, "<script type=\"application/json\" id=\"%s\">{\"columns\":[", id);
    for (int32_t column = 0; column < table->columns.count; column++) {
        fputs(column == 0 ? "" : ",", stream);
        cs_write_json_cell(arena, (cs_cell){CS_CELL_TEXT, {.text = table->columns.items[column]}},
                           stream);
    }
    fputs("],\"rows\":[", stream);
    for (int32_t row = 0; row < cs_row_count(table); row++) {
        fputs(row == 0 ? "\n" : ",\n", stream);
        for (int32_t column = 0; column < table->columns.count; column++) {
            fputc(column == 0 ? '[' : ',', stream);
            cs_write_json_cell(arena, cs_cell_at(table, row, column), stream);
        }
        fputc(']', stream);
    }
    fputs("]}</script>\n", stream);
}

static void fill_slot(cs_arena *arena, const char *slot, const cs_report *report, FILE *stream) {
    if (strcmp(slot, "database") == 0) {
        cs_escape_html(stream, report->database);
    } else if (strcmp(slot, "notices") == 0) {
        for (int32_t i = 0; i < report->notices.count; i++) {
            write_element(stream, "<p class=\"notice\">", report->notices.items[i], ".</p>\n");
        }
    } else if (strcmp(slot, "summary") == 0) {
        write_summary(&report->summary, stream);
        for (int32_t i = 0; i < report->tables.count; i++) {
            if (strcmp(report->tables.items[i].script->name, "claims") == 0) {
                write_verdicts(&report->tables.items[i].rows, stream);
            }
        }
    } else if (strcmp(slot, "figure-links") == 0) {
        write_links(report->figures, stream);
    } else if (strcmp(slot, "table-links") == 0) {
        write_links(report->tables, stream);
        write_links(report->page_tables, stream);
    } else if (strcmp(slot, "figures") == 0) {
        write_figures(report->figures, stream);
    } else if (strcmp(slot, "tables") == 0) {
        write_tables(arena, report->tables, stream);
        write_tables(arena, report->page_tables, stream);
    } else if (strcmp(slot, "data") == 0) {
        write_data(arena, "run-data", &report->runs, stream);
        write_data(arena, "iteration-data", &report->iterations, stream);
    } else {
        fputs(cs_resource_text(arena, cs_printf(arena, "bench/report/%s", slot)), stream);
    }
}

/* Each {{slot}} of page.html is one of the above, or the name of a file beside it. */
void cs_write_page(cs_arena *arena, const cs_report *report, FILE *stream) {
    const char *text = cs_resource_text(arena, "bench/report/page.html");
    for (const char *slot = strstr(text, "{{"); slot != NULL; slot = strstr(text, "{{")) {
        fwrite(text, 1, (size_t)(slot - text), stream);
        slot += strlen("{{");
        const int length = (int)strcspn(slot, "}");
        fill_slot(arena, cs_printf(arena, "%.*s", length, slot), report, stream);
        text = slot + length + strlen("}}");
    }
    fputs(text, stream);
}
