#include "base/number.h"
#include "base/random.h"
#include "support/testing.h"

#include <math.h>
#include <stdlib.h>

TEST(numbers_are_read_as_the_c_library_reads_them) {
    cs_random random = cs_random_seeded(1, 0);
    for (int i = 0; i < 20000; i++) {
        const double value = ldexp(cs_random_unit(&random), cs_random_below(&random, 120) - 60);
        char text[64];
        snprintf(text, sizeof text, i % 2 == 0 ? "%.*f" : "%.*e", i % 23, value);
        double parsed = 0;
        assert_true(cs_parse_number(text, &parsed) && parsed == strtod(text, NULL));
        assert_true(cs_parse_number(cs_format_number(value).text, &parsed) && parsed == value);
    }
}

TEST(numbers_are_written_short) {
    assert_string_equal(cs_format_number(0.1).text, "0.1");
    assert_string_equal(cs_format_number(0.1 + 0.2).text, "0.30000000000000004");
    assert_string_equal(cs_format_number(-1e15).text, "-1000000000000000");
    assert_string_equal(cs_format_number(1e100).text, "1e+100");
}

TEST(only_a_whole_finite_decimal_is_a_number) {
    static const char *const texts[] = {"",   "-",  ".",   "1e",  "e1",    "1.2.3", "1 ",
                                        " 1", "1,", "nan", "inf", "0x1p3", "1e309"};
    for (size_t i = 0; i < CS_COUNT(texts); i++) {
        assert_false(cs_parse_number(texts[i], &(double){0}));
    }
    int64_t whole = 0;
    assert_true(cs_parse_integer("-9223372036854775808", &whole) && whole == INT64_MIN);
    assert_false(cs_parse_integer("9223372036854775808", &whole));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_as_the_c_library_reads_them),
        cmocka_unit_test(numbers_are_written_short),
        cmocka_unit_test(only_a_whole_finite_decimal_is_a_number),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
