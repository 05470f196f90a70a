/* Telling apart the formats that hold nothing but numbers. */
#include "io/formats.h"

#include "io/header.h"
#include "io/values.h"

#include <string.h>

enum { EXAMINED_LINES = 1000, BYTES_PER_EDGE = 40, LONGEST_LOOK_AHEAD = 16 << 20 };

typedef CS_VECTOR(double) number_line;

/* The first lines of a file that holds nothing but numbers, under a title or not. */
typedef struct sample {
    CS_VECTOR(number_line) lines; /* none for another file */
    bool complete;                /* the file has no more */
    int32_t first_width;
    int32_t later_width; /* 0 if no line follows; CS_NONE if they differ */
} sample;

static bool add_line(cs_arena *arena, sample *seen, const cs_fields *fields) {
    number_line line = {0};
    for (int32_t i = 0; i < fields->count; i++) {
        double number = 0;
        if (!cs_parse_decimal(fields->items[i], &number)) {
            return false;
        }
        CS_PUSH(arena, line, number);
    }
    if (seen->lines.count == 0) {
        seen->first_width = fields->count;
    } else {
        seen->later_width =
            seen->later_width == 0 || seen->later_width == fields->count ? fields->count : CS_NONE;
    }
    CS_PUSH(arena, seen->lines, line);
    return fields->count > 0;
}

static sample sample_of(cs_arena *arena, cs_lines *lines) {
    cs_lines *const preview = cs_lines_preview(arena, lines);
    sample seen = {0};
    cs_fields fields = {0};
    char *line = NULL;
    bool begun = false;
    while (seen.lines.count < EXAMINED_LINES && (line = cs_next_content(preview)) != NULL) {
        if (begun || cs_looks_numeric(line + (*line == '"'))) {
            const bool split = cs_try_split(arena, line, CS_BLANKS, &fields);
            cs_drop_comment(&fields);
            if (!split || !add_line(arena, &seen, &fields)) {
                return (sample){0};
            }
        }
        begun = true;
    }
    seen.complete = line == NULL && !preview->partial;
    return seen;
}

/* The number at that place of that line, or -1. */
static double number_at(const sample *seen, int32_t line, int32_t place) {
    const number_line *const found = &seen->lines.items[line];
    return place < found->count ? found->items[place] : -1;
}

typedef struct trial {
    cs_lines *lines;
    cs_instance *(*read)(cs_lines *lines);
    int32_t edges;
} trial;

static void try_reader(cs_arena *arena, void *data) {
    trial *const call = data;
    call->edges = call->read(cs_lines_preview(arena, call->lines))->edge_count;
}

static bool reads_as(cs_lines *lines, cs_instance *(*read)(cs_lines *lines)) {
    cs_error error;
    trial call = {lines, read, 0};
    const cs_code code = cs_try(lines->arena, try_reader, &call, &error);
    if (code != CS_OK && code != CS_ERROR_INPUT) {
        cs_raise(lines->arena, &error);
    }
    return code == CS_OK && (call.edges > 0 || read != cs_read_metis);
}

/* A line for each column: its cost, a count, and that many rows. */
static bool has_lines_of_rail(const sample *seen) {
    bool fits = seen->first_width == 2 && seen->lines.count > 1;
    for (int32_t i = 1; fits && i < seen->lines.count; i++) {
        const int32_t listed = seen->lines.items[i].count - 2;
        fits = listed >= 0 && number_at(seen, i, 1) == listed;
    }
    return fits;
}

/* Only the count of terminals, after the last edge, tells this from an edge list under its counts.
 */
