/* The public interface, as a program that links the library uses it. */
#include "support/testing.h"

#include <math.h>

static const cs_edge path[] = {{0, 1, 1}, {1, 2, 2}, {2, 3, 4}};

static void expect_refusal(cs_edge edge, cs_group group, int32_t root, const char *cause) {
    cs_instance *instance = NULL;
    cs_error error;
    assert_int_equal(cs_instance_new(2, 1, &edge, 1, &group, root, &instance, &error),
                     CS_ERROR_INPUT);
    assert_null(instance);
    assert_contains(error.cause, cause);
}

TEST(a_bad_instance_is_refused_with_its_cause) {
    const cs_edge edge = {0, 1, 1};
    const cs_group group = {1, 1, (const int32_t[]){1}};
    expect_refusal((cs_edge){0, 2, 1}, group, 0, "vertex index 2");
    expect_refusal((cs_edge){0, 1, -1}, group, 0, "cost");
    expect_refusal((cs_edge){0, 1, NAN}, group, 0, "cost");
    expect_refusal((cs_edge){0, 1, INFINITY}, group, 0, "cost");
    expect_refusal(edge, (cs_group){-1, 0, NULL}, 0, "negative");
    expect_refusal(edge, (cs_group){1, 1, (const int32_t[]){-3}}, 0, "vertex index -3");
    expect_refusal(edge, group, 7, "vertex index 7");
}

static void expect_bad_option(cs_options *options, const char *name, const char *value,
                              const char *cause) {
    cs_error error;
    assert_int_equal(cs_options_set(options, name, value, &error), CS_ERROR_USAGE);
    assert_contains(error.cause, cause);
}

TEST(a_bad_option_says_what_it_takes) {
    cs_options *options = NULL;
    assert_int_equal(cs_options_new(&options, NULL), CS_OK);
    assert_int_equal(cs_options_set(options, "Lambda_Factor", "0.5", NULL), CS_OK);
    expect_bad_option(options, "embedings", "2", "the nearest is 'embeddings'");
    expect_bad_option(options, "seed", "-1", "from 0 to 9223372036854775807,");
    expect_bad_option(options, "repeats", "0", "whole number from 1");
    expect_bad_option(options, "repeats", "2x", "not '2x'");
    expect_bad_option(options, "seed", "99999999999999999999", "whole number");
    expect_bad_option(options, "epsilon", "nan", "a number from");
    expect_bad_option(options, "lp", "lit", "auto|literal|approx");
    expect_bad_option(options, "polish", "maybe", "true");
    expect_bad_option(options, "seed", NULL, "needs a value");
    cs_options_free(options);
}

TEST(an_instance_built_in_memory_is_solved_with_the_defaults) {
    const cs_group group = {2, 4, (const int32_t[]){3, 1, 2, 1}};
    cs_instance *instance = NULL;
    cs_result *result = NULL;
    assert_int_equal(cs_instance_new(4, 3, path, 1, &group, 0, &instance, NULL), CS_OK);
    assert_int_equal(cs_instance_summary(instance).largest_group, 3);
    assert_int_equal(cs_solve(instance, NULL, NULL, &result, NULL), CS_OK);
    assert_close(result->solution.cost, 3, 0);
    assert_int_equal(result->solution.vertex_count, 3);
    assert_true(result->optimal);
    cs_result_free(result);
    cs_instance_free(instance);
}

TEST(a_stop_before_any_tree_is_an_error_unless_polishing) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v30-k6.stp");
    const sig_atomic_t stop = 1;
    const cs_control control = {.stop = &stop};
    cs_result *result = NULL;
    assert_int_equal(cs_solve(instance, NULL, &control, &result, NULL), CS_ERROR_TIMEOUT);
    assert_null(result);
    result = solve_with(arena, instance, "polish", &control);
    assert_true(result->stopped);
    assert_true(isnan(result->rounded_cost));
    assert_null(result->winner);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bad_instance_is_refused_with_its_cause),
        cmocka_unit_test(a_bad_option_says_what_it_takes),
        cmocka_unit_test(an_instance_built_in_memory_is_solved_with_the_defaults),
        cmocka_unit_test(a_stop_before_any_tree_is_an_error_unless_polishing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
