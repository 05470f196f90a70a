/* The two files are one plot, which gnuplot 6.0.5 drew with cairo 1.18.6 a second apart. */
#include "report/pdf_date.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

static cs_bytes drawn(cs_arena *arena, int number) {
    return cs_read_whole_file(arena,
                              cs_printf(arena, TEST_DATA "/report/cairo-1.18-%d.pdf", number));
}

/* Where the text next ends, from `start` on. */
static size_t past(cs_bytes pdf, size_t start, const char *text) {
    while (start < pdf.size && cs_after(pdf.text + start, text) == NULL) {
        start++;
    }
    assert_true(start < pdf.size);
    return start + strlen(text);
}

TEST(a_compressed_date_is_removed) {
    const cs_bytes first = cs_without_date(arena, drawn(arena, 1));
    const cs_bytes second = cs_without_date(arena, drawn(arena, 2));
    assert_memory_not_equal(drawn(arena, 1).text, drawn(arena, 2).text, drawn(arena, 1).size);
    assert_int_equal(first.size, second.size);
    assert_memory_equal(first.text, second.text, first.size);
}

TEST(every_offset_leads_to_its_object) {
    const cs_bytes pdf = cs_without_date(arena, drawn(arena, 1));
    const size_t table = strtoul(pdf.text + past(pdf, 0, "startxref\n"), NULL, 10);
    const long count = strtol(pdf.text + past(pdf, table, "/Size "), NULL, 10);
    const unsigned char *row = (const unsigned char *)pdf.text + past(pdf, table, "stream\n");
    int placed = 0;
    for (long object = 0; object < count; object++, row += 7) {
        if (row[0] == 1) {
            const size_t offset = (size_t)row[3] << 8 | row[4];
            assert_true(offset < pdf.size);
            assert_non_null(cs_after(pdf.text + offset, cs_printf(arena, "%ld 0 obj", object)));
            placed++;
        }
    }
    assert_true(placed > 3);
}

TEST(a_file_that_is_cut_short_comes_back_as_it_was) {
    const size_t whole = drawn(arena, 1).size - strlen("\nstartxref\n1000\n%%EOF\n");
    for (size_t size = 0; size < whole; size += 37) {
        cs_bytes pdf = drawn(arena, 1);
        pdf.text[pdf.size = size] = '\0';
        assert_ptr_equal(cs_without_date(arena, pdf).text, pdf.text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_compressed_date_is_removed),
        cmocka_unit_test(every_offset_leads_to_its_object),
        cmocka_unit_test(a_file_that_is_cut_short_comes_back_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
