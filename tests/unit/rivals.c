/* greedy and union. cs_solve checks every tree, so these tests are about costs. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"

#include <math.h>

typedef void property(cs_arena *arena, cs_instance *instance, double optimum);

static void for_small_instances(cs_arena *arena, small_shape shape, property *check) {
    cs_random random = cs_random_seeded(31, shape);
    for (int32_t trial = 0; trial < 300; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        cs_instance *instance = small_instance(scratch, &random, shape, 10);
        const double optimum = enumerated_optimum(scratch, instance);
        if (!isinf(optimum)) {
            check(scratch, instance, optimum);
        }
        cs_arena_free(scratch);
    }
}

static double cost_of(cs_arena *arena, const cs_instance *instance, const char *options) {
    return solve_with(arena, instance, options, NULL)->solution.cost;
}

static void assert_at_most(double cost, double limit) {
    assert_close(fmax(cost, limit), limit, 1e-14);
}

static void within_the_sum_of_single_groups(cs_arena *arena, cs_instance *instance,
                                            double optimum) {
    const double cost = cost_of(arena, instance, "algorithm=union");
    double sum = 0;
    for (int32_t g = 0; g < instance->groups.count; g++) {
        cs_instance single = *instance;
        single.groups = (cs_lists){1, instance->groups.start + g, instance->groups.items};
        single.requirement += g;
        sum += enumerated_optimum(arena, &single);
    }
    assert_at_most(optimum, cost);
    assert_at_most(cost, sum);
}

static void within_k(cs_arena *arena, cs_instance *instance, double optimum) {
    assert_at_most(cost_of(arena, instance, "algorithm=union"), instance->groups.count * optimum);
}

static void within_2k(cs_arena *arena, cs_instance *instance, double optimum) {
    assert_at_most(cost_of(arena, instance, "algorithm=union"),
                   2 * instance->groups.count * optimum);
}

TEST(union_on_a_rooted_tree_costs_no_more_than_each_group_alone) {
    for_small_instances(arena, SMALL_ROOTED_TREE, within_the_sum_of_single_groups);
}

TEST(union_on_any_tree_is_within_k) {
    for_small_instances(arena, SMALL_TREE, within_k);
}

TEST(union_on_graphs_is_within_2k) {
    for_small_instances(arena, SMALL_GRAPH, within_2k);
    for_small_instances(arena, SMALL_AWKWARD, within_2k);
}

/* Two places, far apart, have 40 members each. One is a star with spokes of 1, whose shortest paths
 * sum to 39. In the other they sum to 80, but share one edge of 4. */
TEST(union_tries_a_root_that_shortest_paths_speak_against) {
    enum { R = 40 };
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = 2 * R + 2;
    const int32_t group = cs_add_group(&builder, R);
    for (int32_t i = 1; i < R; i++) {
        cs_add_edge(&builder, 0, i, 1);
    }
    cs_add_edge(&builder, 1, 2, 5);
    cs_add_edge(&builder, 0, 2 * R, 1000);
    cs_add_edge(&builder, 2 * R, 2 * R + 1, 4);
    for (int32_t i = 0; i < R; i++) {
        cs_add_edge(&builder, R + i, 2 * R + i % 2, 0);
        cs_add_member(&builder, group, i);
        cs_add_member(&builder, group, R + i);
    }
    assert_close(cost_of(arena, cs_build(&builder), "algorithm=union"), 4, 0);
}

static double cheapest_edge(const cs_instance *instance, cs_pair ends) {
    double cost = HUGE_VAL;
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        if ((edge.u == ends.u && edge.v == ends.v) || (edge.u == ends.v && edge.v == ends.u)) {
            cost = fmin(cost, edge.cost);
        }
    }
    return cost;
}

/* Asks the checker whether the tree would do without its i-th edge and that edge's end `leaf`. */
static bool does_without(cs_arena *arena, const cs_instance *instance, cs_solution tree, int32_t i,
                         int32_t leaf) {
    cs_indices vertices = {0};
    for (int32_t v = 0; v < tree.vertex_count; v++) {
        if (tree.vertices[v] != leaf) {
            CS_PUSH(arena, vertices, tree.vertices[v]);
        }
    }
    cs_pair *edges = CS_COPY(arena, cs_pair, tree.edges, tree.edge_count);
    edges[i] = edges[tree.edge_count - 1];
    cs_solution less = {0, vertices.count, vertices.items, tree.edge_count - 1, edges};
    for (int32_t e = 0; e < less.edge_count; e++) {
        less.cost += cheapest_edge(instance, edges[e]);
    }
    cs_error error;
    return cs_verify(instance, &less, &error) == CS_OK;
}

