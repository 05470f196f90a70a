/* gs, krs and gkr through cs_solve: against enumeration, and against what the proofs promise. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"

#include <math.h>
#include <string.h>

typedef struct audit {
    const cs_instance *instance;
    bool has_case_i;
    int32_t attempts;
    double cheapest;
    int32_t case_seen[CS_CASE_II + 1], class_seen[CS_G3 + 1];
} audit;

static void audit_groups(audit *state, const cs_iteration *iteration) {
    const bool case_i = iteration->rounding_case == CS_CASE_I;
    int32_t in_class[CS_G3 + 1] = {0};
    int32_t left = 0;
    for (int32_t i = 0; i < iteration->active_groups; i++) {
        const cs_group_step step = iteration->groups[i];
        in_class[step.group_class]++;
        state->class_seen[step.group_class]++;
        left += step.requirement_after > 0;
        assert_in_range(step.requirement_before, 1, state->instance->requirement[step.group]);
        assert_in_range(step.requirement_after, 0, step.requirement_before);
        if (case_i && step.group_class == CS_G1) {
            assert_in_range(step.requirement_after, 0, step.requirement_before / 2);
        } else if (!case_i && step.group_class == CS_G3) {
            assert_int_equal(step.requirement_after, 0);
        }
    }
    assert_int_equal(iteration->g1, in_class[CS_G1]);
    assert_int_equal(iteration->g2, in_class[CS_G2]);
    assert_int_equal(iteration->g3, in_class[CS_G3]);
    assert_int_equal(iteration->covered_groups, state->instance->groups.count - left);
}

static void audit_attempt(void *data, const cs_attempt *attempt) {
    audit *state = data;
    assert_int_equal(attempt->number, ++state->attempts);
    state->cheapest = fmin(state->cheapest, attempt->cost);
    double total = 0;
    for (int32_t i = 0; i < attempt->iteration_count; i++) {
        const cs_iteration *iteration = &attempt->iterations[i];
        const bool case_i = iteration->rounding_case == CS_CASE_I;
        state->case_seen[iteration->rounding_case]++;
        assert_int_equal(case_i,
                         state->has_case_i && 2 * iteration->g1 >= iteration->active_groups);
        assert_true(!case_i || iteration->cost <= 4 * iteration->lp_value * (1 + 1e-6));
        assert_close(iteration->total_cost, total += iteration->cost, 1e-12);
        audit_groups(state, iteration);
    }
    /* Mapping back from an embedding can only save. */
    assert_true(attempt->cost <= total * (1 + 1e-12));
    assert_true(attempt->embedding > 0 || attempt->cost >= total * (1 - 1e-12));
}

static const cs_result *audited_solve(cs_arena *arena, audit *state, const cs_instance *instance,
                                      const char *options) {
    state->instance = instance;
    state->has_case_i = strstr(options, "algorithm") == NULL;
    state->attempts = 0;
    state->cheapest = HUGE_VAL;
    const cs_control control = {.on_attempt = audit_attempt, .data = state};
    const cs_result *result = solve_with(arena, instance, options, &control);
    assert_int_equal(result->attempts, state->attempts);
    assert_close(result->solution.cost, state->cheapest, 0);
    assert_close(result->winner->cost, result->rounded_cost, 0);
    for (int32_t e = 0; e < result->solution.edge_count; e++) {
        assert_in_range(result->bought_in[e], 0, result->winner->iteration_count - 1);
    }
    return result;
}

static void compare_with_enumeration(cs_arena *arena, const cs_instance *instance,
                                     const char *options) {
    const double optimum = enumerated_optimum(arena, instance);
    if (isinf(optimum)) {
        cs_result *result = NULL;
        cs_error error;
        assert_int_equal(cs_solve(instance, NULL, NULL, &result, &error), CS_ERROR_INFEASIBLE);
        assert_contains(error.cause, "group ");
        return;
    }
    const cs_result *result = audited_solve(arena, &(audit){0}, instance, options);
    assert_true(result->lower_bound <= optimum * (1 + 1e-9));
    assert_true(result->solution.cost >= optimum * (1 - 1e-9));
    if (result->optimal) {
        assert_close(result->solution.cost, optimum, 1e-9);
    }
}

