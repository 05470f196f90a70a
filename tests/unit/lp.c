#include "lp/lp.h"
#include "generators.h"
#include "model/components.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <math.h>
#include <stdlib.h>

static const char *const exact_engines[] = {"lp=auto", "lp=literal"};

static cs_tree tree_of(cs_arena *arena, const cs_instance *instance) {
    const cs_problem *const problem = &cs_feasible_components(arena, instance).items[0];
    return cs_root_tree(arena, problem, problem->root, NULL);
}

/* Checks constraints (1) and (2) for one group, and raises needed[v] to the x that it asks of v. */
static void check_flows(cs_arena *arena, const cs_tree *tree, const cs_fractional *lp, int32_t g,
                        double *needed) {
    double *const below = CS_NEW(arena, double, tree->vertex_count);
    for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
        const int32_t member = tree->groups.items[i];
        assert_true(0 <= lp->flow[i] && lp->flow[i] <= lp->x[member]);
        below[member] = lp->flow[i];
        needed[member] = fmax(needed[member], lp->flow[i]);
    }
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        assert_true(below[v] <= tree->requirement[g] * lp->x[v] * (1 + 1e-9));
        needed[v] = fmax(needed[v], below[v] / tree->requirement[g]);
        below[tree->parent[v]] += below[v];
    }
    assert_close(below[0], tree->requirement[g], 1e-7);
}

/* What lp.h promises, and that no x is higher than its flows need. */
static void check_solution(cs_arena *arena, const cs_tree *tree, const cs_fractional *lp) {
    double *const needed = CS_NEW(arena, double, tree->vertex_count);
    for (int32_t g = 0; g < tree->groups.count; g++) {
        if (tree->requirement[g] > 0) {
            check_flows(arena, tree, lp, g, needed);
        }
    }
    double cost = 0;
    for (int32_t v = tree->vertex_count - 1; v > 0; v--) {
        assert_true(0 <= lp->x[v] && lp->x[v] <= lp->x[tree->parent[v]]);
        assert_close(lp->x[v], needed[v], 1e-9);
        needed[tree->parent[v]] = fmax(needed[tree->parent[v]], lp->x[v]);
        cost += tree->cost[v] * lp->x[v];
    }
    assert_true(lp->x[0] == 1);
    assert_close(lp->value, cost, 1e-7);
    assert_true(lp->lower_bound == lp->value);
}

static cs_fractional solved_by(cs_arena *arena, cs_lp *engine, const cs_tree *tree) {
    cs_fractional lp;
    assert_true(cs_lp_solve(engine, tree, no_deadline(), &lp));
    check_solution(arena, tree, &lp);
    return lp;
}

static cs_lp *engine_with(cs_arena *arena, const char *assignments) {
    return cs_lp_new(arena, options_from(arena, assignments));
}

/* Compares the engines on the first LP and on residual ones, each after buying a random path.
 * Returns the first value. */
static double compare_engines(cs_arena *arena, cs_tree tree, cs_random *random, int32_t most_lps) {
    cs_lp *const projected = engine_with(arena, "lp=auto");
    cs_lp *const literal = engine_with(arena, "lp=literal");
    bool *const bought = CS_NEW(arena, bool, tree.vertex_count);
    double first = 0;
    for (int32_t i = 0; i < most_lps && cs_active_groups(&tree) > 0; i++) {
        const double value = solved_by(arena, projected, &tree).value;
        assert_close(value, solved_by(arena, literal, &tree).value, 1e-7);
        first = i == 0 ? value : first;
        for (int32_t v = cs_random_below(random, tree.vertex_count); v > 0; v = tree.parent[v]) {
            bought[v] = true;
        }
        cs_tree_buy(&tree, bought);
    }
    return first;
}

TEST(both_forms_give_the_reference_values) {
    const csv_rows rows = read_test_table(arena, "covering/expected.csv");
    int32_t trees = 0;
    for (int32_t i = 0; i < rows.count; i++) {
        const char *const *const fields = rows.items[i].fields;
        if (fields[1][0] != '\0') {
            const cs_tree tree =
                tree_of(arena, read_test_data(arena, cs_printf(arena, "covering/%s", fields[0])));
            for (size_t e = 0; e < CS_COUNT(exact_engines); e++) {
                assert_close(solved_by(arena, engine_with(arena, exact_engines[e]), &tree).value,
                             strtod(fields[1], NULL), 1e-8);
            }
            trees++;
        }
    }
    assert_int_equal(trees, 12);
}

TEST(both_forms_agree_on_small_trees_and_stay_below_the_optimum) {
    cs_random random = cs_random_seeded(1, 1);
    for (int32_t trial = 0; trial < 1500; trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance = small_instance(scratch, &random, SMALL_ROOTED_TREE, 11);
        const double value = compare_engines(scratch, tree_of(scratch, instance), &random, 3);
        assert_true(value <= enumerated_optimum(scratch, instance) * (1 + 1e-12));
        cs_arena_free(scratch);
    }
}

static double random_cost(cs_random *random, int32_t style) {
    const double digit = 1 + cs_random_below(random, 9);
    return style == 0   ? digit
           : style == 1 ? cs_random_below(random, 3)
           : style == 2 ? 1
           : style == 3 ? 1 + cs_random_unit(random)
           : style == 4 ? digit * pow(10, cs_random_below(random, 190) - 95)
           : style == 5 ? (cs_random_below(random, 4) == 0 ? 1e9 : digit * 1e-6)
                        : digit * pow(10, cs_random_below(random, 15) - 6);
}

