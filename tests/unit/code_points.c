/* The conversions agree with iconv's, on what is valid and on where it ends. */
#include "io/code_points.h"
#include "base/random.h"
#include "support/testing.h"

#include <iconv.h>
#include <string.h>

enum { ROOM = 32 };

/* Returns how many of the bytes it used. */
static size_t by_iconv(iconv_t converter, char *bytes, size_t size, char *utf8) {
    size_t left = size;
    size_t room = ROOM;
    iconv(converter, &bytes, &left, &utf8, &room);
    return size - left;
}

TEST(every_byte_of_windows_1252) {
    iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    for (int byte = 1; byte <= UINT8_MAX; byte++) {
        char text[] = {(char)byte, '\0'};
        char expected[ROOM] = "";
        char found[ROOM] = "";
        assert_int_equal(cs_convert_windows_1252(text, found),
                         by_iconv(converter, text, 1, expected));
        assert_string_equal(found, expected);
    }
    iconv_close(converter);
}

TEST(wide_text_from_the_bytes_at_which_a_rule_changes) {
    static const cs_wide_encoding encodings[] = {{"UTF-16LE", 2, false},
                                                 {"UTF-16BE", 2, true},
                                                 {"UTF-32LE", 4, false},
                                                 {"UTF-32BE", 4, true}};
    static const char alphabet[] =
        "\0\0\0\0\0\x01\x07\x08\x10\x11\x7F\x80\xD7\xD8\xDB\xDC\xDF\xE0\xFF";
    cs_random random = cs_random_seeded(1, 0);
    for (size_t e = 0; e < CS_COUNT(encodings); e++) {
        iconv_t converter = iconv_open("UTF-8", encodings[e].name);
        for (int32_t trial = 0; trial < 50000; trial++) {
            char bytes[8];
            const size_t size = 1 + (size_t)cs_random_below(&random, sizeof bytes);
            for (size_t i = 0; i < size; i++) {
                bytes[i] = alphabet[cs_random_below(&random, sizeof alphabet - 1)];
            }
            char expected[ROOM] = "";
            char found[ROOM] = "";
            char *end = found;
            assert_int_equal(cs_convert_wide(encodings[e], bytes, size, &end),
                             by_iconv(converter, bytes, size, expected));
            assert_memory_equal(found, expected, ROOM);
        }
        iconv_close(converter);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_byte_of_windows_1252),
        cmocka_unit_test(wide_text_from_the_bytes_at_which_a_rule_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
