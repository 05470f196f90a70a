#include "io/encoding.h"

#include "base/error.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

/* UTF-16 grows by at most a half as UTF-8, and Windows-1252 at most threefold. */
enum { RAW_BYTES = CS_DECODED_BLOCK_BYTES / 2, LEGACY_GROWTH = 3, SAMPLE_BYTES = 64 };

typedef struct converter {
    const char *encoding;
    iconv_t handle;
} converter;

struct cs_decoder {
    cs_arena *arena;
    cs_source *source;
    converter *wide, *legacy; /* NULL until needed */
    char raw[RAW_BYTES];
    size_t waiting;
    CS_VECTOR(char) line;
};

static void close_converter(void *data) {
    iconv_close(((converter *)data)->handle);
}

static converter *open_converter(const cs_decoder *decoder, const char *encoding) {
    converter *const opened = CS_NEW(decoder->arena, converter, 1);
    *opened = (converter){encoding, iconv_open("UTF-8", encoding)};
    if ((intptr_t)opened->handle == -1) {
        cs_fail_at(decoder->arena, errno == ENOMEM ? CS_ERROR_MEMORY : CS_ERROR_INPUT,
                   cs_source_name(decoder->source), 0, "cannot convert from %s: %s", encoding,
                   strerror(errno));
    }
    cs_defer(decoder->arena, close_converter, opened);
    return opened;
}

/* Without a byte-order mark, UTF-16 shows by the zero half of most of its characters. */
static bool mostly_zero(const char *bytes, size_t size, size_t first) {
    size_t zeros = 0;
    size_t units = 0;
    for (size_t i = 0; i + 1 < size && i < SAMPLE_BYTES; i += 2, units++) {
        zeros += bytes[i + first] == '\0' && bytes[i + 1 - first] != '\0';
    }
    return 2 * zeros > units;
}

static const char *wide_encoding(const char *bytes, size_t size) {
    static const struct {
        const char *mark;
        size_t size;
        const char *encoding;
    } marks[] = {{"\xFF\xFE\0\0", 4, "UTF-32LE"},
                 {"\0\0\xFE\xFF", 4, "UTF-32BE"},
                 {"\xFF\xFE", 2, "UTF-16LE"},
                 {"\xFE\xFF", 2, "UTF-16BE"}};
    for (size_t i = 0; i < CS_COUNT(marks); i++) {
        if (size >= marks[i].size && memcmp(bytes, marks[i].mark, marks[i].size) == 0) {
            return marks[i].encoding;
        }
    }
    if (mostly_zero(bytes, size, 1)) {
        return "UTF-16LE";
    }
    return mostly_zero(bytes, size, 0) ? "UTF-16BE" : NULL;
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
    const char *const encoding = wide_encoding(decoder->raw, decoder->waiting);
    decoder->wide = encoding == NULL ? NULL : open_converter(decoder, encoding);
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
    char *rest = decoder->raw;
    size_t room = CS_DECODED_BLOCK_BYTES;
    iconv(decoder->wide->handle, &rest, &decoder->waiting, &block, &room);
    if (decoder->waiting == size) {
        cs_fail_at(decoder->arena, CS_ERROR_INPUT, cs_source_name(decoder->source), 0,
                   "the text starts as %s but is damaged or cut short; save it again as UTF-8",
                   decoder->wide->encoding);
    }
    memmove(decoder->raw, rest, decoder->waiting);
    return CS_DECODED_BLOCK_BYTES - room;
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

static char *from_windows_1252(cs_decoder *decoder, char *line) {
    if (decoder->legacy == NULL) {
        decoder->legacy = open_converter(decoder, "WINDOWS-1252");
    }
    size_t left = strlen(line) + 1;
    size_t room = LEGACY_GROWTH * left;
    decoder->line.items =
        cs_reserve(decoder->arena, decoder->line.items, &decoder->line.capacity, (int64_t)room, 1);
    char *end = decoder->line.items;
    iconv(decoder->legacy->handle, &line, &left, &end, &room);
    return left == 0 ? without_invisibles(decoder->line.items) : NULL;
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
