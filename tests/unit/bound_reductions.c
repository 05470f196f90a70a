/* The methods for groups that need one member: dual ascent's reductions, and Dijkstra-Steiner. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "exact/methods.h"
#include "generators.h"
#include "heuristics/greedy/trim.h"
#include "model/components.h"
#include "presolve/reduce.h"
#include "presolve/reduced_costs.h"
#include "presolve/root_choice.h"

#include <math.h>
#include <string.h>

enum { ENUMERABLE = 11, EXPENSIVE = 10000 };

typedef void method(cs_arena *arena, cs_incumbent *best);

static double random_cost(cs_random *random, int32_t style) {
    const double costs[] = {1, cs_random_below(random, 3), 1 + cs_random_below(random, 30),
                            cs_random_below(random, 8) / 10.0, cs_random_unit(random)};
    return costs[style];
}

/* A ragged grid with a few chords, and small groups that may overlap or repeat. With `leaves`, most
 * groups are stated as terminals behind edges of one cost. */
static const cs_instance *grid_instance(cs_arena *arena, cs_random *random, int32_t n,
                                        int32_t groups, bool leaves) {
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = n;
    const int32_t style = cs_random_below(random, 5);
    const int32_t width = 2 + cs_random_below(random, (int32_t)sqrt(n));
    for (int32_t v = 1; v < n; v++) {
        cs_add_edge(&builder, v, v % width == 0 ? v - width : v - 1, random_cost(random, style));
        if (v >= width && cs_random_below(random, 5) > 0) {
            const int32_t u =
                cs_random_below(random, 8) == 0 ? cs_random_below(random, v) : v - width;
            cs_add_edge(&builder, u, v, random_cost(random, style));
        }
    }
    builder.root = cs_random_below(random, 3) == 0 ? cs_random_below(random, n) : CS_NONE;
    const int32_t largest = 1 + cs_random_below(random, 3);
    for (int32_t g = 0; g < groups; g++) {
        const int32_t group = cs_add_group(&builder, 1);
        const int32_t terminal =
            leaves && cs_random_below(random, 5) > 0 ? cs_add_vertex(&builder) : CS_NONE;
        const double cost =
            cs_random_below(random, 2) == 0 ? EXPENSIVE : random_cost(random, style);
        for (int32_t left = cs_random_below(random, largest); left >= 0; left--) {
            const int32_t v = cs_random_below(random, n);
            cs_add_member(&builder, group, terminal == CS_NONE ? v : terminal);
            if (terminal != CS_NONE) {
                cs_add_edge(&builder, terminal, v, cost);
            }
        }
    }
    return cs_build(&builder);
}

static cs_incumbent poor_incumbent(cs_arena *arena, const cs_problem *problem) {
    bool *all = CS_NEW(arena, bool, problem->vertex_count);
    memset(all, true, (size_t)problem->vertex_count);
    return cs_incumbent_new(arena, problem, cs_span(arena, problem, all));
}

static void label(cs_arena *arena, cs_incumbent *best) {
    assert_true(cs_suits_dijkstra_steiner(best->problem));
    assert_true(
        cs_dijkstra_steiner(arena, best, (cs_limits){no_deadline(), HUGE_VAL, false}).complete);
}

static void fill_table(cs_arena *arena, cs_incumbent *best) {
    assert_true(cs_dreyfus_wagner(arena, best, no_deadline()).complete);
}

static void finish(cs_arena *arena, cs_incumbent *best, const cs_reduction *reduction) {
    cs_incumbent inner = cs_incumbent_within(arena, best, reduction, no_deadline());
    fill_table(arena, &inner);
}

static cs_reduction *reduced(cs_arena *arena, const cs_incumbent *best) {
    cs_reduction *const reduction = cs_reduction_new(arena, best->problem, 0);
    cs_reduce(reduction, no_deadline());
    return reduction;
}

static void reduce_by_bounds(cs_arena *arena, cs_incumbent *best) {
    cs_reduction *const reduction = reduced(arena, best);
    if (!cs_reduce_by_dual_ascent(reduction, best, no_deadline()).complete) {
        finish(arena, best, reduction);
    }
}

