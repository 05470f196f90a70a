/* A line as fields: separators, quotes and comments. */
#ifndef CS_IO_FIELDS_H
#define CS_IO_FIELDS_H

#include "io/lines.h"

typedef CS_VECTOR(char *) cs_fields;

/* As a separator, any run of spaces and tabs. */
enum { CS_BLANKS = ' ' };

/* These know only ASCII, where the C library's follow the locale. */
static inline bool cs_is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline char cs_lower(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool cs_is_letter(char c) {
    return cs_lower(c) >= 'a' && cs_lower(c) <= 'z';
}

static inline bool cs_same_word(const char *a, const char *b) {
    for (; *a != '\0' && cs_lower(*a) == cs_lower(*b); a++, b++) {
    }
    return *a == '\0' && *b == '\0';
}

/* Whether the text holds one of the words, in any letter case. The list ends with NULL. */
bool cs_mentions(const char *text, const char *const *words);

char *cs_skip_blanks(char *text);

/* Ends the text at `end`, less the blanks before it. */
void cs_end_text(const char *start, char *end);

/* Whether the text starts with #, % or //. */
bool cs_is_comment(const char *text);

/* Whether the line is neither blank nor a comment. */
bool cs_is_content(char *line);

/* A preview that holds content, however much blank space and comment comes first. */
cs_lines *cs_preview_content(cs_arena *arena, cs_lines *lines);

/* The next line of content, without its indent; or NULL. */
char *cs_next_content(cs_lines *lines);

/* The first of `stops` outside quotes and brackets, or the end of the text. Quotes are those of
 * CSV, or else Python's, which may be single. */
char *cs_find_outside(char *text, const char *stops, bool python);

/* The next line, joined with those that a quoted field of it runs on to; or NULL. */
char *cs_next_record(cs_lines *lines, char separator);

/* Splits the line in place. Fields are trimmed and unquoted, and empty ones at the end are dropped.
 * Brackets at a field's start, as in Python's (0, 1) and {'a': 1}, hold separators as quotes do.
 * Between blanks, a field that starts with # starts a comment. False for a quote that is not closed
 * where its field ends. */
bool cs_try_split(cs_arena *arena, char *line, char separator, cs_fields *fields);

/* The same, refusing such a quote. */
void cs_split(cs_lines *lines, char *line, char separator, cs_fields *fields);

/* Ends the fields where a comment starts, be it inside one. For lines that hold no names. */
void cs_drop_comment(cs_fields *fields);

/* Whether the text must be quoted to come back as one field, whatever the separator. */
bool cs_needs_quotes(const char *text);

#endif