TEST(bound_optimum_and_cost_come_in_order_on_every_shape) {
    static const char *const variants[] = {"", "lp=literal", "lp=approx", "algorithm=krs",
                                           "embeddings=2 repeats=2"};
    cs_random random = cs_random_seeded(1, 0);
    for (int32_t round = 0; round < 2000; round++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance =
            small_instance(scratch, &random, (small_shape)(round % 4), 11);
        const bool unit = cs_instance_summary(instance).largest_requirement <= 1;
        compare_with_enumeration(scratch, instance,
                                 unit && round % 3 == 0 ? "algorithm=gkr" : variants[round % 5]);
        cs_arena_free(scratch);
    }
}

/* The solver checks the invariants that the values still promise, and the checker the tree. */
TEST(any_constants_end_with_a_valid_tree) {
    static const double scalings[] = {1, 1.5, 2, 4, 7, 1000};
    static const double shares[] = {0, 0.1, 0.5, 0.75, 1};
    const cs_instance *instances[] = {cs_regenerate(arena, "domino"),
                                      cs_regenerate(arena, "lp-gap"),
                                      read_test_data(arena, "covering/ragged-v30-k4.stp"),
                                      cs_regenerate(arena, "halperin degree=4")};
    cs_random random = cs_random_seeded(2, 0);
    for (int32_t round = 0; round < 200; round++) {
        const char *options = cs_printf(
            arena,
            "scaling=%g lambda=%g case-i-cover=%g case-i-share=%g case-ii-cover=%g derandomize=%d",
            scalings[cs_random_below(&random, 6)], scalings[cs_random_below(&random, 6)],
            shares[cs_random_below(&random, 5)], shares[cs_random_below(&random, 5)],
            shares[cs_random_below(&random, 5)], round % 3 == 0);
        const cs_result *result = solve_with(arena, instances[round % 4], options, NULL);
        assert_true(result->lower_bound <= result->solution.cost);
    }
}

TEST(dense_hierarchies_reach_both_cases_and_every_class) {
    audit state = {0};
    const cs_instance *instance = read_test_data(arena, "covering/hierarchy-d6-h2-k48-n18-r2.stp");
    audited_solve(arena, &state, instance, "lambda-factor=1 repeats=3");
    audited_solve(arena, &state, instance, "lambda-factor=4");
    audited_solve(arena, &state, read_test_data(arena, "covering/ragged-v200-k16.stp"), "");
    assert_true(state.case_seen[CS_CASE_I] > 0 && state.case_seen[CS_CASE_II] > 0);
    assert_true(state.class_seen[CS_G1] > 0 && state.class_seen[CS_G2] > 0 &&
                state.class_seen[CS_G3] > 0);
}

TEST(an_iteration_that_covers_nothing_is_logged) {
    const cs_instance *instance = read_test_data(arena, "covering/hierarchy-d8-h2-k40-n28-r1.stp");
    int32_t idle = 0;
    for (int32_t seed = 1; seed <= 20; seed++) {
        const char *options = cs_printf(arena, "algorithm=gkr seed=%d", seed);
        const cs_attempt *winner = audited_solve(arena, &(audit){0}, instance, options)->winner;
        for (int32_t i = 1; i < winner->iteration_count; i++) {
            idle +=
                winner->iterations[i].covered_groups == winner->iterations[i - 1].covered_groups;
            assert_close(winner->iterations[i].lp_value, winner->iterations[0].lp_value, 0);
        }
    }
    assert_true(idle > 0);
}

TEST(gkr_refuses_a_requirement_above_one) {
    cs_result *result = NULL;
    cs_error error;
    assert_int_equal(cs_solve(read_test_data(arena, "covering/ragged-v30-k4.stp"),
                              options_from(arena, "algorithm=gkr"), NULL, &result, &error),
                     CS_ERROR_USAGE);
    assert_contains(error.cause, "K = 1");
}

static bool same_tree(const cs_result *a, const cs_result *b) {
    return a->solution.edge_count == b->solution.edge_count &&
           memcmp(a->solution.edges, b->solution.edges,
                  (size_t)a->solution.edge_count * sizeof(cs_pair)) == 0;
}

