#include "io/encoding.h"

#include "base/error.h"

#include <string.h>
#include <unistr.h>

/* UTF-16 grows by at most a half as UTF-8, and Windows-1252 at most threefold. */
enum { RAW_BYTES = CS_DECODED_BLOCK_BYTES / 2, LEGACY_GROWTH = 3, SAMPLE_BYTES = 64 };

enum {
    LONGEST_UTF8 = 4,
    NO_BREAK_SPACE = 0xA0,
    ZERO_WIDTH_SPACE = 0x200B,
    BYTE_ORDER_MARK = 0xFEFF
};

typedef struct wide_encoding {
    const char *name, *mark;
    size_t unit_size;
    bool big_endian;
} wide_encoding;

struct cs_decoder {
    cs_arena *arena;
    cs_source *source;
    const wide_encoding *wide; /* NULL for any other */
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

static const wide_encoding *detect_wide(const char *bytes, size_t size) {
    static const wide_encoding encodings[] = {{"UTF-32LE", "\xFF\xFE\0\0", 4, false},
                                              {"UTF-32BE", "\0\0\xFE\xFF", 4, true},
                                              {"UTF-16LE", "\xFF\xFE", 2, false},
                                              {"UTF-16BE", "\xFE\xFF", 2, true}};
    const wide_encoding *unmarked = NULL;
    for (const wide_encoding *row = encodings; row < encodings + CS_COUNT(encodings); row++) {
        if (size >= row->unit_size && memcmp(bytes, row->mark, row->unit_size) == 0) {
            return row;
        }
        unmarked =
            row->unit_size == 2 && mostly_zero(bytes, size, !row->big_endian) ? row : unmarked;
    }
    return unmarked;
}

static uint32_t unit_at(const wide_encoding *wide, const char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < wide->unit_size; i++) {
        unit = unit << 8 | (unsigned char)bytes[wide->big_endian ? i : wide->unit_size - 1 - i];
    }
    return unit;
}

/* Appends the first character to *utf8 and returns its size; 0 if it is faulty or cut short. */
static size_t convert_character(const wide_encoding *wide, const char *bytes, size_t size,
                                char **utf8) {
    if (size < wide->unit_size) {
        return 0;
    }
    ucs4_t point = unit_at(wide, bytes);
    int units = 1;
    if (wide->unit_size == 2) {
        const uint16_t pair[] = {(uint16_t)point,
                                 size < 4 ? 0 : (uint16_t)unit_at(wide, bytes + 2)};
        units = u16_mbtoucr(&point, pair, 2);
    }
    const int written = units > 0 ? u8_uctomb((uint8_t *)*utf8, point, LONGEST_UTF8) : 0;
    *utf8 += written > 0 ? written : 0;
    return written > 0 ? (size_t)units * wide->unit_size : 0;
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
    decoder->wide = detect_wide(decoder->raw, decoder->waiting);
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
    size_t used = 0;
    for (size_t step = 1; step > 0; used += step) {
        step = convert_character(decoder->wide, decoder->raw + used, size - used, &end);
    }
    if (used == 0) {
        cs_fail_at(decoder->arena, CS_ERROR_INPUT, cs_source_name(decoder->source), 0,
                   "the text starts as %s but is damaged or cut short; save it again as UTF-8",
                   decoder->wide->name);
    }
    decoder->waiting = size - used;
    memmove(decoder->raw, decoder->raw + used, decoder->waiting);
    return (size_t)(end - block);
}

/* Pasted text has no-break and zero-width spaces, and joined files a byte-order mark before each
 * part. They would make two vertices of names that look the same. */
static char *without_invisibles(char *line) {
    uint8_t *end = (uint8_t *)line;
    ucs4_t point = 0;
    for (const uint8_t *next = end; (next = u8_next(&point, next)) != NULL;) {
        if (point != ZERO_WIDTH_SPACE && point != BYTE_ORDER_MARK) {
            end += u8_uctomb(end, point == NO_BREAK_SPACE ? ' ' : point, LONGEST_UTF8);
        }
    }
    *end = '\0';
    return line;
}

/* iconv would load a module for this at run time, which a static program cannot count on. */
static char *from_windows_1252(cs_decoder *decoder, const char *line) {
    /* The bytes 0x80 to 0x9F; every other is its own code point. */
    static const uint16_t special[] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
    const size_t room = LEGACY_GROWTH * (strlen(line) + 1);
    char *end = decoder->line.items =
        cs_reserve(decoder->arena, decoder->line.items, &decoder->line.capacity, (int64_t)room, 1);
    for (const uint8_t *byte = (const uint8_t *)line; *byte != 0; byte++) {
        const ucs4_t point = *byte >= 0x80 && *byte <= 0x9F ? special[*byte - 0x80] : *byte;
        if (point == 0) {
            return NULL;
        }
        end += u8_uctomb((uint8_t *)end, point, LEGACY_GROWTH);
    }
    *end = '\0';
    return without_invisibles(decoder->line.items);
}

char *cs_decode_line(cs_decoder *decoder, char *line) {
    if (u8_check((const uint8_t *)line, strlen(line)) == NULL) {
        return without_invisibles(line);
    }
    for (const char *rest = line; *rest != '\0'; rest++) {
        if (u8_strmblen((const uint8_t *)rest) > 1) {
            return NULL;
        }
    }
    return from_windows_1252(decoder, line);
}
