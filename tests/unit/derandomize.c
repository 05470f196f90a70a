/* Rounding by conditional expectations: against enumeration of the coins, and through cs_solve. */
#include "model/components.h"
#include "paper/cases.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include "generators.h"

#include <math.h>

enum { SCALING = 2 };

static bool holds(uint32_t set, int32_t v) {
    return (set >> v & 1) != 0;
}

static double chance_of_edge(const cs_tree *tree, const double *x, uint32_t set, int32_t v) {
    const int32_t parent = tree->parent[v];
    return holds(set, parent) && x[v] > 0 ? cs_scaled(x[v], SCALING) / cs_scaled(x[parent], SCALING)
                                          : 0;
}

static int32_t gain_of(const cs_tree *tree, const double *x, cs_gain unit, uint32_t set) {
    int32_t gain = 0;
    for (int32_t g = 0; g < tree->groups.count; g++) {
        int32_t members = 0;
        int32_t sure = 0;
        for (int32_t i = tree->groups.start[g]; i < tree->groups.start[g + 1]; i++) {
            members += holds(set, tree->groups.items[i]);
            sure += SCALING * x[tree->groups.items[i]] >= 1;
        }
        const int32_t needed = tree->requirement[g];
        gain += unit == CS_GAIN_GROUPS ? needed > 0 && members >= needed
                : members >= needed    ? needed
                                       : sure;
    }
    return gain;
}

/* The means, given that of the first `fixed` vertices just those in `picked` are picked. */
static cs_expectation enumerated(const cs_tree *tree, const double *x, cs_gain unit,
                                 uint32_t picked, int32_t fixed) {
    cs_expectation mean = {0};
    for (uint32_t rest = 0; rest < 1U << (tree->vertex_count - fixed); rest++) {
        const uint32_t set = picked | rest << fixed;
        double chance = 1;
        double cost = 0;
        for (int32_t v = 1; v < tree->vertex_count; v++) {
            const double heads = chance_of_edge(tree, x, set, v);
            chance *= v < fixed ? 1 : holds(set, v) ? heads : 1 - heads;
            cost += holds(set, v) ? tree->cost[v] : 0;
        }
        mean.cost += chance * cost;
        mean.gain += chance > 0 ? chance * gain_of(tree, x, unit, set) : 0;
    }
    return mean;
}

/* Returns the number of coins that it checked. */
static int32_t check_every_choice(cs_arena *arena, const cs_tree *tree, double *x, cs_gain unit) {
    const cs_expectation truth = enumerated(tree, x, unit, 1, 1);
    if (truth.gain == 0) {
        return 0;
    }
    bool *picked = CS_NEW(arena, bool, tree->vertex_count);
    const cs_expectation claimed =
        cs_round_by_expectations(arena, tree, &(cs_fractional){.x = x}, SCALING, unit, picked);
    assert_close(claimed.cost, truth.cost, 1e-9);
    assert_close(claimed.gain, truth.gain, 1e-9);

    const double price = truth.cost / truth.gain;
    uint32_t set = 1;
    int32_t coins = 0;
    for (int32_t v = 1; v < tree->vertex_count; v++) {
        const double chance = chance_of_edge(tree, x, set, v);
        const uint32_t chosen = set | (uint32_t)picked[v] << v;
        if (chance == 0 || chance == 1) {
            assert_int_equal(picked[v], chance == 1);
        } else {
            const cs_expectation taken = enumerated(tree, x, unit, chosen, v + 1);
            const cs_expectation other = enumerated(tree, x, unit, chosen ^ 1U << v, v + 1);
            assert_true(taken.cost - other.cost <= price * (taken.gain - other.gain + 1e-7));
            coins++;
        }
        set = chosen;
    }
    assert_true(gain_of(tree, x, unit, set) > 0);
    assert_true(cs_picked_cost(tree, picked) <= price * gain_of(tree, x, unit, set) * (1 + 1e-8));
    return coins;
}