TEST(the_seed_alone_decides_the_tree_whether_or_not_it_is_measured) {
    static const char *const files[] = {"covering/geometric-v50-k20.stp",
                                        "covering/hierarchy-d6-h2-k48-n18-r2.stp"};
    for (size_t i = 0; i < CS_COUNT(files); i++) {
        const cs_instance *instance = read_test_data(arena, files[i]);
        const char *options = "algorithm=krs lambda-factor=1 repeats=2 embeddings=2";
        const cs_result *plain = solve_with(arena, instance, options, NULL);
        assert_true(same_tree(
            plain, solve_with(arena, instance, cs_printf(arena, "%s measure=5", options), NULL)));
        assert_false(same_tree(
            plain, solve_with(arena, instance, cs_printf(arena, "%s seed=2", options), NULL)));
    }
}

static void stop_after_third(void *stop, const cs_attempt *attempt) {
    *(sig_atomic_t *)stop = attempt->number == 3;
}

TEST(the_attempt_limit_repeats_a_stopped_run) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v40-k10.stp");
    sig_atomic_t stop = 0;
    const cs_control control = {.on_attempt = stop_after_third, .data = &stop, .stop = &stop};
    const cs_result *stopped = solve_with(arena, instance, "embeddings=50", &control);
    const cs_result *again = solve_with(arena, instance, "embeddings=50 attempt-limit=3", NULL);
    assert_true(stopped->stopped);
    assert_int_equal(stopped->attempts, 3);
    assert_int_equal(again->attempts, 3);
    assert_true(same_tree(stopped, again));
    assert_true(stopped->lower_bound > 0);
}

TEST(a_stopped_run_keeps_the_first_lp_as_its_bound) {
    const cs_instance *instance = read_test_data(arena, "covering/hierarchy-d2-h7-k12-n32-r8.stp");
    sig_atomic_t stop = 0;
    const cs_control control = {.on_attempt = stop_after_third, .data = &stop, .stop = &stop};
    const cs_result *stopped = solve_with(arena, instance, "repeats=50", &control);
    assert_true(stopped->stopped);
    assert_close(stopped->lower_bound, stopped->winner->iterations[0].lp_value, 1e-6);
}

typedef struct heard {
    double bound, bound_before_attempt;
} heard;

static void hear_bound(void *data, const cs_better_bound *bound) {
    ((heard *)data)->bound = bound->lower_bound;
}

static void hear_attempt(void *data, const cs_attempt *attempt) {
    (void)attempt;
    ((heard *)data)->bound_before_attempt = ((heard *)data)->bound;
}

TEST(the_first_lp_is_reported_before_the_attempt_ends_if_it_bounds_the_input) {
    heard progress = {0};
    const cs_control control = {
        .on_attempt = hear_attempt, .on_bound = hear_bound, .data = &progress};
    const cs_result *result =
        solve_with(arena, cs_regenerate(arena, "halperin degree=8"), "", &control);
    assert_close(progress.bound_before_attempt, result->winner->iterations[0].lp_lower_bound, 0);
    progress = (heard){0};
    solve_with(arena, cs_regenerate(arena, "group-steiner rooted=false"), "", &control);
    assert_close(progress.bound_before_attempt, 0, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bound_optimum_and_cost_come_in_order_on_every_shape),
        cmocka_unit_test(any_constants_end_with_a_valid_tree),
        cmocka_unit_test(dense_hierarchies_reach_both_cases_and_every_class),
        cmocka_unit_test(an_iteration_that_covers_nothing_is_logged),
        cmocka_unit_test(gkr_refuses_a_requirement_above_one),
        cmocka_unit_test(the_seed_alone_decides_the_tree_whether_or_not_it_is_measured),
        cmocka_unit_test(the_attempt_limit_repeats_a_stopped_run),
        cmocka_unit_test(the_first_lp_is_reported_before_the_attempt_ends_if_it_bounds_the_input),
        cmocka_unit_test(a_stopped_run_keeps_the_first_lp_as_its_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
