#include "io/guess_numbers.h"

#include "io/formats.h"
#include "io/guess_matrix.h"
#include "io/values.h"

enum { EXAMINED_LINES = 1000, BYTES_PER_EDGE = 40, LONGEST_LOOK_AHEAD = 16 << 20 };

typedef struct number_line {
    int32_t place; /* 1 for the line after the first; blank lines count, and comments do not */
    CS_VECTOR(double) numbers;
} number_line;

/* The first lines of a file that holds nothing but numbers, under a title or not. */
typedef struct sample {
    CS_VECTOR(number_line) lines; /* none for another file */
    bool whole;                   /* the file has no more */
    int32_t first_width;
    int32_t later_width; /* 0 if no line follows; CS_NONE if they differ */
} sample;

static bool add_line(cs_arena *arena, sample *seen, const cs_fields *fields, int32_t place) {
    number_line line = {.place = place};
    for (int32_t i = 0; i < fields->count; i++) {
        double number = 0;
        if (!cs_parse_decimal(fields->items[i], &number)) {
            return false;
        }
        CS_PUSH(arena, line.numbers, number);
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
    for (int32_t place = 0;
         seen.lines.count < EXAMINED_LINES && (line = cs_next_line(preview)) != NULL;) {
        line = cs_skip_blanks(line);
        place += seen.lines.count > 0 && !cs_is_comment(line);
        if (cs_is_content(line) && (begun || cs_looks_numeric(line + (*line == '"')))) {
            const bool split = cs_try_split(arena, line, CS_BLANKS, &fields);
            cs_drop_comment(&fields);
            if (!split || !add_line(arena, &seen, &fields, place)) {
                return (sample){0};
            }
        }
        begun = begun || cs_is_content(line);
    }
    seen.whole = line == NULL && !preview->partial;
    return seen;
}

/* The number at that place of that line, or -1. */
static double number_at(const sample *seen, int32_t line, int32_t place) {
    const number_line *const found = &seen->lines.items[line];
    return place < found->numbers.count ? found->numbers.items[place] : -1;
}

typedef struct trial {
    cs_lines *lines;
    cs_instance *(*read)(cs_lines *lines);
} trial;

static void try_reader(cs_arena *arena, void *data) {
    const trial *const call = data;
    call->read(cs_lines_preview(arena, call->lines));
}

static bool reads_as(cs_lines *lines, cs_instance *(*read)(cs_lines *lines)) {
    cs_error error;
    const cs_code code = cs_try(lines->arena, try_reader, &(trial){lines, read}, &error);
    if (code != CS_OK && code != CS_ERROR_INPUT) {
        cs_raise(lines->arena, &error);
    }
    return code == CS_OK;
}

/* A line for each column: its cost, a count, and that many rows. */
static bool has_lines_of_rail(const sample *seen) {
    bool fits = seen->first_width == 2 && seen->lines.count > 1;
    for (int32_t i = 1; fits && i < seen->lines.count; i++) {
        fits = number_at(seen, i, 1) == seen->lines.items[i].numbers.count - 2;
    }
    return fits;
}

/* Only the count of terminals, after the last edge, tells this from an edge list under its counts.
 */
static bool has_lines_of_steiner(cs_arena *arena, cs_lines *lines, const sample *seen) {
    if (seen->first_width != 2 || seen->lines.count < 3 ||
        seen->lines.items[1].numbers.count != 3) {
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

/* METIS's third number says in its digits whether lines start with a size and with weights, and
 * whether each neighbour has a cost. */
typedef struct adjacency {
    int32_t first, step;
} adjacency;

static bool lists(const number_line *line, adjacency form, double vertex) {
    for (int32_t i = form.first; i < line->numbers.count; i += form.step) {
        if (line->numbers.items[i] == vertex) {
            return true;
        }
    }
    return false;
}

/* Line v lists the neighbours of v, and they list v. */
static bool is_metis(const sample *seen) {
    const double code = seen->first_width > 2 ? number_at(seen, 0, 2) : 0;
    const double weights = seen->first_width > 3 ? number_at(seen, 0, 3) : 1;
    if (seen->first_width < 2 || seen->first_width > 4 || code < 0 || code > 111 || weights < 0 ||
        weights > 100 || seen->first_width == seen->later_width) {
        return false;
    }
    const int32_t digits = (int32_t)code;
    const adjacency form = {digits / 100 + (digits / 10 % 10 > 0 ? (int32_t)weights : 0),
                            1 + (digits % 10 > 0)};
    int32_t entries = 0;
    bool confirmed = false;
    for (int32_t i = 1; i < seen->lines.count; i++) {
        const number_line *const line = &seen->lines.items[i];
        for (int32_t k = form.first; k < line->numbers.count; k += form.step, entries++) {
            const double neighbour = line->numbers.items[k];
            if (neighbour < 1 || neighbour > number_at(seen, 0, 0) || neighbour == line->place) {
                return false;
            }
            for (int32_t j = 1; entries < EXAMINED_LINES && j < seen->lines.count; j++) {
                const number_line *const other = &seen->lines.items[j];
                if (other->place == neighbour && !lists(other, form, line->place)) {
                    return false;
                }
                confirmed = confirmed || other->place == neighbour;
            }
        }
    }
    return confirmed && (!seen->whole || entries == 2 * number_at(seen, 0, 1));
}

/* Under the numbers of elements and sets, in either order, each line is a set. */
static bool is_hitting_set(const sample *seen) {
    const double first = number_at(seen, 0, 0);
    const double second = number_at(seen, 0, 1);
    const int32_t sets = seen->lines.count - 1;
    const double elements = sets == second || (!seen->whole && first < second) ? first : second;
    bool fits =
        seen->first_width == 2 && seen->later_width != 2 &&
        (seen->whole ? sets > 1 && (sets == first || sets == second) : seen->later_width == 3);
    for (int32_t i = 1; fits && i <= sets; i++) {
        const number_line *const line = &seen->lines.items[i];
        for (int32_t k = 0; fits && k < line->numbers.count; k++) {
            const double element = line->numbers.items[k];
            fits = element >= 1 && element <= elements && element <= INT32_MAX &&
                   element == (int32_t)element &&
                   (k == 0 || element != line->numbers.items[k - 1]) &&
                   (k < 2 || element != line->numbers.items[k - 2]);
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
    return by_columns || (lined && !edges && !seen->whole) ? CS_FORMAT_RAIL : CS_FORMAT_DETECT;
}

static cs_format guess(cs_arena *arena, cs_lines *lines, bool graph_meant) {
    const sample seen = sample_of(arena, lines);
    if (seen.lines.count == 0) {
        cs_refuse_matrix(lines);
        return CS_FORMAT_EDGES;
    }
    const bool steiner = has_lines_of_steiner(arena, lines, &seen);
    const bool edges = has_lines_of_edges(&seen);
    const bool no_rows =
        number_at(&seen, 0, 0) == 0 || (seen.first_width == 2 && seen.later_width == 0);
    const cs_format cover =
        graph_meant || no_rows ? CS_FORMAT_DETECT : valid_set_cover(lines, &seen, steiner);
    if (cover != CS_FORMAT_DETECT) {
        return cover;
    }
    if (is_metis(&seen)) {
        CS_REFUSE_AT(lines, 0,
                     "this looks like a METIS graph, which is not read; list its edges as 'u v "
                     "cost', or give --format");
    }
    if (steiner) {
        return CS_FORMAT_ORLIB_STEINER;
    }
    cs_refuse_matrix(lines);
    if (!(graph_meant && edges) && is_hitting_set(&seen)) {
        CS_REFUSE_AT(lines, 0,
                     "this looks like a hitting set instance with a set on each line, which is not "
                     "read; write it as OR-Library set cover, or give --format edges if it lists "
                     "edges");
    }
    if (graph_meant || edges) {
        return CS_FORMAT_EDGES;
    }
    /* Set cover with a fault, which its reader will name. */
    return has_lines_of_rail(&seen) ? CS_FORMAT_RAIL : CS_FORMAT_ORLIB;
}

cs_format cs_guess_from_numbers(cs_lines *lines, bool graph_meant) {
    cs_arena *const scratch = cs_arena_new(lines->arena);
    const cs_format format = guess(scratch, lines, graph_meant);
    cs_arena_free(scratch);
    return format;
}
