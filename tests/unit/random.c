#include "base/random.h"
#include "support/testing.h"

TEST(pcg32_gives_the_reference_sequence) {
    static const uint32_t expected[] = {0xa15c02b7, 0x7b47f409, 0xba1d3330,
                                        0x83d2f293, 0xbfa4784b, 0xcbed606e};
    cs_random random = cs_random_seeded(42, 54);
    for (size_t i = 0; i < CS_COUNT(expected); i++) {
        assert_int_equal(cs_random_next(&random), expected[i]);
    }
}

/* With this bound, a plain remainder would land in the lower half 9 times in 16. */
TEST(bounded_draws_are_unbiased) {
    enum { DRAWS = 20000, BOUND = 3 << 29 };
    cs_random random = cs_random_seeded(1, 1);
    int32_t low = 0;
    for (int32_t i = 0; i < DRAWS; i++) {
        low += cs_random_below(&random, BOUND) < BOUND / 2;
    }
    assert_close(low, DRAWS / 2.0, 0.03);
}

TEST(shuffling_reaches_every_order_equally) {
    enum { DRAWS = 60000 };
    cs_random random = cs_random_seeded(2, 1);
    int32_t seen[3][3] = {0};
    for (int32_t i = 0; i < DRAWS; i++) {
        int32_t items[] = {0, 1, 2};
        cs_shuffle(&random, items, 3);
        seen[items[0]][items[1]]++;
    }
    for (int32_t first = 0; first < 3; first++) {
        for (int32_t second = 0; second < 3; second++) {
            assert_close(seen[first][second], first == second ? 0 : DRAWS / 6.0, 0.04);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pcg32_gives_the_reference_sequence),
        cmocka_unit_test(bounded_draws_are_unbiased),
        cmocka_unit_test(shuffling_reaches_every_order_equally),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
