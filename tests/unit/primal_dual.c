/* primal-dual. cs_solve checks every tree, so these tests are about costs and duals. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"
#include "heuristics/greedy/trim.h"
#include "heuristics/primal_dual/garg.h"
#include "heuristics/primal_dual/r_mst.h"
#include "model/components.h"

#include <float.h>
#include <math.h>

enum { TRIALS = 1500 };

static void assert_at_most(double value, double limit) {
    assert_close(fmax(value, limit), limit, 1e-9);
}

static cs_instance *small_r_mst(cs_arena *arena, cs_random *random, small_shape shape,
                                int32_t most_vertices) {
    cs_instance *const instance = small_instance(arena, random, shape, most_vertices);
    instance->groups.count = 1;
    return instance;
}

/* The dual by itself, since cs_solve reports the better of it and another bound. */
static void check_r_mst(cs_arena *arena, const cs_instance *instance, double optimum,
                        double precision) {
    const cs_problem *const problem = cs_feasible_components(arena, instance).items;
    if (problem->groups.count > 0) {
        const cs_r_mst found = cs_approximate_r_mst(arena, problem, precision, no_deadline());
        assert_at_most(found.dual, optimum);
        assert_at_most(optimum, found.tree.cost);
        assert_at_most(found.tree.cost, 2 * found.dual * (1 + 1e-7));
    }
}

TEST(the_optimum_lies_between_the_dual_and_a_tree_within_twice_that) {
    for (small_shape shape = SMALL_TREE; shape <= SMALL_GRAPH; shape++) {
        cs_random random = cs_random_seeded(41, shape);
        for (int32_t trial = 0; trial < TRIALS; trial++) {
            cs_arena *const scratch = cs_arena_new(arena);
            const cs_instance *const instance = small_r_mst(scratch, &random, shape, 11);
            const double optimum = enumerated_optimum(scratch, instance);
            check_r_mst(scratch, instance, optimum, 0);
            check_r_mst(scratch, instance, optimum, 1e9);
            cs_arena_free(scratch);
        }
    }
}

TEST(awkward_instances_get_the_same_guarantee) {
    cs_random random = cs_random_seeded(42, 0);
    for (int32_t trial = 0; trial < TRIALS; trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance = small_r_mst(scratch, &random, SMALL_AWKWARD, 10);
        const double optimum = enumerated_optimum(scratch, instance);
        if (!isinf(optimum)) {
            const cs_result *result = solve_with(scratch, instance, "algorithm=primal-dual", NULL);
            assert_at_most(result->lower_bound, optimum);
            assert_at_most(result->solution.cost, 2 * result->lower_bound * (1 + 1e-7));
        }
        cs_arena_free(scratch);
    }
}

TEST(so_do_graphs_too_large_to_enumerate) {
    for (int32_t i = 0; i < 60; i++) {
        const char *const call =
            cs_printf(arena,
                      "group-steiner shape=%s rooted=%s vertices=40 groups=1 size=12 "
                      "requirement=%d --seed %d",
                      i % 2 ? "graph" : "geometric", i % 4 < 2 ? "true" : "false", 2 + i % 11, i);
        const cs_instance *const instance = cs_regenerate(arena, call);
        const cs_result *const exact = solve_with(arena, instance, "algorithm=exact", NULL);
        assert_true(exact->optimal);
        check_r_mst(arena, instance, exact->solution.cost, 0.01);
    }
}

/* A long, thin graph with few distinct costs, so that branches die and events tie. */
static cs_instance *tied_instance(cs_arena *arena, cs_random *random) {
    cs_builder builder = cs_builder_new(arena);
    const int32_t n = builder.vertex_count = 6 + cs_random_below(random, 40);
    builder.root = cs_random_below(random, 2) == 0 ? 0 : CS_NONE;
    const int32_t span = 1 + cs_random_below(random, 6);
    const int32_t costs = 2 + cs_random_below(random, 4);
    for (int32_t i = 1, extra = cs_random_below(random, n); i < n + extra; i++) {
        const int32_t v = i < n ? i : 1 + cs_random_below(random, n - 1);
        const int32_t u = v - 1 - cs_random_below(random, v < span ? v : span);
        cs_add_edge(&builder, u, v, pow(2, cs_random_below(random, costs)) - (i % 5 == 0));
    }
    const int32_t group = cs_add_group(&builder, 0);
    int32_t size = 0;
    for (int32_t v = 0; v < n; v++) {
        if (v >= n - 2 || cs_random_below(random, 4) > 0) {
            cs_add_member(&builder, group, v);
            size++;
        }
    }
    builder.requirements.items[group] = 2 + cs_random_below(random, size - 1);
    return cs_build(&builder);
}

static cs_moats moats_at(cs_arena *arena, const cs_problem *problem, double multiplier) {
    cs_moats moats;
    assert_true(cs_grow_moats(arena, problem, multiplier, no_deadline(), &moats));
    return moats;
}

