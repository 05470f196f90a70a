/* Group weighting on a kernel, and branch and cut on several threads. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"
#include "heuristics/tree_weighting.h"
#include "model/components.h"

#include <math.h>

static double checked_cost(const cs_kernel *kernel, const bool *held) {
    double cost = 0;
    for (int32_t v = 1; v < kernel->vertex_count; v++) {
        assert_true(!held[v] || held[kernel->parent[v]]);
        cost += held[v] ? kernel->cost[v] : 0;
    }
    for (int32_t g = 0; g < kernel->groups.count; g++) {
        int32_t members = 0;
        for (int32_t i = kernel->groups.start[g]; i < kernel->groups.start[g + 1]; i++) {
            members += held[kernel->groups.items[i]] ? kernel->weight[i] : 0;
        }
        assert_true(members >= kernel->requirement[g]);
    }
    return cost;
}

TEST(weighting_gives_feasible_trees_and_nearly_always_the_optimum) {
    cs_random random = cs_random_seeded(23, 0);
    int32_t count = 0;
    int32_t optima = 0;
    for (int32_t trial = 0; trial < 300; trial++) {
        const cs_instance *instance = small_instance(arena, &random, SMALL_ROOTED_TREE, 13);
        const cs_problem *problem = cs_feasible_components(arena, instance).items;
        const cs_tree tree = cs_root_tree(arena, problem, problem->root, NULL);
        const cs_kernel kernel = cs_kernel_of(arena, &tree, true);
        if (kernel.groups.count > 0) {
            cs_effort effort = {.deadline = no_deadline(), .limit = 50000};
            const bool *held =
                cs_weigh_tree(cs_tree_weighting_new(arena, &kernel), HUGE_VAL, &effort);
            assert_non_null(held);
            optima +=
                checked_cost(&kernel, held) <= enumerated_optimum(arena, instance) * (1 + 1e-12);
            count++;
        }
    }
    assert_in_range(count, 150, 300);
    assert_in_range(optima, count - count / 10, count);
}

typedef struct bounds_heard {
    int32_t count;
    double sum;
} bounds_heard;

static void hear(void *data, const cs_better_bound *bound) {
    ((bounds_heard *)data)->count++;
    ((bounds_heard *)data)->sum += bound->lower_bound;
}

TEST(the_search_is_the_same_on_any_number_of_threads) {
    const cs_instance *instance =
        cs_regenerate(arena, "hierarchy depth=3 degree=5 groups=96 size=16 requirement=2");
    bounds_heard one = {0};
    bounds_heard three = {0};
    const cs_solution a = solve_with(arena, instance, "algorithm=exact",
                                     &(cs_control){.on_bound = hear, .data = &one})
                              ->solution;
    const cs_solution b = solve_with(arena, instance, "algorithm=exact threads=3",
                                     &(cs_control){.on_bound = hear, .data = &three})
                              ->solution;
    assert_true(one.count > 20 && one.count == three.count && one.sum == three.sum);
    assert_int_equal(a.edge_count, b.edge_count);
    assert_memory_equal(a.edges, b.edges, (size_t)a.edge_count * sizeof(cs_pair));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(weighting_gives_feasible_trees_and_nearly_always_the_optimum),
        cmocka_unit_test(the_search_is_the_same_on_any_number_of_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
