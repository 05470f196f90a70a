#include "support/small_instances.h"
#include "support/testing.h"

#include "dual/dual_ascent.h"
#include "dual/initial_bound.h"
#include "dual/lagrangian.h"
#include "model/components.h"

#include <math.h>

typedef void bounding(cs_arena *arena, const cs_goal *goal);

static void ascend_quickly(cs_arena *arena, const cs_goal *goal) {
    cs_ascend(arena, goal, 2, HUGE_VAL);
}

static void ascend_finely(cs_arena *arena, const cs_goal *goal) {
    cs_ascend(arena, goal, 1, HUGE_VAL);
}

static void relax_requirements(cs_arena *arena, const cs_goal *goal) {
    cs_find_multipliers(arena, goal);
}

/* Bounds the trees through every vertex at once, with any effort from next to none up, and compares
 * one vertex's bound with the optimum rooted there. Returns the mean ratio of the two, where the
 * effort was ample. */
static double check_roots(cs_arena *arena, bounding *method) {
    cs_random random = cs_random_seeded(21, 0);
    double ratios = 0;
    int32_t count = 0;
    for (int32_t trial = 0; trial < 1500; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        cs_instance *instance = small_instance(scratch, &random, SMALL_GRAPH, 9);
        instance->root = CS_NONE;
        const cs_problem *problem = cs_feasible_components(scratch, instance).items;
        const int32_t n = problem->vertex_count;
        if (n > 1 && problem->groups.count > 0) {
            cs_effort effort = {.deadline = no_deadline(),
                                .limit = INT64_C(8) << cs_random_below(&random, 18)};
            /* The one component is the whole instance, so these are all its vertices. */
            const cs_goal goal = {problem, problem->input_vertex, n, &effort,
                                  CS_NEW(scratch, double, n)};
            method(scratch, &goal);
            instance->root = cs_random_below(&random, n);
            const double optimum = enumerated_optimum(scratch, instance);
            assert_true(goal.through[instance->root] <= optimum);
            if (optimum > 0 && effort.limit >= 1 << 18) {
                ratios += goal.through[instance->root] / optimum;
                count++;
            }
        }
        cs_arena_free(scratch);
    }
    return ratios / count;
}

TEST(each_method_is_valid_at_each_root_however_early_it_stops) {
    assert_true(check_roots(arena, ascend_quickly) > 0.83);
    assert_true(check_roots(arena, ascend_finely) > 0.83);
    assert_true(check_roots(arena, relax_requirements) > 0.73);
}

static double bound_of(cs_arena *arena, const cs_instance *instance, cs_deadline deadline) {
    const cs_problems problems = cs_feasible_components(arena, instance);
    double least = HUGE_VAL;
    for (int32_t i = 0; i < problems.count; i++) {
        least = fmin(least, cs_initial_bound(arena, &problems.items[i], deadline));
    }
    return least;
}

TEST(the_bound_is_valid_repeatable_and_close_on_every_shape) {
    for (small_shape shape = SMALL_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(22, shape);
        double ratios = 0;
        int32_t count = 0;
        for (int32_t trial = 0; trial < 500; trial++) {
            cs_arena *scratch = cs_arena_new(arena);
            const cs_instance *instance = small_instance(scratch, &random, shape, 10);
            const double optimum = enumerated_optimum(scratch, instance);
            if (!isinf(optimum)) {
                const double bound = bound_of(scratch, instance, no_deadline());
                assert_true(0 <= bound && bound <= optimum);
                assert_true(bound == bound_of(scratch, instance, no_deadline()));
                ratios += optimum > 0 ? bound / optimum : 0;
                count += optimum > 0;
            }
            cs_arena_free(scratch);
        }
        assert_true(ratios / count > 0.85);
    }
}

/* Dual ascent is exact for a path between two terminals, and so is either method when every vertex
 * is needed. */
TEST(shortest_paths_and_spanning_trees_are_met_exactly) {
    const cs_edge edges[] = {{0, 1, 4}, {1, 2, 3}, {2, 3, 5}, {0, 4, 6}, {4, 3, 7}, {1, 4, 1}};
    const int32_t ends[] = {0, 3};
    const int32_t all[] = {0, 1, 2, 3, 4};
    const cs_group groups[] = {{2, 2, ends}, {5, 5, all}};
    const double optima[] = {12, 13};
    for (size_t i = 0; i < CS_COUNT(groups); i++) {
        cs_instance *instance;
        assert_int_equal(cs_instance_new(5, 6, edges, 1, &groups[i], CS_NONE, &instance, NULL),
                         CS_OK);
        assert_close(bound_of(arena, instance, no_deadline()), optima[i], 0);
        cs_instance_free(instance);
    }
}

TEST(past_the_deadline_nothing_is_tried) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    assert_true(bound_of(arena, instance, no_deadline()) > 0);
    assert_true(bound_of(arena, instance, (cs_deadline){.at = 0}) == 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_method_is_valid_at_each_root_however_early_it_stops),
        cmocka_unit_test(the_bound_is_valid_repeatable_and_close_on_every_shape),
        cmocka_unit_test(shortest_paths_and_spanning_trees_are_met_exactly),
        cmocka_unit_test(past_the_deadline_nothing_is_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
