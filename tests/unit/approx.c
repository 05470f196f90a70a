#include "lp/approx/approx.h"
#include "generators.h"
#include "lp/lp.h"
#include "model/components.h"
#include "model/tree_presolve.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <math.h>
#include <stdlib.h>

typedef struct answer {
    double lower, value;
    const double *x;
} answer;

static cs_tree tree_of(cs_arena *arena, const cs_instance *instance) {
    const cs_problem *problem = cs_feasible_components(arena, instance).items;
    return cs_root_tree(arena, problem, problem->root, NULL);
}

static cs_tree generated(cs_arena *arena, const char *call) {
    return tree_of(arena, cs_regenerate(arena, call));
}

/* By the paper's constraints on the whole tree, with none of the engine's reductions. */
static void assert_feasible(cs_arena *arena, const cs_tree *tree, const double *x) {
    assert_true(x[0] == 1);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        assert_true(x[v] >= 0 && x[v] <= x[tree->parent[v]]);
    }
    for (int32_t g = 0; g < tree->groups.count; g++) {
        double *flow = CS_NEW(arena, double, tree->vertex_count);
        for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
            flow[tree->groups.items[i]] = x[tree->groups.items[i]];
        }
        for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
            flow[tree->parent[v]] += fmin(flow[v], tree->requirement[g] * x[v]);
        }
        assert_true(flow[0] >= tree->requirement[g] * (1 - 1e-9));
    }
}

static answer feasible_answer(cs_arena *arena, const cs_tree *tree, double epsilon,
                              cs_deadline deadline) {
    double *x = CS_NEW(arena, double, tree->vertex_count);
    answer result = {cs_approximate_lp(arena, tree, epsilon, deadline, x), 0, x};
    assert_feasible(arena, tree, x);
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        result.value += tree->cost[v] * x[v];
    }
    return result;
}

static answer answer_within(cs_arena *arena, const cs_tree *tree, double epsilon) {
    const answer result = feasible_answer(arena, tree, epsilon, no_deadline());
    assert_close(result.value, result.lower, epsilon * (1 + 1e-6));
    return result;
}

static double exact_value(cs_arena *arena, const cs_tree *tree) {
    cs_fractional exact = {0};
    assert_true(
        cs_active_groups(tree) == 0 ||
        cs_lp_solve(cs_lp_new(arena, cs_default_options(arena)), tree, no_deadline(), &exact));
    return exact.value;
}

static void assert_brackets(answer result, double optimum) {
    assert_true(result.lower <= optimum * (1 + 1e-7));
    assert_true(result.value >= optimum * (1 - 1e-7));
}

/* A tenth of the edges become free, and the rest cost from 1e-6 to 1e9. */
static void spread_costs(cs_tree *tree, cs_random *random) {
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const bool is_free = cs_random_below(random, 10) == 0;
        tree->cost[v] = is_free ? 0 : pow(10, -6 + 15 * cs_random_unit(random));
    }
}

TEST(the_reference_values_are_bracketed) {
    const csv_rows rows = read_test_table(arena, "covering/expected.csv");
    int32_t trees = 0;
    for (int32_t i = 0; i < rows.count; i++) {
        const char *const *row = rows.items[i].fields;
        if (row[1][0] != '\0') {
            const cs_tree tree =
                tree_of(arena, read_test_data(arena, cs_printf(arena, "covering/%s", row[0])));
            assert_brackets(answer_within(arena, &tree, 0.05), atof(row[1]));
            assert_brackets(answer_within(arena, &tree, 1e-3), atof(row[1]));
            trees++;
        }
    }
    assert_int_equal(trees, 12);
}

TEST(small_random_trees_are_bracketed_at_every_epsilon) {
    static const double epsilons[] = {10, 0.05, 1e-3, 1e-6};
    cs_random random = cs_random_seeded(1, 1);
    for (int32_t trial = 0; trial < 1000; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_tree tree =
            tree_of(scratch, small_instance(scratch, &random, SMALL_ROOTED_TREE, 20));
        assert_brackets(answer_within(scratch, &tree, epsilons[trial % 4]),
                        exact_value(scratch, &tree));
        cs_arena_free(scratch);
    }
}

TEST(every_shape_is_bracketed_under_even_and_wild_costs) {
    static const char *const shapes[] = {"tree", "path", "star", "binary", "caterpillar"};
    cs_random random = cs_random_seeded(2, 1);
    for (int32_t trial = 0; trial < 100; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const int32_t groups = 2 + cs_random_below(&random, 12);
        const int32_t size = 1 + cs_random_below(&random, 40);
        const int32_t requirement = 1 + cs_random_below(&random, size);
        cs_tree tree = generated(
            scratch,
            cs_printf(scratch, "group-steiner shape=%s groups=%d size=%d requirement=%d --seed %d",
                      shapes[trial % 5], groups, size, requirement, trial));
        if (trial % 2 == 1) {
            spread_costs(&tree, &random);
        }
        assert_brackets(answer_within(scratch, &tree, 1e-3), exact_value(scratch, &tree));
        cs_arena_free(scratch);
    }
}

