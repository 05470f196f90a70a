#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

/* Between them they use every kind of move, with and without a root. */
static const char *const medium_calls[] = {
    "group-steiner shape=geometric vertices=300 groups=20 size=6 rooted=false",
    "group-steiner shape=graph vertices=200 cost=3 groups=8 size=30 requirement=6",
    "group-steiner shape=tree vertices=300 groups=10 size=20 requirement=4 rooted=false",
    "group-steiner shape=star vertices=200 groups=60 size=12",
    "k-mst shape=graph vertices=300 requirement=60 rooted=false",
    "k-mst shape=caterpillar vertices=300 requirement=40",
};

typedef struct history {
    cs_arena *arena;
    CS_VECTOR(cs_improvement) news;
    int32_t stop_after; /* this many improvements */
    double stop_at;     /* this cost */
    sig_atomic_t stop;
} history;

static void remember(void *data, const cs_improvement *improvement) {
    history *const log = data;
    CS_PUSH(log->arena, log->news, *improvement);
    log->stop =
        log->stop || log->news.count == log->stop_after || improvement->cost <= log->stop_at;
}

static const cs_result *solve_logged(history *log, const cs_instance *instance,
                                     const char *options) {
    const cs_control control = {.on_improvement = remember, .data = log, .stop = &log->stop};
    return solve_with(log->arena, instance, options, &control);
}

TEST(small_instances_reach_their_optimum) {
    for (small_shape shape = SMALL_ROOTED_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(21, shape);
        for (int32_t trial = 0; trial < 150; trial++) {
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

TEST(the_covering_cases_reach_their_optimum) {
    const csv_rows rows = read_test_table(arena, "covering/expected.csv");
    for (int32_t i = 0; i < rows.count; i++) {
        const char *const *row = rows.items[i].fields;
        const cs_instance *instance =
            read_test_data(arena, cs_printf(arena, "covering/%s", row[0]));
        history log = {.arena = arena, .stop_at = strtod(row[2], NULL)};
        const cs_result *result = solve_logged(&log, instance, "polish polish-steps=200000");
        assert_close(result->solution.cost, log.stop_at, 0);
    }
}

TEST(a_dear_hub_with_free_members_is_found) {
    const cs_instance *instance = cs_regenerate(arena, "staircase levels=4");
    const cs_result *result = solve_with(arena, instance, "polish polish-steps=5000", NULL);
    assert_true(result->rounded_cost > 100 * 625);
    assert_close(result->solution.cost, 100 * 625, 0);
}

TEST(the_log_falls_from_the_rounded_cost_to_the_final_one) {
    for (size_t i = 0; i < CS_COUNT(medium_calls); i++) {
        history log = {.arena = arena};
        const cs_result *result =
            solve_logged(&log, cs_regenerate(arena, medium_calls[i]), "polish polish-steps=2000");
        assert_true(log.news.count > 1);
        assert_true(log.news.items[0].step == 0 && log.news.items[0].cost == result->rounded_cost);
        for (int32_t j = 1; j < log.news.count; j++) {
            assert_true(log.news.items[j].step > log.news.items[j - 1].step);
            assert_true(log.news.items[j].cost < log.news.items[j - 1].cost);
        }
        assert_true(log.news.items[log.news.count - 1].cost == result->solution.cost);
    }
}

/* The flag is seen a little later, often in the middle of a step. */
TEST(the_step_count_repeats_a_run_that_was_stopped) {
    for (size_t i = 0; i < CS_COUNT(medium_calls); i++) {
        const cs_instance *instance = cs_regenerate(arena, medium_calls[i]);
        for (int32_t stop_after = 1; stop_after <= 6; stop_after++) {
            history stopped = {.arena = arena, .stop_after = stop_after};
            const cs_result *first = solve_logged(
                &stopped, instance, "embeddings=1 polish polish-steps=3000 time-limit=10000");
            history repeated = {.arena = arena};
            const cs_result *again = solve_logged(
                &repeated, instance,
                cs_printf(arena, "embeddings=1 polish polish-steps=%" PRId64, first->polish_steps));
            assert_true(!stopped.stop || first->polish_steps < 3000);
            assert_int_equal(again->polish_steps, first->polish_steps);
            assert_int_equal(repeated.news.count, stopped.news.count);
            assert_int_equal(again->solution.edge_count, first->solution.edge_count);
            assert_memory_equal(again->solution.edges, first->solution.edges,
                                (size_t)first->solution.edge_count * sizeof(cs_pair));
        }
    }
}

TEST(a_bound_that_is_met_ends_the_search) {
    const cs_instance *instance = read_test_data(arena, "covering/ragged-v80-k10.stp");
    const cs_result *result = solve_with(arena, instance, "polish polish-steps=1000000", NULL);
    assert_true(result->optimal && result->polish_steps < 1000000);
}

TEST(a_long_path_needs_no_deep_stack) {
    const cs_instance *instance = cs_regenerate(
        arena, "group-steiner shape=path vertices=200000 groups=3 size=2 rooted=false");
    const cs_result *result =
        solve_with(arena, instance, "algorithm=greedy polish polish-steps=20", NULL);
    assert_true(result->solution.edge_count > 10000);
    assert_true(result->solution.cost <= result->rounded_cost);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_instances_reach_their_optimum),
        cmocka_unit_test(the_covering_cases_reach_their_optimum),
        cmocka_unit_test(a_dear_hub_with_free_members_is_found),
        cmocka_unit_test(the_log_falls_from_the_rounded_cost_to_the_final_one),
        cmocka_unit_test(the_step_count_repeats_a_run_that_was_stopped),
        cmocka_unit_test(a_bound_that_is_met_ends_the_search),
        cmocka_unit_test(a_long_path_needs_no_deep_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
