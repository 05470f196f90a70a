#include "io/fields.h"

#include <string.h>

/* A preview keeps this many lines above its content. */
enum { LINES_BEFORE_CONTENT = 100 };

bool cs_mentions(const char *text, const char *const *words) {
    for (; *text != '\0'; text++) {
        for (const char *const *word = words; *word != NULL; word++) {
            size_t i = 0;
            while ((*word)[i] != '\0' && (*word)[i] == cs_lower(text[i])) {
                i++;
            }
            if ((*word)[i] == '\0') {
                return true;
            }
        }
    }
    return false;
}

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static inline char *skip_padding(char *text, char separator) {
    while (is_blank(*text) && (*text != separator || separator == CS_BLANKS)) {
        text++;
    }
    return text;
}

char *cs_skip_blanks(char *text) {
    return skip_padding(text, CS_BLANKS);
}

void cs_end_text(const char *start, char *end) {
    while (end > start && is_blank(end[-1])) {
        end--;
    }
    *end = '\0';
}

bool cs_is_comment(const char *text) {
    return text[0] == '#' || text[0] == '%' || (text[0] == '/' && text[1] == '/');
}

bool cs_is_content(char *line) {
    line = cs_skip_blanks(line);
    return *line != '\0' && !cs_is_comment(line);
}

char *cs_next_content(cs_lines *lines) {
    for (char *line = NULL; (line = cs_next_line(lines)) != NULL;) {
        if (cs_is_content(line)) {
            return cs_skip_blanks(line);
        }
    }
    return NULL;
}

cs_lines *cs_preview_content(cs_arena *arena, cs_lines *lines) {
    for (int64_t idle = INT64_MAX; idle > LINES_BEFORE_CONTENT;) {
        cs_lines *const probe = cs_lines_preview(cs_arena_new(arena), lines);
        const bool found = cs_next_content(probe) != NULL;
        const int64_t count = probe->number - lines->number - found;
        cs_arena_free(probe->arena);
        idle = found || count == 0 ? count : INT64_MAX;
        for (int64_t i = 0; idle > LINES_BEFORE_CONTENT && i < count; i++) {
            cs_next_line(lines);
        }
    }
    return cs_lines_preview(arena, lines);
}

static inline bool ends_field(const char *text, char separator) {
    return *text == '\0' || (separator == CS_BLANKS ? is_blank(*text) : *text == separator);
}

/* A field's text ends at `end`; the separator, or the end of the line, is at `next`. */
typedef struct extent {
    char *end, *next;
} extent;

/* The quote that closes the one at `text`, or the end of the line. Inside, CSV doubles a quote and
 * Python puts a backslash before it. */
static char *closing_quote(char *text, bool python) {
    const char quote = *text++;
    while (*text != '\0' && (*text != quote || (!python && text[1] == quote))) {
        text += *text == (python ? '\\' : quote) && text[1] != '\0' ? 2 : 1;
    }
    return text;
}

char *cs_find_outside(char *text, const char *stops, bool python) {
    for (int32_t depth = 0; *text != '\0' && (depth > 0 || strchr(stops, *text) == NULL);) {
        if (*text == '"' || (python && *text == '\'')) {
            text = closing_quote(text, python);
        }
        depth += (*text == '(' || *text == '{' || (python && *text == '[')) -
                 (depth > 0 && (*text == ')' || *text == '}' || (python && *text == ']')));
        text += *text != '\0';
    }
    return text;
}

/* Moves the text over its opening quote. */
static extent quoted_field(char *field, char separator) {
    char *next = closing_quote(field, false);
    if (*next == '\0') {
        return (extent){NULL, NULL};
    }
    char *end = field;
    for (const char *inside = field + 1; inside < next; inside += *inside == '"' ? 2 : 1) {
        *end++ = *inside;
    }
    next = separator == CS_BLANKS ? next + 1 : skip_padding(next + 1, separator);
    return (extent){end, ends_field(next, separator) ? next : NULL};
}

static inline extent bare_field(char *rest, char separator) {
    char *end = rest;
    while (!ends_field(rest, separator)) {
        if (!is_blank(*rest++)) {
            end = rest;
        }
    }
    return (extent){end, rest};
}

bool cs_try_split(cs_arena *arena, char *line, char separator, cs_fields *fields) {
    bool balanced = true; /* once false, no further search runs to the end of the line */
    fields->count = 0;
    for (char *field = skip_padding(line, separator);
         *field != '\0' && (*field != '#' || separator != CS_BLANKS);) {
        char *rest = field;
        if (balanced && (*field == '(' || *field == '{')) {
            char *const closer =
                cs_find_outside(field + 1, *field == '(' ? ")" : "}", *field == '{');
            balanced = *closer != '\0';
            rest = balanced ? closer : field;
        }
        const extent found =
            *field == '"' ? quoted_field(field, separator) : bare_field(rest, separator);
        if (found.next == NULL) {
            return false;
        }
        CS_PUSH(arena, *fields, field);
        field = skip_padding(found.next + (*found.next == separator), separator);
        *found.end = '\0';
    }
    while (fields->count > 0 && fields->items[fields->count - 1][0] == '\0') {
        fields->count--;
    }
    return true;
}

void cs_split(cs_lines *lines, char *line, char separator, cs_fields *fields) {
    if (!cs_try_split(lines->arena, line, separator, fields)) {
        CS_REFUSE(lines,
                  "field %d opens a quote that does not close at its end; write a quote inside a "
                  "field as \"\"",
                  fields->count + 1);
    }
}

static bool has_odd_quotes(const char *text) {
    bool odd = false;
    for (; (text = strchr(text, '"')) != NULL; text++) {
        odd = !odd;
    }
    return odd;
}

char *cs_next_record(cs_lines *lines, char separator) {
    char *const line = cs_next_line(lines);
    if (line == NULL || !has_odd_quotes(line) || !cs_is_content(line)) {
        return line;
    }
    cs_arena *const scratch = cs_arena_new(lines->arena);
    const bool closed =
        cs_try_split(scratch, cs_printf(scratch, "%s", line), separator, &(cs_fields){0});
    cs_arena_free(scratch);
    return closed ? line : cs_join_lines(lines, line, has_odd_quotes);
}

void cs_drop_comment(cs_fields *fields) {
    for (int32_t i = 0; i < fields->count; i++) {
        for (char *rest = fields->items[i]; *rest != '\0'; rest++) {
            /* 5% is no 5 with a comment. */
            if (rest == fields->items[i] ? cs_is_comment(rest)
                                         : *rest != '%' && cs_is_comment(rest)) {
                *rest = '\0';
                fields->count = i + (rest > fields->items[i]);
                return;
            }
        }
    }
}

bool cs_needs_quotes(const char *text) {
    for (const char *rest = text; *rest != '\0'; rest++) {
        if (is_blank(*rest) || strchr("\",;|#({", *rest) != NULL) {
            return true;
        }
    }
    /* A file loses DOS's end-of-file character at its end. */
    return cs_is_comment(text) || strchr(text, '\x1A') != NULL;
}
