#include "util/text.h"

#include <string.h>
#include <unistr.h>

enum { REPLACEMENT = 0xFFFD };
static const char replacement[] = "\xEF\xBF\xBD";

uint32_t cs_next_character(const char **text) {
    ucs4_t character = 0;
    const int size = u8_strmbtouc(&character, (const uint8_t *)*text);
    *text += size > 0 ? size : 1;
    return size < 0 ? REPLACEMENT : character;
}

bool cs_is_utf8(const char *bytes) {
    return u8_check((const uint8_t *)bytes, strlen(bytes)) == NULL;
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

static const char *after_last(const char *text, char separator) {
    const char *const last = strrchr(text, separator);
    return last == NULL ? text : last + 1;
}

const char *cs_last_line(const char *text) {
    return after_last(text, '\n');
}

const char *cs_base_name(const char *path) {
    return after_last(path, '/');
}

int cs_compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}