static bool has_lines_of_steiner(cs_arena *arena, cs_lines *lines, const sample *seen) {
    if (seen->first_width != 2 || seen->lines.count < 3 || seen->lines.items[1].count != 3) {
        return false;
    }
    const double edges = number_at(seen, 0, 1);
    const double bytes = BYTES_PER_EDGE * (edges + EXAMINED_LINES);
    cs_lines *const preview = cs_lines_long_preview(
        arena, lines,
        bytes > 0 && bytes < LONGEST_LOOK_AHEAD ? (int32_t)bytes : LONGEST_LOOK_AHEAD);
    cs_fields fields = {0};
    int32_t triples = 0;
    for (char *line = NULL; (line = cs_next_content(preview)) != NULL;) {
        cs_try_split(arena, line, CS_BLANKS, &fields);
        cs_drop_comment(&fields);
        if (triples > 0 && fields.count != 3) {
            int64_t terminals = 0;
            return triples == edges &&
                   (fields.count == 1 ||
                    (fields.count > 3 && cs_parse_whole(fields.items[0], &terminals) &&
                     terminals == fields.count - 1));
        }
        triples += fields.count == 3 && cs_is_number(fields.items[0]);
    }
    return false;
}

/* Under the numbers of elements and sets, in either order, each line is a set. */
static bool is_hitting_set(const sample *seen) {
    const double first = number_at(seen, 0, 0);
    const double second = number_at(seen, 0, 1);
    const int32_t sets = seen->lines.count - 1;
    const double elements = sets == second || (!seen->complete && first < second) ? first : second;
    bool fits =
        seen->first_width == 2 && seen->later_width != 2 &&
        (seen->complete ? sets > 1 && (sets == first || sets == second) : seen->later_width == 3);
    for (int32_t i = 1; fits && i <= sets; i++) {
        const number_line *const line = &seen->lines.items[i];
        for (int32_t k = 0; fits && k < line->count; k++) {
            const double element = line->items[k];
            fits = element >= 1 && element <= elements && element <= INT32_MAX &&
                   element == (int32_t)element && (k == 0 || element != line->items[k - 1]) &&
                   (k < 2 || element != line->items[k - 2]);
        }
    }
    return fits;
}

static _Noreturn void refuse_both(const cs_lines *lines, const char *one, const char *other) {
    CS_REFUSE_AT(lines, 0, "the file reads both as %s and as %s", one, other);
}

#define AS_EDGES "a list of edges (--format edges)"
#define AS_ROWS "OR-Library set cover (--format orlib)"
#define AS_COLUMNS "set cover by columns (--format rail)"
#define AS_STEINER "an OR-Library Steiner file (--format orlib-steiner)"

static bool has_lines_of_edges(const sample *seen) {
    if (seen->first_width > 2) {
        return seen->first_width <= 4 || seen->first_width == seen->later_width;
    }
    return seen->later_width == 2 || seen->later_width == 3 ||
           (seen->first_width == 2 ? seen->later_width == 0 : seen->later_width != 1);
}

/* CS_FORMAT_DETECT unless the file is valid set cover, or too long to try and shaped like it. */
static cs_format valid_set_cover(cs_lines *lines, const sample *seen, bool steiner) {
    const bool lined = has_lines_of_rail(seen);
    const bool edges = has_lines_of_edges(seen);
    const bool by_columns = (lined || !(edges || steiner)) && reads_as(lines, cs_read_rail);
    if (reads_as(lines, cs_read_orlib)) {
        if (seen->first_width == 3 && seen->later_width == 3) {
            refuse_both(lines, AS_EDGES, AS_ROWS);
        }
        if ((lined && by_columns) || (steiner && reads_as(lines, cs_read_orlib_steiner))) {
            refuse_both(lines, AS_ROWS, steiner ? AS_STEINER : AS_COLUMNS);
        }
        return CS_FORMAT_ORLIB;
    }
    if (by_columns && edges) {
        refuse_both(lines, AS_EDGES, AS_COLUMNS);
    }
    return by_columns || (lined && !edges && !seen->complete) ? CS_FORMAT_RAIL : CS_FORMAT_DETECT;
}

