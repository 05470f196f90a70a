/* Telling a format from the start of a file. */
#include "io/formats.h"

#include "io/values.h"

enum { EXAMINED_LINES = 1000 };

/* The lines of a file that holds nothing but numbers, under a title or not. */
typedef struct shape {
    bool numeric;
    int32_t first_width;
    int32_t later_width; /* 0 if no line follows; CS_NONE if they differ */
} shape;

static void add_line(shape *seen, const cs_fields *fields) {
    for (int32_t i = 0; i < fields->count; i++) {
        seen->numeric = seen->numeric && cs_is_number(fields->items[i]);
    }
    if (seen->first_width == 0) {
        seen->first_width = fields->count;
    } else {
        seen->later_width =
            seen->later_width == 0 || seen->later_width == fields->count ? fields->count : CS_NONE;
    }
}

static void try_orlib(cs_arena *arena, void *lines) {
    cs_read_orlib(cs_lines_preview(arena, lines));
}

static bool reads_as_orlib(cs_lines *lines) {
    cs_error error;
    const cs_code code = cs_try(lines->arena, try_orlib, lines, &error);
    if (code != CS_OK && code != CS_ERROR_INPUT) {
        cs_raise(lines->arena, &error);
    }
    return code == CS_OK;
}

static cs_format format_of_numbers(cs_lines *lines, shape seen) {
    const bool columns = seen.later_width == 2 || seen.later_width == 3;
    if (!reads_as_orlib(lines)) {
        const bool edges = seen.first_width <= 2 ? columns : seen.first_width <= 4;
        return edges ? CS_FORMAT_EDGES : CS_FORMAT_ORLIB;
    }
    if (seen.first_width == 3 && seen.later_width == 3) {
        CS_REFUSE_AT(lines, 0,
                     "the file reads both as a list of edges and as OR-Library set "
                     "cover; give --format edges or --format orlib");
    }
    return CS_FORMAT_ORLIB;
}

cs_format cs_detect_format(cs_lines *lines, const cs_options *options) {
    cs_lines *const preview = cs_preview_content(lines->arena, lines);
    shape seen = {.numeric = options->groups == NULL && options->k_mst == CS_NONE};
    cs_fields fields = {0};
    int32_t count = 0;
    for (char *line = NULL; count < EXAMINED_LINES && (line = cs_next_content(preview)) != NULL;
         count++) {
        if (cs_is_stp_line(line)) {
            return CS_FORMAT_STP;
        }
        if (seen.numeric && (count > 0 || cs_looks_numeric(line + (*line == '"')))) {
            seen.numeric = cs_try_split(preview->arena, line, CS_BLANKS, &fields);
            add_line(&seen, &fields);
        }
    }
    if (count == 0) {
        CS_REFUSE_AT(lines, preview->number, "the file is empty, or holds only comments");
    }
    return seen.numeric && seen.first_width > 0 && (seen.first_width > 2 || count > 1) &&
                   (seen.first_width > 1 || seen.later_width == 1)
               ? format_of_numbers(lines, seen)
               : CS_FORMAT_EDGES;
}
