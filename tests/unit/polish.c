#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"
#include "heuristics/local_search/polish.h"
#include "model/components.h"
#include "model/instance.h"
#include "model/progress.h"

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
    "group-steiner shape=graph vertices=100 edges=200 groups=30 size=1",
};

typedef struct history {
    cs_arena *arena;
    CS_VECTOR(cs_improvement) improvements;
    int32_t stop_after; /* this many improvements */
    double stop_at;     /* this cost */
    sig_atomic_t stop;
} history;

static void remember(void *data, const cs_improvement *improvement) {
    history *const log = data;
    CS_PUSH(log->arena, log->improvements, *improvement);
    log->stop = log->stop || log->improvements.count == log->stop_after ||
                improvement->cost <= log->stop_at;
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

/* Polishing alone, from no tree and with no bound. */
typedef struct trial {
    cs_problems problems;
    cs_answer *answers;
    int64_t steps;
    int32_t turns;
    double reported;
} trial;

static void note_cost(void *data, const cs_improvement *improvement) {
    ((trial *)data)->reported = improvement->cost;
}

static trial polish_alone(cs_arena *arena, const cs_instance *instance, const char *options,
                          void (*in_pause)(trial *made)) {
    trial made = {.problems = cs_feasible_components(arena, instance)};
    made.answers = CS_NEW(arena, cs_answer, made.problems.count);
    const cs_control control = {.on_improvement = note_cost, .data = &made};
    cs_run run = cs_run_start(arena, instance, options_from(arena, options), &control);
    run.log = cs_progress_log_new(arena, made.problems.count);
    cs_polishing *search =
        cs_polish_start(arena, made.problems.items, made.answers, made.problems.count, &run);
    while (cs_polish_continue(search)) {
        if (in_pause != NULL) {
            in_pause(&made);
        }
    }
    made.steps = cs_polish_finish(arena, search);
    return made;
}

static double least_cost(trial made) {
    double cost = HUGE_VAL;
    for (int32_t i = 0; i < made.problems.count; i++) {
        cost = fmin(cost, made.answers[i].tree.cost);
    }
    return cost;
}

/* With no bound to end it early, the search goes through every kind of round. */
TEST(the_search_alone_finds_and_reports_small_optima) {
    for (small_shape shape = SMALL_ROOTED_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(22, shape);
        for (int32_t i = 0; i < 100; i++) {
            cs_arena *scratch = cs_arena_new(arena);
            const cs_instance *instance = small_instance(scratch, &random, shape, 14);
            const double optimum = enumerated_optimum(scratch, instance);
            if (!isinf(optimum)) {
                const trial made =
                    polish_alone(scratch, instance, "polish polish-steps=4000", NULL);
                assert_close(least_cost(made), optimum, 1e-14);
                assert_close(made.reported, optimum, 1e-14);
            }
            cs_arena_free(scratch);
        }
    }
}

/* Side by side, with no root and one group of all vertices. */
static const cs_instance *two_copies(cs_arena *arena, const cs_instance *instance) {
    const int32_t n = instance->vertex_count;
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = 2 * n;
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        cs_add_edge(&builder, edge.u, edge.v, edge.cost);
        cs_add_edge(&builder, n + edge.u, n + edge.v, edge.cost);
    }
    const int32_t group = cs_add_group(&builder, instance->requirement[0]);
    for (int32_t v = 0; v < 2 * n; v++) {
        cs_add_member(&builder, group, v);
    }
    return cs_build(&builder);
}

static void close_first_component(trial *made) {
    made->turns++;
    made->answers[0].lower_bound = HUGE_VAL;
}

static void close_all_at_third_turn(trial *made) {
    made->turns++;
    for (int32_t i = 0; made->turns == 3 && i < made->problems.count; i++) {
        made->answers[i].lower_bound = HUGE_VAL;
    }
}

TEST(rising_bounds_end_the_search_but_do_not_steer_it) {
    const cs_instance *instance = two_copies(
        arena,
        cs_regenerate(arena, "k-mst vertices=500 shape=geometric requirement=100 rooted=false"));
    const char *const options = "polish polish-steps=20000";
    const trial alone = polish_alone(arena, instance, options, NULL);
    const trial helped = polish_alone(arena, instance, options, close_first_component);
    assert_int_equal(alone.problems.count, 2);
    assert_true(helped.turns > 3);
    assert_int_equal(helped.steps, alone.steps);
    for (int32_t i = 0; i < 2; i++) {
        const cs_subtree tree = alone.answers[i].tree;
        assert_int_equal(helped.answers[i].tree.edge_count, tree.edge_count);
        assert_memory_equal(helped.answers[i].tree.edges, tree.edges,
                            (size_t)tree.edge_count * sizeof(int32_t));
    }
    const trial ended = polish_alone(arena, instance, options, close_all_at_third_turn);
    assert_true(ended.turns == 3 && ended.steps < alone.steps);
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
    instance = cs_regenerate(arena, "cascade phases=3 levels=2");
    assert_close(solve_with(arena, instance, "polish polish-steps=10", NULL)->solution.cost,
                 solve_with(arena, instance, "algorithm=exact", NULL)->solution.cost, 0);
}

TEST(the_log_falls_from_the_rounded_cost_to_the_final_one) {
    for (size_t i = 0; i < CS_COUNT(medium_calls); i++) {
        history log = {.arena = arena};
        const cs_result *result =
            solve_logged(&log, cs_regenerate(arena, medium_calls[i]), "polish polish-steps=2000");
        assert_true(log.improvements.count > 1);
        assert_true(log.improvements.items[0].step == 0 &&
                    log.improvements.items[0].cost == result->rounded_cost);
        for (int32_t j = 1; j < log.improvements.count; j++) {
            assert_true(log.improvements.items[j].step > log.improvements.items[j - 1].step);
            assert_true(log.improvements.items[j].cost < log.improvements.items[j - 1].cost);
        }
        assert_true(log.improvements.items[log.improvements.count - 1].cost ==
                    result->solution.cost);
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
            assert_int_equal(repeated.improvements.count, stopped.improvements.count);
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
        cmocka_unit_test(the_search_alone_finds_and_reports_small_optima),
        cmocka_unit_test(rising_bounds_end_the_search_but_do_not_steer_it),
        cmocka_unit_test(the_covering_cases_reach_their_optimum),
        cmocka_unit_test(a_dear_hub_with_free_members_is_found),
        cmocka_unit_test(the_log_falls_from_the_rounded_cost_to_the_final_one),
        cmocka_unit_test(the_step_count_repeats_a_run_that_was_stopped),
        cmocka_unit_test(a_bound_that_is_met_ends_the_search),
        cmocka_unit_test(a_long_path_needs_no_deep_stack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
