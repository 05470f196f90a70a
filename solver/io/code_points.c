#include "io/code_points.h"

#include <stdint.h>

enum { HIGH_SURROGATES = 0xD800, LOW_SURROGATES = 0xDC00, SURROGATE_BITS = 10 };
enum { SECOND_PLANE = 0x10000, LAST_CODE_POINT = 0x10FFFF };

static char *put_utf8(char *end, uint32_t point) {
    static const uint32_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int following = (point >= 0x80) + (point >= 0x800) + (point >= SECOND_PLANE);
    *end++ = (char)(leads[following] | point >> 6 * following);
    while (following-- > 0) {
        *end++ = (char)(0x80 | (point >> 6 * following & 0x3F));
    }
    return end;
}

static uint32_t unit_at(cs_wide_encoding encoding, const char *bytes) {
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit_size; i++) {
        const size_t next = encoding.big_endian ? i : encoding.unit_size - 1 - i;
        unit = unit << 8 | (unsigned char)bytes[next];
    }
    return unit;
}

static bool is_among(uint32_t unit, uint32_t surrogates) {
    return unit >> SURROGATE_BITS == surrogates >> SURROGATE_BITS;
}

size_t cs_convert_wide(cs_wide_encoding encoding, const char *bytes, size_t size, char **utf8) {
    size_t used = 0;
    while (used + encoding.unit_size <= size) {
        size_t length = encoding.unit_size;
        uint32_t point = unit_at(encoding, bytes + used);
        if (length == 2 && is_among(point, HIGH_SURROGATES) && used + 4 <= size) {
            const uint32_t low = unit_at(encoding, bytes + used + 2);
            if (is_among(low, LOW_SURROGATES)) {
                point = SECOND_PLANE + ((point - HIGH_SURROGATES) << SURROGATE_BITS) +
                        (low - LOW_SURROGATES);
                length = 4;
            }
        }
        if (is_among(point, HIGH_SURROGATES) || is_among(point, LOW_SURROGATES) ||
            point > LAST_CODE_POINT) {
            break;
        }
        *utf8 = put_utf8(*utf8, point);
        used += length;
    }
    return used;
}

bool cs_convert_windows_1252(const char *text, char *utf8) {
    /* The bytes 0x80 to 0x9F; every other is its own code point. */
    static const uint16_t special[] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
    for (; *text != '\0'; text++) {
        const uint32_t byte = (unsigned char)*text;
        const uint32_t point = byte >= 0x80 && byte <= 0x9F ? special[byte - 0x80] : byte;
        if (point == 0) {
            return false;
        }
        utf8 = put_utf8(utf8, point);
    }
    *utf8 = '\0';
    return true;
}