static cs_pruned trunk_of(cs_arena *arena, const cs_problem *problem, cs_moats moats) {
    return cs_prune_forest(arena, problem, moats.history,
                           problem->root != CS_NONE ? problem->root : moats.survivors.items[0]);
}

static double cost_of_jump(cs_arena *arena, const cs_problem *problem, cs_jump jump) {
    bool *const held = CS_NEW(arena, bool, problem->vertex_count);
    for (int32_t i = 0; i < jump.few.order.count; i++) {
        held[jump.few.order.items[i]] = true;
    }
    assert_true(jump.few.members < problem->requirement[0]);
    assert_true(jump.enough.members >= problem->requirement[0]);
    for (int32_t i = 0; jump.few.members < problem->requirement[0]; i++) {
        const int32_t v = jump.enough.order.items[i];
        jump.few.members += !held[v] && cs_is_member(problem, v);
        held[v] = true;
    }
    return cs_span(arena, problem, held).cost;
}

/* The proof's own tree over the outer bound. Cheaper trees usually end the search before it. */
static double ratio_at_threshold(cs_arena *arena, const cs_problem *problem) {
    double low = 1e-3;
    double high = 1e3;
    if (trunk_of(arena, problem, moats_at(arena, problem, low)).members >=
        problem->requirement[0]) {
        return 0;
    }
    while (high - low > 1e-12 * high) {
        const double multiplier = (low + high) / 2;
        const cs_pruned pruned = trunk_of(arena, problem, moats_at(arena, problem, multiplier));
        *(pruned.members >= problem->requirement[0] ? &high : &low) = multiplier;
    }
    const cs_moats few = moats_at(arena, problem, low);
    const cs_moats enough = moats_at(arena, problem, high);
    const int32_t leader = cs_common_leader(arena, problem, &few, &enough);
    const cs_jump jump = leader == CS_NONE
                             ? (cs_jump){.enough = trunk_of(arena, problem, enough)}
                             : cs_break_ties(arena, problem, few.history, enough.history, leader);
    return cost_of_jump(arena, problem, jump) / enough.outer_bound;
}

TEST(the_tree_at_the_threshold_is_within_twice_the_outer_bound) {
    cs_random random = cs_random_seeded(43, 0);
    double worst = 0;
    for (int32_t trial = 0; trial < TRIALS; trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_problem *problem = cs_whole_subproblem(
            scratch, cs_feasible_components(scratch, tied_instance(scratch, &random)).items, 1);
        worst = fmax(worst, ratio_at_threshold(scratch, problem));
        cs_arena_free(scratch);
    }
    assert_at_most(worst, 2);
    assert_true(worst > 1.5);
}

TEST(the_least_and_the_greatest_costs_are_no_obstacle) {
    const double costs[] = {DBL_TRUE_MIN, 1e100};
    for (size_t i = 0; i < CS_COUNT(costs); i++) {
        cs_builder builder = cs_builder_new(arena);
        builder.vertex_count = 5;
        const int32_t group = cs_add_group(&builder, 4);
        for (int32_t v = 0; v < builder.vertex_count; v++) {
            cs_add_edge(&builder, v, (v + 1) % builder.vertex_count, costs[i]);
            cs_add_member(&builder, group, v);
        }
        check_r_mst(arena, cs_build(&builder), 3 * costs[i], 0.01);
    }
}

TEST(a_stopped_run_has_a_tree_and_a_bound) {
    const volatile sig_atomic_t raised = 1;
    const cs_instance *instance = cs_regenerate(arena, "k-mst shape=graph vertices=200");
    const cs_result *whole = solve_with(arena, instance, "algorithm=primal-dual", NULL);
    const cs_result *stopped =
        solve_with(arena, instance, "algorithm=primal-dual", &(cs_control){.stop = &raised});
    assert_true(stopped->stopped && !whole->stopped);
    assert_at_most(stopped->lower_bound, whole->solution.cost);
}

TEST(several_groups_are_refused) {
    cs_result *result;
    cs_error error;
    assert_int_equal(cs_solve(cs_regenerate(arena, "group-steiner groups=3"),
                              options_from(arena, "algorithm=primal-dual"), NULL, &result, &error),
                     CS_ERROR_USAGE);
    assert_contains(error.cause, "for one group, but this instance has 3; use union");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_optimum_lies_between_the_dual_and_a_tree_within_twice_that),
        cmocka_unit_test(awkward_instances_get_the_same_guarantee),
        cmocka_unit_test(so_do_graphs_too_large_to_enumerate),
        cmocka_unit_test(the_tree_at_the_threshold_is_within_twice_the_outer_bound),
        cmocka_unit_test(the_least_and_the_greatest_costs_are_no_obstacle),
        cmocka_unit_test(a_stopped_run_has_a_tree_and_a_bound),
        cmocka_unit_test(several_groups_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
