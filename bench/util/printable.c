#include "util/printable.h"

#include "util/text.h"

#include <stdlib.h>
#include <string.h>

void cs_escape_unprintable(char *shown, const char *text) {
    while (*text != '\0') {
        const char *const start = text;
        const uint32_t character = cs_next_character(&text);
        const bool stray = character >= 0x80 && text == start + 1;
        const bool steers = cs_is_control(character) && character != '\n';
        for (const char *byte = start; byte < text; byte++) {
            if (stray || steers) {
                shown += snprintf(shown, CS_ESCAPE_LENGTH + 1, "\\x%02x", (unsigned char)*byte);
            } else {
                *shown++ = *byte;
            }
        }
    }
    *shown = '\0';
}

const char *cs_printable(cs_arena *arena, const char *text) {
    char *const shown = CS_NEW(arena, char, (int64_t)strlen(text) * CS_ESCAPE_LENGTH + 1);
    cs_escape_unprintable(shown, text);
    return shown;
}

const char *cs_unescaped(cs_arena *arena, const char *shown) {
    char *const text = CS_NEW(arena, char, (int64_t)strlen(shown) + 1);
    for (char *end = text; *shown != '\0'; end++) {
        if (strncmp(shown, "\\x", 2) == 0 && strspn(shown + 2, "0123456789abcdef") >= 2) {
            *end = (char)strtol((const char[]){shown[2], shown[3], '\0'}, NULL, 16);
            shown += CS_ESCAPE_LENGTH;
        } else {
            *end = *shown++;
        }
    }
    return text;
}
