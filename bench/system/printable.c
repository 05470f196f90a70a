#include "system/printable.h"

#include <string.h>

/* The bytes in the printable UTF-8 character at `text`; 0 if there is none. */
static size_t printable_length(const unsigned char *text) {
    /* Anything less is a control character or an overlong form. */
    static const uint32_t least_of_length[] = {[2] = 0xa0, [3] = 0x800, [4] = 0x10000};
    if (text[0] < 0xc0 || text[0] > 0xf4) {
        return text[0] == '\n' || (text[0] >= ' ' && text[0] <= '~');
    }
    const size_t length = text[0] >= 0xf0 ? 4 : text[0] >= 0xe0 ? 3 : 2;
    uint32_t point = text[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xc0) != 0x80) {
            return 0;
        }
        point = point << 6 | (text[i] & 0x3fU);
    }
    const bool surrogate = point >= 0xd800 && point <= 0xdfff;
    return point >= least_of_length[length] && point <= 0x10ffff && !surrogate ? length : 0;
}

void cs_escape_unprintable(char *shown, const char *text) {
    while (*text != '\0') {
        const size_t length = printable_length((const unsigned char *)text);
        if (length == 0) {
            shown += snprintf(shown, CS_ESCAPE_LENGTH + 1, "\\x%02x", (unsigned char)*text++);
        } else {
            memcpy(shown, text, length);
            shown += length;
            text += length;
        }
    }
    *shown = '\0';
}

const char *cs_printable(cs_arena *arena, const char *text) {
    char *const shown = CS_NEW(arena, char, (int64_t)strlen(text) * CS_ESCAPE_LENGTH + 1);
    cs_escape_unprintable(shown, text);
    return shown;
}