/* From a path with twigs to a star, with up to 12 groups. */
static cs_instance *random_tree(cs_arena *arena, cs_random *random, int32_t n) {
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = n;
    builder.root = 0;
    const int32_t style = cs_random_below(random, 7);
    const int32_t window = 2 << cs_random_below(random, 6);
    const bool deep = cs_random_below(random, 2) == 0;
    for (int32_t v = 1; v < n; v++) {
        const int32_t step = cs_random_below(random, v < window ? v : window);
        cs_add_edge(&builder, v, deep ? v - 1 - step : step, random_cost(random, style));
    }
    const int32_t most_required = 1 << cs_random_below(random, 5);
    for (int32_t left = 1 + cs_random_below(random, 12); left > 0; left--) {
        const int32_t requirement = 1 + cs_random_below(random, most_required);
        const int32_t group = cs_add_group(&builder, requirement);
        const int32_t sparseness = 2 + cs_random_below(random, 6);
        for (int32_t v = 0, size = 0; v < n; v++) {
            if (cs_random_below(random, sparseness) == 0 || n - v <= requirement - size) {
                cs_add_member(&builder, group, v);
                size++;
            }
        }
    }
    return cs_build(&builder);
}

TEST(both_forms_agree_on_trees_of_every_shape_and_range_of_costs) {
    cs_random random = cs_random_seeded(2, 1);
    for (int32_t trial = 0; trial < 150; trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const int32_t n = 20 + cs_random_below(&random, 60);
        compare_engines(scratch, tree_of(scratch, random_tree(scratch, &random, n)), &random, 3);
        cs_arena_free(scratch);
    }
}

static double value_of(cs_arena *arena, const char *call) {
    const cs_tree tree = tree_of(arena, cs_regenerate(arena, call));
    return solved_by(arena, engine_with(arena, "lp=auto"), &tree).value;
}

/* Too sparse for the crash, which gives up, so GLPK does the cutting. The LP of a vertex cover has
 * an optimum of halves. */
TEST(thousands_of_small_groups_are_finished_by_glpk) {
    const double value = value_of(arena, "hierarchy degree=1500 depth=1 groups=3000 size=2");
    assert_close(2 * value, round(2 * value), 1e-12);
}

TEST(terminals_on_a_tree_cost_their_paths) {
    const char *const call = "group-steiner vertices=3000 groups=600 size=1";
    const cs_result *const rounded = solve_with(arena, cs_regenerate(arena, call), "", NULL);
    assert_true(value_of(arena, call) == rounded->winner->cost);
}

/* Each leaf is in three groups of three, so x = 1/3 everywhere is optimal. */
TEST(rounding_errors_never_lift_the_bound_over_a_whole_value) {
    for (int32_t whole = 2; whole <= 30; whole++) {
        const int32_t leaves = 3 * whole;
        cs_builder builder = cs_builder_new(arena);
        builder.vertex_count = leaves + 1;
        builder.root = leaves;
        for (int32_t v = 0; v < leaves; v++) {
            cs_add_edge(&builder, v, leaves, 1);
            const int32_t group = cs_add_group(&builder, 1);
            cs_add_member(&builder, group, v);
            cs_add_member(&builder, group, (v + 1) % leaves);
            cs_add_member(&builder, group, (v + 3) % leaves);
        }
        const cs_tree tree = tree_of(arena, cs_build(&builder));
        for (size_t e = 0; e < CS_COUNT(exact_engines); e++) {
            const cs_fractional lp = solved_by(arena, engine_with(arena, exact_engines[e]), &tree);
            assert_true(lp.lower_bound <= whole);
            assert_close(lp.lower_bound, whole, 1e-10);
        }
    }
}

TEST(a_long_path_needs_no_stack) {
    assert_true(value_of(arena, "k-mst shape=path vertices=300000 requirement=2 cost=1") == 1);
}

static void check_case_i_count(cs_arena *arena, const char *call, const char *engine,
                               int32_t expected) {
    const cs_attempt *const winner =
        solve_with(arena, cs_regenerate(arena, call), engine, NULL)->winner;
    assert_int_equal(winner->iteration_count, expected);
    for (int32_t i = 0; i < expected; i++) {
        assert_int_equal(winner->iterations[i].rounding_case, CS_CASE_I);
    }
}

TEST(staircase_and_cascade_take_their_iterations_in_both_forms) {
    for (size_t e = 0; e < CS_COUNT(exact_engines); e++) {
        check_case_i_count(arena, "staircase levels=1", exact_engines[e], 2);
        check_case_i_count(arena, "staircase levels=3", exact_engines[e], 4);
        check_case_i_count(arena, "cascade phases=3 levels=1", exact_engines[e], 4);
        check_case_i_count(arena, "cascade phases=2 levels=2", exact_engines[e], 5);
    }
    check_case_i_count(arena, "cascade phases=4 levels=3", "lp=auto", 13);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_forms_give_the_reference_values),
        cmocka_unit_test(both_forms_agree_on_small_trees_and_stay_below_the_optimum),
        cmocka_unit_test(both_forms_agree_on_trees_of_every_shape_and_range_of_costs),
        cmocka_unit_test(thousands_of_small_groups_are_finished_by_glpk),
        cmocka_unit_test(terminals_on_a_tree_cost_their_paths),
        cmocka_unit_test(rounding_errors_never_lift_the_bound_over_a_whole_value),
        cmocka_unit_test(a_long_path_needs_no_stack),
        cmocka_unit_test(staircase_and_cascade_take_their_iterations_in_both_forms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
