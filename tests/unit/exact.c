#include "support/small_instances.h"
#include "support/testing.h"

#include "exact/methods.h"
#include "greedy/trim.h"
#include "model/components.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef cs_proof exact_method(cs_arena *arena, cs_incumbent *best, cs_deadline deadline);

/* A spanning tree of everything, so that the method has to find the optimum itself. */
static cs_incumbent poor_incumbent(cs_arena *arena, const cs_problem *problem) {
    bool *all = CS_NEW(arena, bool, problem->vertex_count);
    memset(all, true, (size_t)problem->vertex_count);
    return cs_incumbent_new(arena, problem, cs_span(arena, problem, all));
}

static cs_proof solve_by_cuts(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    return cs_solve_by_cuts(arena, best, (cs_limits){deadline, HUGE_VAL, false});
}

static void keep_first_group(cs_instance *instance) {
    instance->groups.count = 1;
}

static void compare_with_enumeration(cs_arena *arena, exact_method *method, small_shape shape,
                                     int32_t vertices, void (*change)(cs_instance *)) {
    cs_random random = cs_random_seeded(11, shape);
    for (int32_t trial = 0; trial < 400; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        cs_instance *instance = small_instance(scratch, &random, shape, vertices);
        if (change != NULL) {
            change(instance);
        }
        const cs_problems problems = cs_feasible_components(scratch, instance);
        cs_incumbent best = poor_incumbent(scratch, &problems.items[0]);
        assert_true(method(scratch, &best, cs_no_deadline()).complete);
        assert_close(best.tree.cost, enumerated_optimum(scratch, instance), 1e-14);
        cs_arena_free(scratch);
    }
}

TEST(knapsack_matches_enumeration) {
    compare_with_enumeration(arena, cs_solve_tree, SMALL_TREE, 13, keep_first_group);
}

TEST(branch_and_cut_on_trees_matches_enumeration) {
    compare_with_enumeration(arena, cs_solve_tree, SMALL_TREE, 13, NULL);
}

TEST(subsets_match_enumeration) {
    compare_with_enumeration(arena, cs_solve_by_subsets, SMALL_GRAPH, 8, NULL);
}

TEST(directed_cuts_match_enumeration) {
    compare_with_enumeration(arena, solve_by_cuts, SMALL_GRAPH, 12, NULL);
}

TEST(awkward_instances_are_proved_optimal) {
    cs_random random = cs_random_seeded(12, 0);
    for (int32_t trial = 0; trial < 200; trial++) {
        const cs_instance *instance = small_instance(arena, &random, SMALL_AWKWARD, 10);
        const double optimum = enumerated_optimum(arena, instance);
        if (!isinf(optimum)) {
            const cs_result *result = solve_with(arena, instance, "algorithm=exact", NULL);
            assert_true(result->optimal && !result->stopped);
            assert_close(result->solution.cost, optimum, 1e-14);
            assert_true(result->lower_bound == result->solution.cost);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knapsack_matches_enumeration),
        cmocka_unit_test(branch_and_cut_on_trees_matches_enumeration),
        cmocka_unit_test(subsets_match_enumeration),
        cmocka_unit_test(directed_cuts_match_enumeration),
        cmocka_unit_test(awkward_instances_are_proved_optimal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