cs_number_clues cs_examine_numbers(cs_arena *arena, cs_lines *lines, bool graph_meant) {
    const sample seen = sample_of(arena, lines);
    if (seen.lines.count == 0) {
        return (cs_number_clues){CS_FORMAT_DETECT, CS_FORMAT_EDGES, false};
    }
    const bool steiner = has_lines_of_steiner(arena, lines, &seen);
    const bool edges = has_lines_of_edges(&seen);
    const bool no_rows =
        number_at(&seen, 0, 0) == 0 || (seen.first_width == 2 && seen.later_width == 0);
    cs_format valid =
        graph_meant || no_rows ? CS_FORMAT_DETECT : valid_set_cover(lines, &seen, steiner);
    if (valid == CS_FORMAT_DETECT) {
        valid = reads_as(lines, cs_read_metis) ? CS_FORMAT_METIS
                : steiner                      ? CS_FORMAT_ORLIB_STEINER
                                               : CS_FORMAT_DETECT;
    }
    const cs_format cover = has_lines_of_rail(&seen) ? CS_FORMAT_RAIL : CS_FORMAT_ORLIB;
    return (cs_number_clues){valid, graph_meant || edges ? CS_FORMAT_EDGES : cover,
                             !(graph_meant && edges) && is_hitting_set(&seen)};
}

static bool is_no_distance(const char *field) {
    double number = 0;
    return cs_parse_decimal(field, &number)
               ? number == 0
               : strcmp(field, "-") == 0 || *field == '\0' || cs_same_word(field, "inf") ||
                     cs_same_word(field, "nan") || cs_same_word(field, "NA");
}

/* The rows from `top` on are a square with nothing on its diagonal, after `labels` columns; or
 * their labels are those of the row above. */
static bool is_matrix(const cs_text_table *table, int32_t top, int32_t labels) {
    const cs_text_row *const rows = table->sample.items + top;
    const int32_t count = table->sample.count - top;
    bool zero_diagonal = count > 1 + labels;
    bool labelled = labels == 1 && top > 0 && count > 1;
    int32_t size = 0;
    for (int32_t i = 0; i < count; i++) {
        const char *const label = cs_row_field(&rows[i], 0);
        const int32_t width = rows[i].fields.count - labels;
        size = width > size ? width : size;
        zero_diagonal = zero_diagonal && is_no_distance(cs_row_field(&rows[i], labels + i)) &&
                        cs_count_fields(&rows[i], cs_looks_numeric) >= width - 1;
        labelled = labelled && !cs_is_number(label) &&
                   strcmp(label, cs_row_field(rows - 1, i + (rows[-1].fields.count > width))) == 0;
    }
    return (zero_diagonal || labelled) && (size == count || (size > count && !table->complete));
}

/* As a matrix of similarities is, with one value all along its diagonal. */
static bool is_symmetric(const cs_text_table *table, int32_t top) {
    const cs_text_row *const rows = table->sample.items + top;
    const int32_t count = table->sample.count - top;
    bool symmetric = count > 2;
    for (int32_t i = 0; symmetric && i < count; i++) {
        symmetric = rows[i].fields.count == count &&
                    strcmp(cs_row_field(&rows[i], i), cs_row_field(rows, 0)) == 0;
        for (int32_t j = 0; symmetric && j < i; j++) {
            symmetric = strcmp(cs_row_field(&rows[i], j), cs_row_field(&rows[j], i)) == 0;
        }
    }
    return symmetric;
}

int64_t cs_line_of_matrix(const cs_text_table *table) {
    for (int32_t top = 0; top < table->sample.count && top <= CS_MOST_TITLE_ROWS; top++) {
        const cs_text_row *const row = &table->sample.items[top];
        if (is_matrix(table, top, 0) || is_matrix(table, top, 1) || is_symmetric(table, top)) {
            return row->line;
        }
        const bool data = row->fields.count > 1 && cs_count_fields(row, cs_looks_numeric) > 0 &&
                          (top > 0 || !cs_counts_columns(row));
        if (data || cs_named_ends(table->lines->arena, row).count > 0) {
            break;
        }
    }
    return 0;
}
