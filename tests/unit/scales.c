/* Every algorithm and bound against enumeration, at costs that strain floating point. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "exact/objective.h"
#include "lp/weak_duality.h"

#include <math.h>

/* A cost is (one of the bases + 0..spread) / divisor. */
typedef struct scale {
    double bases[3];
    int32_t spread;
    double divisor;
    double tolerance; /* of "optimal", relative */
} scale;

static const scale scales[] = {
    {{1e12, 1e12, 1e12}, 5, 1, 0},
    {{1e13, 1e13, 1e13}, 5, 1, 0},
    {{0x1p48, 0x1p48, 0x1p48}, 5, 1, 0},
    {{1e15 - 5, 1e15 - 5, 1e15 - 5}, 5, 1, 0}, /* a tree of 10 vertices comes close to 2^53 */
    {{1e14, 2e14, 3e14}, 3, 1, 0},
    {{123456789012345, 234567890123457, 358024679135802}, 3, 1, 0},
    {{1, 1, 1e8}, 8, 1, 0},
    {{0, 1e14, 1e14}, 8, 1, 0},
    {{1, 1e6, 1e13}, 5, 1, 0},
    {{1, 1, 1e100}, 8, 1, 1e-11},
    {{1e13, 1e13, 1e13}, 5, 2, 0},
    {{1e12, 1e12, 1e12}, 5, 10, 1e-15},
    {{1, 1, 1e10}, 99, 100, 1e-15},
    {{1, 1, 1e9}, 8, 1e18, 1e-15},
    {{1e17, 1e17, 1e17}, 500, 1, 1e-11},
    {{1, 1e6, 1e6}, 1000, 3, 1e-11},
    {{1, 1, 1e6}, 8, 1e300, 1e-11},
};

static cs_instance *scaled_instance(cs_arena *arena, cs_random *random, small_shape shape,
                                    const scale *costs) {
    cs_instance *instance = small_instance(arena, random, shape, 10);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const double base = costs->bases[cs_random_below(random, 3)];
        ((cs_edge *)instance->edges)[e].cost =
            (base + cs_random_below(random, costs->spread + 1)) / costs->divisor;
    }
    return instance;
}

static void check_result(const cs_result *result, double optimum, const scale *costs,
                         const char *what) {
    const double most = optimum * (1 + costs->tolerance);
    if (result->optimal ? result->solution.cost > most || result->lower_bound > most
                        : result->lower_bound > optimum) {
        fail_msg("%s at scale %td: cost %.17g, bound %.17g, optimum %.17g", what, costs - scales,
                 result->solution.cost, result->lower_bound, optimum);
    }
}

typedef void check(cs_arena *arena, const cs_instance *instance, double optimum,
                   const scale *costs);

static void at_every_scale(cs_arena *arena, int32_t count, check *run) {
    for (size_t i = 0; i < CS_COUNT(scales); i++) {
        cs_random random = cs_random_seeded(18, i);
        for (int32_t trial = 0; trial < trials(count); trial++) {
            cs_arena *scratch = cs_arena_new(arena);
            const cs_instance *instance = scaled_instance(scratch, &random, trial % 4, &scales[i]);
            const double optimum = enumerated_optimum(scratch, instance);
            if (!isinf(optimum)) {
                run(scratch, instance, optimum, &scales[i]);
            }
            cs_arena_free(scratch);
        }
    }
}

static void check_exact(cs_arena *arena, const cs_instance *instance, double optimum,
                        const scale *costs) {
    const cs_result *result = solve_with(arena, instance, "algorithm=exact", NULL);
    assert_true(result->optimal);
    check_result(result, optimum, costs, "exact");
}

TEST(exact_proves_the_optimum) {
    at_every_scale(arena, 100, check_exact);
}

static void check_others(cs_arena *arena, const cs_instance *instance, double optimum,
                         const scale *costs) {
    static const char *const settings[] = {"algorithm=gs embeddings=1",
                                           "algorithm=krs embeddings=1",
                                           "algorithm=union",
                                           "algorithm=greedy",
                                           "algorithm=greedy polish=true polish-steps=5",
                                           "algorithm=primal-dual"};
    for (size_t i = 0; i < CS_COUNT(settings) - (instance->groups.count > 1); i++) {
        check_result(solve_with(arena, instance, settings[i], NULL), optimum, costs, settings[i]);
    }
}

TEST(no_algorithm_has_a_bound_above_the_optimum_or_a_false_proof) {
    at_every_scale(arena, 32, check_others);
}

