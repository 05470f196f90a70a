#include "support/small_instances.h"
#include "support/testing.h"

#include <math.h>

TEST(small_instances_reach_their_optimum) {
    for (small_shape shape = SMALL_ROOTED_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(21, shape);
        for (int32_t trial = 0; trial < 100; trial++) {
            cs_arena *scratch = cs_arena_new(arena);
            const cs_instance *instance = small_instance(scratch, &random, shape, 12);
            const double optimum = enumerated_optimum(scratch, instance);
            if (!isinf(optimum)) {
                const cs_result *result = solve_with(scratch, instance, "polish", NULL);
                assert_true(result->solution.cost <= result->rounded_cost);
                assert_close(result->solution.cost, optimum, 1e-14);
            }
            cs_arena_free(scratch);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_instances_reach_their_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
