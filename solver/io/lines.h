/* An input as lines of UTF-8, whatever its encoding and line ends. Only a block of it is in memory
 * at a time, so a fault near the top of a huge file is reported at once. */
#ifndef CS_IO_LINES_H
#define CS_IO_LINES_H

#include "base/error.h"
#include "io/encoding.h"

typedef struct cs_lines {
    cs_arena *arena;
    const char *file;
    int64_t number;      /* of the line last given */
    const char *remarks; /* the choices made in reading it, for the user; "" for none */
    bool partial;        /* a preview that ends before the input does */

    cs_decoder *decoder;
    char *buffer; /* the bytes from `start` to `end` are yet to be given */
    int32_t start, end, capacity;
    bool after_carriage_return, exhausted;
    CS_VECTOR(char) joined;
    int64_t continuations; /* lines that were joined to the last one */
} cs_lines;

cs_lines *cs_lines_of(cs_arena *arena, cs_source *source);

/* The next line without its end, or NULL. It may be changed, and lasts until the next call. */
char *cs_next_line(cs_lines *lines);

/* `line`, the last one given, with the next ones up to one that `is_last`, between spaces. */
char *cs_join_lines(cs_lines *lines, const char *line, bool (*is_last)(const char *line));

/* A second reader of the next few thousand lines, for telling a format before reading it. */
cs_lines *cs_lines_preview(cs_arena *arena, cs_lines *lines);

/* The same, of about `bytes` bytes. */
cs_lines *cs_lines_long_preview(cs_arena *arena, cs_lines *lines, int32_t bytes);

/* Whether the file's name ends so, in any letter case, before any ".gz". */
bool cs_has_extension(const cs_lines *lines, const char *extension);

void cs_remark(cs_lines *lines, const char *format, ...) CS_PRINTF(2);

/* Refuses the input, naming a line, or the line last given. */
#define CS_REFUSE_AT(lines, line, ...)                                                             \
    cs_fail_at((lines)->arena, CS_ERROR_INPUT, (lines)->file, line, __VA_ARGS__)
#define CS_REFUSE(lines, ...) CS_REFUSE_AT(lines, (lines)->number, __VA_ARGS__)

#endif