static int32_t spare_leaves(cs_arena *arena, const cs_instance *instance, cs_solution tree) {
    int32_t count = 0;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        count += does_without(arena, instance, tree, i, tree.edges[i].u) +
                 does_without(arena, instance, tree, i, tree.edges[i].v);
    }
    return count;
}

static void pruned_to_what_is_needed(cs_arena *arena, cs_instance *instance, double optimum) {
    const cs_result *plain = solve_with(arena, instance, "algorithm=krs", NULL);
    const cs_result *pruned = solve_with(arena, instance, "algorithm=krs prune=true", NULL);
    assert_close(pruned->rounded_cost, plain->solution.cost, 0);
    assert_at_most(optimum, pruned->solution.cost);
    assert_at_most(pruned->solution.cost, plain->solution.cost);
    assert_int_equal(spare_leaves(arena, instance, pruned->solution), 0);
}

TEST(pruning_leaves_no_spare_leaf_and_keeps_the_cost_before_it) {
    for (small_shape shape = SMALL_ROOTED_TREE; shape <= SMALL_AWKWARD; shape++) {
        for_small_instances(arena, shape, pruned_to_what_is_needed);
    }
    const cs_instance *dense = cs_regenerate(arena, "halperin degree=8 groups=64 --seed 1");
    assert_true(spare_leaves(arena, dense, solve_with(arena, dense, "", NULL)->solution) > 0);
    assert_int_equal(
        spare_leaves(arena, dense, solve_with(arena, dense, "prune=true", NULL)->solution), 0);
}

TEST(greedy_is_near_the_optimum_and_says_so_only_when_it_is_there) {
    for (small_shape shape = SMALL_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(32, shape);
        double excess = 0;
        enum { TRIALS = 300 };
        for (int32_t trial = 0; trial < TRIALS; trial++) {
            const cs_instance *instance = small_instance(arena, &random, shape, 10);
            const double optimum = enumerated_optimum(arena, instance);
            if (!isinf(optimum)) {
                const cs_result *result = solve_with(arena, instance, "algorithm=greedy", NULL);
                const double cost = result->solution.cost;
                assert_at_most(result->lower_bound, optimum);
                assert_true(!result->optimal || cost <= optimum * (1 + 1e-11));
                excess += cost > optimum ? 1 - optimum / cost : 0;
            }
        }
        assert_true(excess / TRIALS < 0.02);
    }
}

/* Vertex 4 meets all three groups for 5. The nearest members cost 2 each. */
TEST(greedy_goes_by_density_and_union_by_distance) {
    const cs_edge edges[] = {{0, 1, 2}, {0, 2, 2}, {0, 3, 2}, {0, 4, 5}, {1, 2, 9}};
    const int32_t members[][2] = {{1, 4}, {2, 4}, {3, 4}};
    const cs_group groups[] = {{1, 2, members[0]}, {1, 2, members[1]}, {1, 2, members[2]}};
    cs_instance *instance;
    assert_int_equal(cs_instance_new(5, 5, edges, 3, groups, 0, &instance, NULL), CS_OK);
    assert_close(cost_of(arena, instance, "algorithm=greedy"), 5, 0);
    assert_close(cost_of(arena, instance, "algorithm=union"), 6, 0);
    cs_instance_free(instance);
}

static void answers_when_stopped(cs_arena *arena, cs_instance *instance, double optimum) {
    const volatile sig_atomic_t raised = 1;
    const cs_control control = {.stop = &raised};
    assert_at_most(optimum,
                   solve_with(arena, instance, "algorithm=greedy", &control)->solution.cost);
    assert_at_most(optimum,
                   solve_with(arena, instance, "algorithm=union", &control)->solution.cost);
}

TEST(both_have_a_tree_even_when_stopped_at_once) {
    for_small_instances(arena, SMALL_TREE, answers_when_stopped);
    for_small_instances(arena, SMALL_GRAPH, answers_when_stopped);
    /* Large enough that the first search for paths is itself cut short. */
    answers_when_stopped(arena, cs_regenerate(arena, "k-mst shape=graph vertices=20000"), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(union_on_a_rooted_tree_costs_no_more_than_each_group_alone),
        cmocka_unit_test(union_on_any_tree_is_within_k),
        cmocka_unit_test(union_on_graphs_is_within_2k),
        cmocka_unit_test(union_tries_a_root_that_shortest_paths_speak_against),
        cmocka_unit_test(pruning_leaves_no_spare_leaf_and_keeps_the_cost_before_it),
        cmocka_unit_test(greedy_is_near_the_optimum_and_says_so_only_when_it_is_there),
        cmocka_unit_test(greedy_goes_by_density_and_union_by_distance),
        cmocka_unit_test(both_have_a_tree_even_when_stopped_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
