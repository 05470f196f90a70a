#include "io/lines.h"

#include "model/limits.h"

#include <stdarg.h>
#include <string.h>
#include <strings.h>

enum { PREVIEW_BYTES = 1 << 18, LONGEST_REMARK = 800, DOS_END_OF_FILE = 0x1A };

cs_lines *cs_lines_of(cs_arena *arena, cs_source *source) {
    cs_lines *const lines = CS_NEW(arena, cs_lines, 1);
    *lines = (cs_lines){.arena = arena,
                        .file = cs_source_name(source),
                        .remarks = "",
                        .decoder = cs_decoder_new(arena, source),
                        .buffer = CS_NEW(arena, char, 1)};
    return lines;
}

/* Turns CRLF and CR into LF, and returns the new size. */
static size_t unify_line_ends(cs_lines *lines, char *block, size_t size) {
    if (!lines->after_carriage_return && memchr(block, '\r', size) == NULL) {
        return size;
    }
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        const char byte = block[i];
        if (byte != '\n' || !lines->after_carriage_return) {
            block[kept++] = (char)(byte == '\r' ? '\n' : byte);
        }
        lines->after_carriage_return = byte == '\r';
    }
    return kept;
}

static void read_block(cs_lines *lines) {
    if (lines->start > 0) {
        lines->end -= lines->start;
        memmove(lines->buffer, lines->buffer + lines->start, (size_t)lines->end);
        lines->start = 0;
    }
    lines->buffer = cs_reserve(lines->arena, lines->buffer, &lines->capacity,
                               (int64_t)lines->end + CS_DECODED_BLOCK_BYTES + 1, 1);
    char *const block = lines->buffer + lines->end;
    const size_t size = cs_decode_block(lines->decoder, block);
    lines->exhausted = size == 0;
    lines->end += (int32_t)unify_line_ends(lines, block, size);
    if (lines->exhausted && lines->end > 0 && block[-1] == DOS_END_OF_FILE) {
        lines->end--;
    }
}

/* Reads on until the next line is whole, and returns its length. */
static int32_t complete_line(cs_lines *lines) {
    for (int32_t searched = 0;;) {
        const char *const line = lines->buffer + lines->start;
        const int32_t waiting = lines->end - lines->start;
        const char *const end = memchr(line + searched, '\n', (size_t)(waiting - searched));
        const int32_t length = end != NULL ? (int32_t)(end - line) : waiting;
        if (length > CS_MAX_LINE_BYTES) {
            CS_REFUSE_AT(lines, lines->number + 1, "the line is longer than the limit of %d MiB",
                         CS_MAX_LINE_BYTES >> 20);
        }
        if (end != NULL || lines->exhausted) {
            return length;
        }
        read_block(lines);
        searched = waiting < lines->end ? waiting : lines->end;
    }
}

static char *decode(const cs_lines *lines, char *line, int32_t length) {
    if (strlen(line) != (size_t)length) {
        CS_REFUSE(lines, "the line holds a NUL byte: this is not a text file, or it is damaged");
    }
    char *const decoded = cs_decode_line(lines->decoder, line);
    if (decoded == NULL) {
        CS_REFUSE(lines, "the line is neither UTF-8 nor Windows-1252; save the file as UTF-8");
    }
    return decoded;
}

char *cs_next_line(cs_lines *lines) {
    lines->number += lines->continuations;
    lines->continuations = 0;
    const int32_t length = complete_line(lines);
    if (lines->start == lines->end) {
        return NULL;
    }
    char *const line = lines->buffer + lines->start;
    line[length] = '\0';
    lines->start += length + (lines->start + length < lines->end);
    lines->number++;
    bool ascii = true;
    for (int32_t i = 0; i < length; i++) {
        ascii &= (signed char)line[i] > 0;
    }
    return ascii ? line : decode(lines, line, length);
}

char *cs_join_lines(cs_lines *lines, const char *line, bool (*is_last)(const char *line)) {
    const int64_t first = lines->number;
    lines->joined.count = 0;
    for (bool last = false; line != NULL;) {
        for (; *line != '\0'; line++) {
            CS_PUSH(lines->arena, lines->joined, *line);
        }
        CS_PUSH(lines->arena, lines->joined, ' ');
        line = last || lines->joined.count > CS_MAX_LINE_BYTES ? NULL : cs_next_line(lines);
        last = line != NULL && is_last(line);
    }
    lines->joined.items[lines->joined.count - 1] = '\0';
    lines->continuations = lines->number - first;
    lines->number = first;
    return lines->joined.items;
}

cs_lines *cs_lines_long_preview(cs_arena *arena, cs_lines *lines, int32_t bytes) {
    const int32_t first_length = complete_line(lines);
    while (!lines->exhausted && lines->end - lines->start < first_length + bytes) {
        read_block(lines);
    }
    const char *const text = lines->buffer + lines->start;
    int32_t size = lines->end - lines->start;
    while (!lines->exhausted && text[size - 1] != '\n') {
        size--;
    }
    cs_lines *const preview = CS_COPY(arena, cs_lines, lines, 1);
    preview->arena = arena;
    preview->buffer = CS_COPY(arena, char, text, size + 1);
    memset(&preview->joined, 0, sizeof preview->joined);
    preview->start = 0;
    preview->end = size;
    preview->partial = lines->partial || !lines->exhausted;
    preview->exhausted = true;
    return preview;
}

cs_lines *cs_lines_preview(cs_arena *arena, cs_lines *lines) {
    return cs_lines_long_preview(arena, lines, PREVIEW_BYTES);
}

bool cs_has_extension(const cs_lines *lines, const char *extension) {
    const char *const file = lines->file;
    size_t size = strlen(file);
    size -= size > 3 && strcmp(file + size - 3, ".gz") == 0 ? 3 : 0;
    const size_t length = strlen(extension);
    return size > length && strncasecmp(file + size - length, extension, length) == 0;
}

void cs_remark(cs_lines *lines, const char *format, ...) {
    char text[LONGEST_REMARK];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    for (char *tab = text; (tab = strchr(tab, '\t')) != NULL;) {
        *tab = ' ';
    }
    lines->remarks = cs_printf(lines->arena, "%s%s%s", lines->remarks,
                               *lines->remarks != '\0' ? ", " : "", text);
}