TEST(each_coin_falls_on_the_side_that_enumeration_finds_better) {
    static const double shares[] = {0, 0.25, 0.5, 0.5, 0.75, 0.9, 1, 1};
    cs_random random = cs_random_seeded(41, 0);
    int32_t coins = 0;
    for (int32_t trial = 0; trial < 1500; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance = small_instance(scratch, &random, SMALL_ROOTED_TREE, 11);
        const cs_problem *problem = cs_feasible_components(scratch, instance).items;
        const cs_tree tree = cs_root_tree(scratch, problem, problem->root, NULL);
        double *x = CS_NEW(scratch, double, tree.vertex_count);
        x[0] = 1;
        for (int32_t v = 1; v < tree.vertex_count; v++) {
            x[v] = x[tree.parent[v]] * shares[cs_random_below(&random, CS_COUNT(shares))];
        }
        coins +=
            check_every_choice(scratch, &tree, x, trial % 2 ? CS_GAIN_GROUPS : CS_GAIN_MEMBERS);
        cs_arena_free(scratch);
    }
    assert_true(coins > 1500);
}

TEST(on_a_tree_the_seed_changes_nothing_and_each_iteration_keeps_to_its_price) {
    static const char *const rows[][2] = {
        {"gs", "hierarchy depth=2 degree=12 groups=64 size=48 requirement=3"},
        {"krs", "hierarchy depth=2 degree=12 groups=64 size=48 requirement=3"},
        {"gkr", "halperin degree=8 groups=64"}};
    for (size_t i = 0; i < CS_COUNT(rows); i++) {
        const cs_instance *instance = cs_regenerate(arena, rows[i][1]);
        const char *options =
            cs_printf(arena, "algorithm=%s lambda-factor=0 derandomize=true", rows[i][0]);
        const cs_result *first = solve_with(arena, instance, options, NULL);
        const cs_result *second =
            solve_with(arena, instance, cs_printf(arena, "%s seed=2", options), NULL);
        assert_int_equal(first->solution.edge_count, second->solution.edge_count);
        assert_memory_equal(first->solution.edges, second->solution.edges,
                            (size_t)first->solution.edge_count * sizeof(cs_pair));
        const cs_iteration *iteration = first->winner->iterations;
        assert_int_equal(iteration->rounding_case, CS_CASE_II);
        assert_true(iteration->cost <=
                    measured(first->winner, "group_price", CS_NONE) * iteration->covered_groups);
    }
}

/* The LP takes the last member from a dear hub, at x = 1/K. Only the hub can cover the group at
 * once, so a rounding that is paid per group alone would buy it. */
TEST(krs_does_not_buy_a_hub_of_k_times_the_optimum) {
    enum { K = 100 };
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = 2 * K + 2;
    builder.root = 0;
    const int32_t group = cs_add_group(&builder, K);
    cs_add_edge(&builder, 0, 1, K);
    for (int32_t i = 0; i < K; i++) {
        cs_add_edge(&builder, 0, 2 + i, i == 0 ? 2 : 0.01);
        cs_add_edge(&builder, 1, 2 + K + i, 0);
        cs_add_member(&builder, group, 2 + i);
        cs_add_member(&builder, group, 2 + K + i);
    }
    const cs_result *result =
        solve_with(arena, cs_build(&builder), "algorithm=krs derandomize=true", NULL);
    assert_close(result->solution.cost, 2.99, 1e-9);
}

TEST(every_shape_is_solved_without_coins) {
    static const char *const variants[] = {"algorithm=gs", "algorithm=krs",
                                           "algorithm=krs lp=approx"};
    cs_random random = cs_random_seeded(42, 0);
    for (int32_t round = 0; round < 600; round++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance =
            small_instance(scratch, &random, (small_shape)(round % 4), 11);
        const double optimum = enumerated_optimum(scratch, instance);
        const bool unit = cs_instance_summary(instance).largest_requirement <= 1;
        const char *options =
            cs_printf(scratch, "derandomize=true %s", unit ? "algorithm=gkr" : variants[round % 3]);
        if (!isinf(optimum)) {
            assert_true(solve_with(scratch, instance, options, NULL)->solution.cost >=
                        optimum * (1 - 1e-9));
        }
        cs_arena_free(scratch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_coin_falls_on_the_side_that_enumeration_finds_better),
        cmocka_unit_test(on_a_tree_the_seed_changes_nothing_and_each_iteration_keeps_to_its_price),
        cmocka_unit_test(krs_does_not_buy_a_hub_of_k_times_the_optimum),
        cmocka_unit_test(every_shape_is_solved_without_coins),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