/* Without ascend-and-prune, which would find the optimum and leave nothing to lose. */
static void remove_by_ascents(cs_arena *arena, cs_incumbent *best) {
    cs_reduction *const reduction = cs_reduction_new(arena, best->problem, 0);
    cs_root_choice choice = {cs_random_seeded(1, 0), no_deadline()};
    for (int32_t i = 0; i < 4 && reduction->problem.groups.count > 0; i++) {
        const double cutoff = cs_strict_cutoff(best) - reduction->fixed_cost;
        const cs_edge_bounds bounds = cs_bound_edges(arena, &reduction->problem, &choice, cutoff);
        cs_offer_bound(best, bounds.least + reduction->fixed_cost);
        assert_true(cs_reduce_by_bounds(reduction, bounds.through, cutoff));
        cs_reduce(reduction, no_deadline());
    }
    finish(arena, best, reduction);
}

static void reduce(cs_arena *arena, cs_incumbent *best) {
    finish(arena, best, reduced(arena, best));
}

static int32_t regrouped;

static void terminals_to_groups(cs_arena *arena, cs_incumbent *best) {
    cs_reduction *const reduction = cs_reduction_new(arena, best->problem, 0);
    assert_false(cs_undo_group_terminals(reduction, cs_strict_cutoff(best)).complete);
    regrouped += reduction->fixed_cost > 0;
    finish(arena, best, reduction);
}

/* The method starts from a claim of a tree that is barely costlier than the optimum, which makes
 * its tests cut as close as they ever do; or from one that is much costlier. */
static void assert_finds(cs_arena *arena, method *solve, const cs_problem *problem, double optimum,
                         int32_t trial) {
    cs_incumbent best = poor_incumbent(arena, problem);
    const double least_step = fmax(best.step, 1e-9 * (1 + optimum));
    best.tree.cost = optimum + least_step * (trial % 3 == 0 ? 20 : 1);
    solve(arena, &best);
    assert_close(best.tree.cost, optimum, 1e-13);
    assert_true(best.lower_bound <= optimum * (1 + 1e-13));
}

/* Small grids against enumeration, and larger ones against the full table. */
static void compare_on_grids(cs_arena *arena, method *solve, int32_t count, bool leaves) {
    cs_random random = cs_random_seeded(31, 0);
    for (int32_t trial = 0; trial < trials(count); trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const int32_t n = 2 + cs_random_below(&random, trial % 2 == 0 ? ENUMERABLE - 1 : 50);
        const cs_instance *instance =
            grid_instance(scratch, &random, n, 1 + cs_random_below(&random, 8), leaves);
        const cs_problem *problem = cs_feasible_components(scratch, instance).items;
        cs_incumbent known = poor_incumbent(scratch, problem);
        fill_table(scratch, &known);
        if (problem->vertex_count <= ENUMERABLE) {
            assert_close(known.tree.cost, enumerated_optimum(scratch, instance), 1e-13);
        }
        assert_finds(scratch, solve, problem, known.tree.cost, trial);
        cs_arena_free(scratch);
    }
}

static void compare_for_any_requirements(cs_arena *arena, method *solve, int32_t count) {
    cs_random random = cs_random_seeded(32, 0);
    for (int32_t trial = 0; trial < trials(count); trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance = small_instance(scratch, &random, SMALL_GRAPH, 8);
        assert_finds(scratch, solve, cs_feasible_components(scratch, instance).items,
                     enumerated_optimum(scratch, instance), trial);
        cs_arena_free(scratch);
    }
}

TEST(dijkstra_steiner_finds_the_optimum) {
    compare_on_grids(arena, label, 1500, false);
}

TEST(tests_without_a_bound_keep_the_optimum_among_terminals) {
    compare_on_grids(arena, reduce, 1000, false);
}

TEST(bounds_on_edges_keep_the_optimum) {
    compare_on_grids(arena, remove_by_ascents, 1000, false);
    compare_for_any_requirements(arena, remove_by_ascents, 1000);
}

