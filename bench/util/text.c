#include "util/text.h"

#include <string.h>

enum { REPLACEMENT = 0xFFFD };
static const char replacement[] = "\xEF\xBF\xBD";

uint32_t cs_next_character(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *const bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80) {
        return bytes[0];
    }
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8) {
        return REPLACEMENT;
    }
    const int32_t more = bytes[0] < 0xE0 ? 1 : bytes[0] < 0xF0 ? 2 : 3;
    uint32_t character = bytes[0] & (0x3FU >> more);
    for (int32_t i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return REPLACEMENT;
        }
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < least[more] || character > 0x10FFFF || surrogate) {
        return REPLACEMENT;
    }
    *text += more;
    return character;
}

bool cs_is_utf8(const char *bytes) {
    while (*bytes != '\0') {
        const char *const start = bytes;
        if (cs_next_character(&bytes) == REPLACEMENT && bytes == start + 1) {
            return false;
        }
    }
    return true;
}

/* Returns the size of the valid text, and writes it unless `copy` is NULL. */
static size_t repair(const char *bytes, char *copy) {
    size_t size = 0;
    while (*bytes != '\0') {
        const char *const start = bytes;
        const bool stray = cs_next_character(&bytes) == REPLACEMENT;
        const size_t length = stray ? sizeof replacement - 1 : (size_t)(bytes - start);
        if (copy != NULL) {
            memcpy(copy + size, stray ? replacement : start, length);
        }
        size += length;
    }
    return size;
}

char *cs_valid_text(cs_arena *arena, const char *bytes) {
    char *const copy = CS_NEW(arena, char, (int64_t)repair(bytes, NULL) + 1);
    repair(bytes, copy);
    return copy;
}

int32_t cs_character_count(const char *text) {
    int32_t count = 0;
    for (; *text != '\0'; count++) {
        cs_next_character(&text);
    }
    return count;
}

bool cs_is_control(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0);
}
