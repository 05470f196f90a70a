#include "io/encoding.h"

#include "base/error.h"
#include "io/code_points.h"

#include <string.h>

/* UTF-16 grows by at most a half as UTF-8, and Windows-1252 at most threefold. */
enum { RAW_BYTES = CS_DECODED_BLOCK_BYTES / 2, LEGACY_GROWTH = 3, SAMPLE_BYTES = 64 };

struct cs_decoder {
    cs_arena *arena;
    cs_source *source;
    const cs_wide_encoding *wide; /* NULL for any other */
    char raw[RAW_BYTES];
    size_t waiting;
    CS_VECTOR(char) line;
};

/* Without a byte-order mark, UTF-16 shows by the zero half of most of its characters. */
static bool mostly_zero(const char *bytes, size_t size, size_t first) {
    size_t zeros = 0;
    size_t units = 0;
    for (size_t i = 0; i + 1 < size && i < SAMPLE_BYTES; i += 2, units++) {
        zeros += bytes[i + first] == '\0' && bytes[i + 1 - first] != '\0';
    }
    return 2 * zeros > units;
}

static const cs_wide_encoding *wide_encoding(const char *bytes, size_t size) {
    enum { UTF_16LE = 2, UTF_16BE };
    static const struct {
        const char *mark;
        cs_wide_encoding encoding;
    } marks[] = {{"\xFF\xFE\0\0", {"UTF-32LE", 4, false}},
                 {"\0\0\xFE\xFF", {"UTF-32BE", 4, true}},
                 [UTF_16LE] = {"\xFF\xFE", {"UTF-16LE", 2, false}},
                 [UTF_16BE] = {"\xFE\xFF", {"UTF-16BE", 2, true}}};
    for (size_t i = 0; i < CS_COUNT(marks); i++) {
        const size_t unit = marks[i].encoding.unit_size;
        if (size >= unit && memcmp(bytes, marks[i].mark, unit) == 0) {
            return &marks[i].encoding;
        }
    }
    if (mostly_zero(bytes, size, 1)) {
        return &marks[UTF_16LE].encoding;
    }
    return mostly_zero(bytes, size, 0) ? &marks[UTF_16BE].encoding : NULL;
}

static void top_up(cs_decoder *decoder) {
    decoder->waiting += cs_source_read(decoder->source, decoder->raw + decoder->waiting,
                                       RAW_BYTES - decoder->waiting);
}

cs_decoder *cs_decoder_new(cs_arena *arena, cs_source *source) {
    cs_decoder *const decoder = CS_NEW(arena, cs_decoder, 1);
    decoder->arena = arena;
    decoder->source = source;
    top_up(decoder);
    decoder->wide = wide_encoding(decoder->raw, decoder->waiting);
    return decoder;
}

size_t cs_decode_block(cs_decoder *decoder, char *block) {
    top_up(decoder);
    const size_t size = decoder->waiting;
    if (decoder->wide == NULL || size == 0) {
        memcpy(block, decoder->raw, size);
        decoder->waiting = 0;
        return size;
    }
    /* A character that the block's end splits waits for the next call, as does a faulty one. */
    char *end = block;
    const size_t used = cs_convert_wide(*decoder->wide, decoder->raw, size, &end);
    if (used == 0) {
        cs_fail_at(decoder->arena, CS_ERROR_INPUT, cs_source_name(decoder->source), 0,
                   "the text starts as %s but is damaged or cut short; save it again as UTF-8",
                   decoder->wide->name);
    }
    decoder->waiting = size - used;
    memmove(decoder->raw, decoder->raw + used, decoder->waiting);
    return (size_t)(end - block);
}

/* The size of the UTF-8 character that starts the text and is not ASCII; 0 if there is none. */
static int multibyte_size(const unsigned char *text) {
    const unsigned char lead = text[0];
    /* The second byte's range rules out overlong forms, surrogates and values past U+10FFFF. */
    if (lead < 0xC2 || lead > 0xF4 || (lead == 0xE0 && text[1] < 0xA0) ||
        (lead == 0xED && text[1] > 0x9F) || (lead == 0xF0 && text[1] < 0x90) ||
        (lead == 0xF4 && text[1] > 0x8F)) {
        return 0;
    }
    const int size = 2 + (lead >= 0xE0) + (lead >= 0xF0);
    for (int i = 1; i < size; i++) {
        if ((text[i] & 0xC0) != 0x80) {
            return 0;
        }
    }
    return size;
}

/* Pasted text has no-break and zero-width spaces, and joined files a byte-order mark before each
 * part. They would make two vertices of names that look the same. */
static char *without_invisibles(char *line) {
    char *end = line;
    for (const char *next = line; *next != '\0';) {
        if (strncmp(next, "\xEF\xBB\xBF", 3) == 0 || strncmp(next, "\xE2\x80\x8B", 3) == 0) {
            next += 3;
        } else if (strncmp(next, "\xC2\xA0", 2) == 0) {
            *end++ = ' ';
            next += 2;
        } else {
            *end++ = *next++;
        }
    }
    *end = '\0';
    return line;
}

static char *from_windows_1252(cs_decoder *decoder, const char *line) {
    const size_t room = LEGACY_GROWTH * (strlen(line) + 1);
    char *const utf8 = decoder->line.items =
        cs_reserve(decoder->arena, decoder->line.items, &decoder->line.capacity, (int64_t)room, 1);
    return cs_convert_windows_1252(line, utf8) ? without_invisibles(utf8) : NULL;
}

char *cs_decode_line(cs_decoder *decoder, char *line) {
    bool utf8 = false;
    bool stray = false;
    for (const unsigned char *next = (const unsigned char *)line; *next != '\0';) {
        const int size = multibyte_size(next);
        utf8 = utf8 || size > 0;
        stray = stray || (size == 0 && *next >= 0x80);
        next += size > 0 ? size : 1;
    }
    if (!stray) {
        return without_invisibles(line);
    }
    return utf8 ? NULL : from_windows_1252(decoder, line);
}