TEST(terminals_as_groups_keep_the_optimum) {
    compare_on_grids(arena, terminals_to_groups, 600, true);
    assert_true(regrouped > 300);
    compare_for_any_requirements(arena, terminals_to_groups, 500);
}

TEST(bound_reductions_keep_the_optimum) {
    compare_on_grids(arena, reduce_by_bounds, 300, false);
    compare_for_any_requirements(arena, reduce_by_bounds, 300);
}

TEST(dijkstra_steiner_agrees_with_cuts_on_more_targets_than_a_word_holds) {
    cs_random random = cs_random_seeded(33, 0);
    for (int32_t trial = 0; trial < trials(3); trial++) {
        cs_builder builder = cs_builder_new(arena);
        builder.vertex_count = 200;
        for (int32_t v = 1; v < builder.vertex_count; v++) {
            cs_add_edge(&builder, v, v - 1, 1 + cs_random_below(&random, 1000));
            if (v >= 3) {
                cs_add_edge(&builder, v, v - 3, 1 + cs_random_below(&random, 1000));
            }
            if (v % 2 == 0) {
                cs_add_member(&builder, cs_add_group(&builder, 1), v);
            }
        }
        const cs_problem *problem = cs_feasible_components(arena, cs_build(&builder)).items;
        cs_incumbent known = poor_incumbent(arena, problem);
        assert_true(
            cs_solve_by_cuts(arena, &known, (cs_limits){no_deadline(), HUGE_VAL, false}).complete);
        assert_finds(arena, label, problem, known.tree.cost, trial);
    }
}

TEST(dijkstra_steiner_that_runs_out_of_work_proves_nothing) {
    cs_random random = cs_random_seeded(34, 0);
    const cs_problem *problem =
        cs_feasible_components(arena, grid_instance(arena, &random, 400, 40, false)).items;
    cs_incumbent best = poor_incumbent(arena, problem);
    assert_false(
        cs_dijkstra_steiner(arena, &best, (cs_limits){no_deadline(), 1e5, false}).complete);
    assert_false(
        cs_dijkstra_steiner(arena, &best, (cs_limits){{.at = 0}, HUGE_VAL, false}).complete);
}

typedef struct heard {
    double cost, lower_bound;
    int32_t trees, bounds;
} heard;

static void hear_tree(void *data, const cs_improvement *event) {
    heard *const so_far = data;
    assert_true(so_far->trees++ == 0 || event->cost < so_far->cost);
    so_far->cost = event->cost;
}

static void hear_bound(void *data, const cs_better_bound *event) {
    heard *const so_far = data;
    assert_true(event->lower_bound > so_far->lower_bound);
    so_far->lower_bound = event->lower_bound;
    so_far->bounds++;
}

TEST(trees_and_bounds_of_a_reduced_problem_are_reported_in_the_costs_of_the_input) {
    const cs_instance *instance = cs_regenerate(
        arena, "group-steiner shape=geometric vertices=200 groups=24 size=3 requirement=1");
    heard so_far = {0};
    const cs_control control = {
        .on_improvement = hear_tree, .on_bound = hear_bound, .data = &so_far};
    const cs_result *result = solve_with(arena, instance, "algorithm=exact", &control);
    assert_true(result->optimal && so_far.trees > 1 && so_far.bounds > 1);
    assert_close(so_far.cost, result->solution.cost, 0);
    assert_close(so_far.lower_bound, result->solution.cost, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dijkstra_steiner_finds_the_optimum),
        cmocka_unit_test(tests_without_a_bound_keep_the_optimum_among_terminals),
        cmocka_unit_test(bounds_on_edges_keep_the_optimum),
        cmocka_unit_test(terminals_as_groups_keep_the_optimum),
        cmocka_unit_test(bound_reductions_keep_the_optimum),
        cmocka_unit_test(dijkstra_steiner_agrees_with_cuts_on_more_targets_than_a_word_holds),
        cmocka_unit_test(dijkstra_steiner_that_runs_out_of_work_proves_nothing),
        cmocka_unit_test(
            trees_and_bounds_of_a_reduced_problem_are_reported_in_the_costs_of_the_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