static void check_bounds(cs_arena *arena, const cs_instance *instance, double optimum,
                         const scale *costs) {
    static const char *const settings[] = {"lp=auto", "lp=literal", "lp=approx epsilon=1e-6",
                                           "time-limit=1000"};
    for (size_t i = 0; i < CS_COUNT(settings); i++) {
        cs_bound_result bound;
        assert_int_equal(cs_bound(instance, options_from(arena, settings[i]), NULL, &bound, NULL),
                         CS_OK);
        check_result(&(cs_result){.lower_bound = bound.lower_bound}, optimum, costs, settings[i]);
    }
}

TEST(bound_is_never_above_the_optimum) {
    at_every_scale(arena, 32, check_bounds);
}

TEST(the_cases_on_two_scales_are_proved) {
    static const struct {
        const char *file;
        double optimum;
    } cases[] = {{"numeric/huge-costs.stp", 30000000000003},
                 {"numeric/two-scales.stp", 300000118},
                 {"numeric/last-unit.stp", 310000026},
                 {"numeric/unequal-penalties.stp", 107612001},
                 {"numeric/real-penalties.stp", 100000010.587676}};
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        const cs_result *result =
            solve_with(arena, read_test_data(arena, cases[i].file), "algorithm=exact", NULL);
        assert_true(result->optimal);
        assert_close(result->solution.cost, cases[i].optimum,
                     cases[i].optimum == floor(cases[i].optimum) ? 0 : 1e-11);
    }
}

static int64_t sum_of(const double *cost, uint32_t set) {
    int64_t sum = 0;
    for (int32_t j = 0; set >> j != 0; j++) {
        sum += (set >> j & 1) * (int64_t)cost[j];
    }
    return sum;
}

TEST(compressed_costs_keep_the_order_of_all_solutions) {
    enum { COLUMNS = 8, TERMS = 5 };
    static const double bases[] = {5, 1e6, 3e6, 1e13, 2e13};
    cs_random random = cs_random_seeded(19, 0);
    int32_t most_levels = 0;
    for (int32_t trial = 0; trial < 300; trial++) {
        double cost[COLUMNS];
        for (int32_t j = 0; j < COLUMNS; j++) {
            cost[j] = bases[cs_random_below(&random, 5)] + cs_random_below(&random, 11) - 5;
        }
        const int64_t most = sum_of(cost, (uint32_t)cs_random_below(&random, 1 << COLUMNS));
        const cs_objective objective = cs_compress_objective(arena, cost, COLUMNS, 1, TERMS, most);
        most_levels = objective.levels.count > most_levels ? objective.levels.count : most_levels;
        for (uint32_t set = 0; set < 1 << COLUMNS && objective.levels.count > 0; set++) {
            const int64_t before = sum_of(cost, set);
            const int64_t after = sum_of(objective.cost, set);
            if (__builtin_popcount(set) <= TERMS) {
                assert_int_equal(before <= most, after <= cs_compressed_value(&objective, most));
                assert_true(before > most || (cs_expanded_value(&objective, after) == before &&
                                              cs_compressed_value(&objective, before - 1) < after));
            }
        }
    }
    assert_true(most_levels >= 2);
}

/* Three times the multiplier is 3 * 2^53 - 9, and the nearest double is 1 above that. */
TEST(weak_duality_rounds_down_and_ignores_a_wrong_sign) {
    const double cost[] = {0x1p53, 0x1p53, 0x1p53};
    const cs_term terms[] = {{0, 1}, {1, 1}, {2, 1}};
    cs_duality duality = cs_duality_new(arena, 3);
    const double multiplier = 0x1p53 - 3;
    cs_duality_start(&duality, cost, multiplier);
    cs_add_multiplier(&duality, terms, (cs_row){0, 3, 3, CS_AT_LEAST}, multiplier);
    assert_true(cs_dual_bound(&duality, NULL) == 3 * 0x1p53 - 12);
    assert_true(cs_reduced_cost(&duality, 1) == 3);
    cs_add_multiplier(&duality, terms, (cs_row){0, 3, 3, CS_AT_MOST}, 1);
    assert_true(cs_reduced_cost(&duality, 1) == 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_proves_the_optimum),
        cmocka_unit_test(no_algorithm_has_a_bound_above_the_optimum_or_a_false_proof),
        cmocka_unit_test(bound_is_never_above_the_optimum),
        cmocka_unit_test(the_cases_on_two_scales_are_proved),
        cmocka_unit_test(compressed_costs_keep_the_order_of_all_solutions),
        cmocka_unit_test(weak_duality_rounds_down_and_ignores_a_wrong_sign),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