TEST(the_unit_of_cost_changes_nothing) {
    cs_tree tree = generated(arena, "hierarchy depth=3 size=16 requirement=3");
    const answer plain = answer_within(arena, &tree, 0.01);
    for (int32_t v = 1; v < tree.vertex_count; v++) {
        tree.cost[v] = ldexp(tree.cost[v], -1000);
    }
    const answer tiny = answer_within(arena, &tree, 0.01);
    assert_memory_equal(plain.x, tiny.x, (size_t)tree.vertex_count * sizeof(double));
    assert_close(tiny.lower, ldexp(plain.lower, -1000), 0);
}

TEST(a_requirement_that_is_nearly_free_is_solved_to_relative_accuracy) {
    const cs_tree tree =
        generated(arena, "dummy-leaves from=hierarchy:depth=3:size=16 requirement=2000");
    assert_brackets(answer_within(arena, &tree, 1e-3), exact_value(arena, &tree));
}

TEST(an_expired_deadline_still_gets_both_bounds) {
    const cs_tree tree = generated(arena, "hierarchy depth=3 size=16 requirement=3");
    const volatile sig_atomic_t stop = 1;
    const answer hurried = feasible_answer(arena, &tree, 1e-6, (cs_deadline){INFINITY, &stop});
    assert_brackets(hurried, exact_value(arena, &tree));
    assert_true(hurried.lower > 0 && hurried.value > 1.05 * hurried.lower);
}

TEST(a_gap_that_cannot_be_reached_ends_without_a_deadline) {
    const cs_tree tree = generated(arena, "hierarchy depth=2 groups=6 size=8 requirement=2");
    const answer result = feasible_answer(arena, &tree, -1, no_deadline());
    assert_close(result.value, result.lower, 1e-9);
}

/* The optimum reaches half way down, and the presolve leaves most of the path. */
static int64_t steps_on_a_path(cs_arena *arena, int32_t length) {
    const cs_tree path = generated(
        arena,
        cs_printf(arena, "group-steiner shape=path vertices=%d groups=4 size=%d requirement=%d",
                  length, length / 4, length / 8));
    const cs_core core = cs_core_of(arena, &path);
    assert_true(core.tree.vertex_count > length / 2);
    cs_bracket *const bracket = cs_bracket_new(arena, &core.tree);
    const int64_t steps = cs_close_by_admm(bracket, 1e-2, no_deadline());
    assert_true(cs_is_within(bracket, 1e-2));
    return steps;
}

/* A method that moves a change one edge in a step would need a hundred times the steps. */
TEST(depth_does_not_slow_convergence) {
    const int64_t shallow = steps_on_a_path(arena, 200);
    assert_in_range(steps_on_a_path(arena, 20000), 1, 3 * shallow);
}

TEST(depth_does_not_fill_the_stack) {
    const cs_tree path = generated(
        arena, "group-steiner shape=path vertices=1000000 groups=2 size=2000 requirement=9");
    answer_within(arena, &path, 1e-3);
}

TEST(the_rounding_runs_on_it_and_logs_both_values) {
    const cs_instance *instance = cs_regenerate(arena, "hierarchy groups=32 requirement=4");
    const cs_attempt *attempt = solve_with(arena, instance, "lp=approx epsilon=0.1", NULL)->winner;
    assert_true(attempt->iterations[0].lp_lower_bound < attempt->iterations[0].lp_value);
    for (int32_t i = 0; i < attempt->iteration_count; i++) {
        assert_close(attempt->iterations[i].lp_value, attempt->iterations[i].lp_lower_bound, 0.1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reference_values_are_bracketed),
        cmocka_unit_test(small_random_trees_are_bracketed_at_every_epsilon),
        cmocka_unit_test(every_shape_is_bracketed_under_even_and_wild_costs),
        cmocka_unit_test(the_unit_of_cost_changes_nothing),
        cmocka_unit_test(a_requirement_that_is_nearly_free_is_solved_to_relative_accuracy),
        cmocka_unit_test(an_expired_deadline_still_gets_both_bounds),
        cmocka_unit_test(a_gap_that_cannot_be_reached_ends_without_a_deadline),
        cmocka_unit_test(depth_does_not_slow_convergence),
        cmocka_unit_test(depth_does_not_fill_the_stack),
        cmocka_unit_test(the_rounding_runs_on_it_and_logs_both_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
