/* Encodings, line ends and gzip, which every reader gets through the same lines. */
#include "support/reading.h"
#include "support/testing.h"

#include "io/encoding.h"

#include <iconv.h>
#include <string.h>
#include <zlib.h>

static cs_text encoded(cs_arena *arena, const char *utf8, const char *encoding) {
    cs_text from = text_of(arena, utf8);
    const size_t size = 4 * from.size;
    char *const bytes = CS_NEW(arena, char, (int64_t)size);
    char *end = bytes;
    size_t room = size;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &from.bytes, &from.size, &end, &room);
    iconv_close(converter);
    assert_int_equal(from.size, 0);
    return (cs_text){"text", bytes, size - room};
}

static cs_text gzipped(cs_arena *arena, cs_text text) {
    enum { GZIP_WINDOW_BITS = 16 + MAX_WBITS, MEMORY_LEVEL = 1, OVERHEAD = 64 };
    const uInt room = (uInt)text.size + OVERHEAD;
    char *const bytes = CS_NEW(arena, char, room);
    z_stream stream = {.next_in = (Bytef *)text.bytes,
                       .avail_in = (uInt)text.size,
                       .next_out = (Bytef *)bytes,
                       .avail_out = room};
    deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW_BITS, MEMORY_LEVEL,
                 Z_DEFAULT_STRATEGY);
    assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
    deflateEnd(&stream);
    return (cs_text){"text", bytes, stream.total_out};
}

static const char *decoded(cs_arena *arena, cs_text text) {
    return cs_decode_text(arena, text.file, text.bytes, text.size).bytes;
}

#define MARK "\xEF\xBB\xBF"

TEST(every_encoding_with_every_line_end_packed_or_not) {
    static const struct {
        const char *name, *mark;
    } encodings[] = {{"UTF-8", ""},      {"UTF-8", MARK},    {"WINDOWS-1252", ""},
                     {"UTF-16LE", MARK}, {"UTF-16BE", MARK}, {"UTF-16LE", ""},
                     {"UTF-16BE", ""},   {"UTF-32LE", MARK}, {"UTF-32BE", MARK}};
    static const char *const texts[] = {"Köln,€,1\n\nb,c,2\n", "Köln,€,1\r\n\r\nb,c,2\r\n",
                                        "Köln,€,1\r\rb,c,2\r", "Köln,€,1\r\n\nb,c,2",
                                        "Köln,€,1\n\nb,c,2\n\x1A"};
    for (size_t e = 0; e < CS_COUNT(encodings); e++) {
        for (size_t t = 0; t < CS_COUNT(texts); t++) {
            const cs_text text = encoded(
                arena, cs_printf(arena, "%s%s", encodings[e].mark, texts[t]), encodings[e].name);
            assert_string_equal(decoded(arena, text), texts[0]);
            assert_string_equal(decoded(arena, gzipped(arena, text)), texts[0]);
        }
    }
}

TEST(the_end_of_a_block_splits_no_character_and_no_line_end) {
    static const char *const encodings[] = {"UTF-8", "UTF-16LE"};
    for (int block = CS_DECODED_BLOCK_BYTES / 4; block <= CS_DECODED_BLOCK_BYTES; block *= 2) {
        for (int indent = block - 8; indent <= block; indent++) {
            for (size_t e = 0; e < CS_COUNT(encodings); e++) {
                const char *const text = cs_printf(arena, "%*s🌲\r\n€\r\r\nb", indent, "");
                assert_string_equal(decoded(arena, encoded(arena, text, encodings[e])),
                                    cs_printf(arena, "%*s🌲\n€\n\nb\n", indent, ""));
            }
        }
    }
}

TEST(names_that_look_the_same_are_one_vertex) {
    static const reading_case cases[] = {
        {"no-break space", "New York,a,1\nb,New\xC2\xA0York,2\n", "New York-a:1 b-New York:2"},
        {"between fields", "x\xA0y\xA0 1\n", "x-y:1"},
        {"zero-width space", "x,y,1\ny\xE2\x80\x8B,z,2\n", "x-y:1 y-z:2"},
        {"files in two encodings, joined", "Köln,a,1\nb,K\xF6ln,2\n", "Köln-a:1 b-Köln:2"},
        {"a stray byte in UTF-8", "Köln,a,1\nKöln,\xFF,2\n", "line 2: the line is neither UTF-8"},
        {"another code page", "a,b,1\n\x81,b,2\n", "line 2: the line is neither UTF-8"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
    assert_string_equal(outcome_of(arena, text_of(arena, "Köln,a,1\n"), "g,Ko\xCC\x88ln\n", ""),
                        "Köln-a:1 | g/1{Köln}");
}

TEST(what_is_not_text_is_named) {
    static const reading_case cases[] = {
        {"workbook", "PK\x03\x04", "line 0: this is a zip archive or a workbook"},
        {"bzip2", "BZh91AY&SY", "line 0: this is packed with bzip2"},
        {"half a character", "\xFF\xFEx", "line 0: the text starts as UTF-16LE but is damaged"},
    };
    check_cases(arena, NULL, "", cases, CS_COUNT(cases));
    char zeroed[] = "a b 1\nb c 2\0 5\n";
    assert_contains(outcome_of(arena, (cs_text){"text", zeroed, sizeof zeroed - 1}, NULL, ""),
                    "line 2: the line holds a NUL byte");
}

TEST(gzip_members_are_joined) {
    const cs_text first = gzipped(arena, text_of(arena, "a b 1\nb "));
    const cs_text second = gzipped(arena, text_of(arena, "c 2\n"));
    char *const both = CS_NEW(arena, char, (int64_t)(first.size + second.size));
    memcpy(both, first.bytes, first.size);
    memcpy(both + first.size, second.bytes, second.size);
    assert_string_equal(decoded(arena, (cs_text){"text", both, first.size + second.size}),
                        "a b 1\nb c 2\n");
}

TEST(gzip_that_is_cut_or_changed_anywhere_is_refused) {
    enum { MAGIC_BYTES = 2, HEADER_BYTES = 10 };
    const cs_text whole = gzipped(arena, text_of(arena, "a b 1\nb c 2\nc d 3\n"));
    for (size_t i = MAGIC_BYTES; i < whole.size; i++) {
        assert_string_equal(outcome_of(arena, (cs_text){"text", whole.bytes, i}, NULL, ""),
                            "line 0: the gzip data is cut short");
    }
    for (size_t i = HEADER_BYTES; i < whole.size; i++) {
        whole.bytes[i] ^= 1;
        assert_contains(outcome_of(arena, whole, NULL, ""), "line 0: the gzip data is");
        whole.bytes[i] ^= 1;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_with_every_line_end_packed_or_not),
        cmocka_unit_test(the_end_of_a_block_splits_no_character_and_no_line_end),
        cmocka_unit_test(names_that_look_the_same_are_one_vertex),
        cmocka_unit_test(what_is_not_text_is_named),
        cmocka_unit_test(gzip_members_are_joined),
        cmocka_unit_test(gzip_that_is_cut_or_changed_anywhere_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
