#include "support/small_instances.h"
#include "support/testing.h"

#include "driver/algorithms/algorithm.h"
#include "exact/methods.h"
#include "generators.h"
#include "heuristics/greedy/trim.h"
#include "model/components.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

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

static cs_proof by_tree_methods(cs_arena *arena, cs_incumbent *best, cs_deadline deadline) {
    return cs_solve_tree(arena, best, (cs_limits){deadline, HUGE_VAL, false});
}

static void keep_first_group(cs_instance *instance) {
    instance->groups.count = 1;
}

/* Integer costs so large that a bound must be right to its last bits. Their sums are still exact.
 */
static void inflate_costs(cs_instance *instance) {
    const double base = instance->edge_count % 2 == 0 ? 1e13 : 8e14;
    for (int32_t e = 0; e < instance->edge_count; e++) {
        cs_edge *edge = (cs_edge *)&instance->edges[e];
        edge->cost = base + fmod(floor(edge->cost), 7);
    }
}

static void use_largest_costs(cs_instance *instance) {
    for (int32_t e = 0; e < instance->edge_count; e++) {
        ((cs_edge *)&instance->edges[e])->cost *= 1e90;
    }
}

static void compare_with_enumeration(cs_arena *arena, exact_method *method, small_shape shape,
                                     int32_t vertices, void (*change)(cs_instance *)) {
    cs_random random = cs_random_seeded(11, shape);
    for (int32_t trial = 0; trial < 300; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        cs_instance *instance = small_instance(scratch, &random, shape, vertices);
        if (change != NULL) {
            change(instance);
        }
        const cs_problems problems = cs_feasible_components(scratch, instance);
        cs_incumbent best = poor_incumbent(scratch, &problems.items[0]);
        assert_true(method(scratch, &best, no_deadline()).complete);
        const double optimum = enumerated_optimum(scratch, instance);
        assert_close(best.tree.cost, optimum, cs_is_exact(best.problem->grid, optimum) ? 0 : 1e-14);
        cs_arena_free(scratch);
    }
}

TEST(knapsack_matches_enumeration) {
    compare_with_enumeration(arena, by_tree_methods, SMALL_TREE, 13, keep_first_group);
}

TEST(branch_and_cut_on_trees_matches_enumeration) {
    compare_with_enumeration(arena, by_tree_methods, SMALL_TREE, 13, NULL);
}

TEST(subsets_match_enumeration) {
    compare_with_enumeration(arena, cs_dreyfus_wagner, SMALL_GRAPH, 8, NULL);
}

TEST(directed_cuts_match_enumeration) {
    compare_with_enumeration(arena, solve_by_cuts, SMALL_GRAPH, 12, NULL);
}

static double optimum_by(cs_arena *arena, exact_method *method, const cs_problem *problem) {
    cs_incumbent best = poor_incumbent(arena, problem);
    assert_true(method(arena, &best, no_deadline()).complete);
    return best.tree.cost;
}

static void compare_with_cuts(cs_arena *arena, exact_method *method, const char *call) {
    for (int32_t seed = 1; seed <= 15; seed++) {
        const cs_instance *instance =
            cs_regenerate(arena, cs_printf(arena, "%s --seed %d", call, seed));
        const cs_problem *problem = cs_feasible_components(arena, instance).items;
        assert_close(optimum_by(arena, method, problem), optimum_by(arena, solve_by_cuts, problem),
                     0);
    }
}

/* Too large to enumerate, and large enough to need branching. */
TEST(the_methods_agree_with_each_other) {
    compare_with_cuts(arena, cs_dreyfus_wagner,
                      "group-steiner shape=geometric vertices=30 groups=3 size=4 requirement=2");
    compare_with_cuts(arena, cs_dreyfus_wagner,
                      "group-steiner shape=graph vertices=30 groups=10 size=4 rooted=false");
    compare_with_cuts(arena, by_tree_methods,
                      "hierarchy depth=2 degree=6 groups=16 size=12 requirement=2");
    compare_with_cuts(arena, by_tree_methods,
                      "group-steiner vertices=50 groups=10 size=10 requirement=2 rooted=false");
    compare_with_cuts(arena, by_tree_methods, "k-mst vertices=60 requirement=20 rooted=false");
}

TEST(huge_costs_hide_no_better_tree) {
    compare_with_enumeration(arena, by_tree_methods, SMALL_TREE, 11, inflate_costs);
    compare_with_enumeration(arena, solve_by_cuts, SMALL_GRAPH, 9, inflate_costs);
    compare_with_enumeration(arena, by_tree_methods, SMALL_TREE, 11, use_largest_costs);
    compare_with_enumeration(arena, solve_by_cuts, SMALL_GRAPH, 9, use_largest_costs);
}

/* A limit on work stops the search where a deadline might, but at the same place on every run. */
TEST(a_search_cut_short_keeps_a_valid_bound) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    const cs_problem *problem = cs_feasible_components(arena, instance).items;
    const double optimum = 1833;
    double last_bound = 0;
    for (double work = 1e4;; work *= 1.7) {
        cs_incumbent best = poor_incumbent(arena, problem);
        const cs_proof proof =
            cs_solve_by_cuts(arena, &best, (cs_limits){no_deadline(), work, false});
        if (proof.complete) {
            assert_close(best.tree.cost, optimum, 0);
            break;
        }
        last_bound = cs_proved_bound(&best, proof.lower_bound);
        assert_true(last_bound <= optimum && optimum <= best.tree.cost);
    }
    assert_true(last_bound > 0.9 * optimum);
}

/* Stands for a search that needs a second for each vertex, and takes no real time. */
static void pretend_to_search(cs_arena *arena, const cs_problem *problem, cs_run *run,
                              cs_answer *answer) {
    (void)arena;
    answer->found = true;
    answer->stopped = cs_seconds_left(run->deadline) < problem->vertex_count;
}

TEST(components_get_the_time_that_others_leave) {
    enum { COUNT = 10, SECONDS = 10000 };
    cs_problem *const problems = CS_NEW(arena, cs_problem, COUNT);
    problems[0].vertex_count = SECONDS / 3;
    problems[1].vertex_count = SECONDS * 2;
    const cs_run run = {.deadline = {.at = cs_now() + SECONDS}};
    cs_answer *const answers = CS_NEW(arena, cs_answer, COUNT);
    cs_solve_in_turns(arena, pretend_to_search, (cs_problems){.items = problems, .count = COUNT},
                      &run, answers);
    for (int32_t i = 0; i < COUNT; i++) {
        assert_true(answers[i].found);
        assert_int_equal(answers[i].stopped, i == 1);
    }
}

TEST(a_stopped_run_has_a_tree_and_does_not_say_optimal) {
    const volatile sig_atomic_t raised = 1;
    const cs_control stops[] = {{.stop = &raised}, {.seconds_spent = 10}};
    const char *const files[] = {"covering/geometric-v50-k20.stp", "covering/ragged-v200-k16.stp"};
    for (size_t i = 0; i < 4; i++) {
        const cs_result *result = solve_with(arena, read_test_data(arena, files[i / 2]),
                                             "algorithm=exact time-limit=10", &stops[i % 2]);
        assert_true(result->stopped && !result->optimal);
        assert_true(0 <= result->lower_bound && result->lower_bound < result->solution.cost);
    }
}

/* Greedy pays 10 in the first component, where a star costs 9, and 9.5 in the second. */
TEST(whole_costs_in_one_component_do_not_prove_a_fractional_tree_in_another) {
    cs_builder builder = cs_builder_new(arena);
    builder.vertex_count = 7;
    for (int32_t v = 0; v < 3; v++) {
        cs_add_edge(&builder, v, (v + 1) % 3, 5);
        cs_add_edge(&builder, v, 3, 3);
        const int32_t group = cs_add_group(&builder, 1);
        cs_add_member(&builder, group, v);
        cs_add_member(&builder, group, 4 + v);
    }
    cs_add_edge(&builder, 4, 5, 4.75);
    cs_add_edge(&builder, 5, 6, 4.75);
    const cs_instance *instance = cs_build(&builder);
    const cs_result *rough = solve_with(arena, instance, "algorithm=greedy", NULL);
    assert_close(rough->solution.cost, 9.5, 0);
    assert_close(rough->lower_bound, 9, 0);
    assert_false(rough->optimal);
    const cs_result *polished = solve_with(arena, instance, "algorithm=greedy polish=true", NULL);
    assert_close(polished->solution.cost, 9, 0);
    assert_true(polished->optimal);
}

static volatile sig_atomic_t rang;

static void ring(int number) {
    rang = number;
}

/* These would take hours. The timer counts CPU time, so under any load it rings mid-search. */
TEST(a_signal_ends_a_long_search) {
    const char *const calls[] = {
        "halperin degree=32 groups=512", "hierarchy degree=16 depth=3 groups=256 requirement=4",
        "group-steiner shape=graph vertices=1000 groups=256 size=32 requirement=3"};
    for (size_t i = 0; i < CS_COUNT(calls); i++) {
        const cs_instance *instance = cs_regenerate(arena, calls[i]);
        rang = 0;
        signal(SIGPROF, ring);
        setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = 250000}, NULL);
        const cs_result *result =
            solve_with(arena, instance, "algorithm=exact", &(cs_control){.stop = &rang});
        assert_true(result->stopped && !result->optimal);
        assert_true(0 < result->lower_bound && result->lower_bound < result->solution.cost);
    }
}

TEST(the_covering_cases_get_their_known_optima) {
    const csv_rows rows = read_test_table(arena, "covering/expected.csv");
    assert_true(rows.count > 0);
    for (int32_t i = 0; i < rows.count; i++) {
        const char *const *fields = rows.items[i].fields;
        const cs_instance *instance =
            read_test_data(arena, cs_printf(arena, "covering/%s", fields[0]));
        const cs_result *result = solve_with(arena, instance, "algorithm=exact", NULL);
        assert_true(result->optimal);
        assert_close(result->solution.cost, strtod(fields[2], NULL), 0);
    }
}

TEST(the_tree_depends_on_neither_the_seed_nor_a_limit_that_is_not_reached) {
    const cs_instance *instance = read_test_data(arena, "covering/hierarchy-d6-h2-k48-n18-r2.stp");
    const cs_solution a = solve_with(arena, instance, "algorithm=exact", NULL)->solution;
    const cs_solution b =
        solve_with(arena, instance, "algorithm=exact seed=7 time-limit=100000", NULL)->solution;
    assert_int_equal(a.edge_count, b.edge_count);
    assert_memory_equal(a.edges, b.edges, (size_t)a.edge_count * sizeof(cs_pair));
}

static void refute_the_bound(cs_arena *arena, void *data) {
    cs_incumbent best = poor_incumbent(arena, data);
    best.run = CS_NEW(arena, cs_run, 1);
    cs_offer_bound(&best, best.tree.cost - 1);
    cs_offer_polished(arena, &best, 100, 0, no_deadline());
}

static void clamp_the_bound(cs_arena *arena, void *data) {
    cs_incumbent best = poor_incumbent(arena, data);
    cs_offer_global_bound(&best, best.tree.cost + 1);
}

TEST(a_bound_above_a_tree_is_a_fault_and_no_proof) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    cs_problem *problem = cs_feasible_components(arena, instance).items;
    assert_int_equal(cs_try(arena, clamp_the_bound, problem, NULL), CS_ERROR_INTERNAL);
    assert_int_equal(cs_try(arena, refute_the_bound, problem, NULL), CS_ERROR_INTERNAL);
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
            /* The reported bound is clamped to the cost, so each step is checked on its own. */
            solve_with(arena, instance, "algorithm=exact without=local-search",
                       &(cs_control){.debug_solution = &result->solution});
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knapsack_matches_enumeration),
        cmocka_unit_test(branch_and_cut_on_trees_matches_enumeration),
        cmocka_unit_test(subsets_match_enumeration),
        cmocka_unit_test(directed_cuts_match_enumeration),
        cmocka_unit_test(the_methods_agree_with_each_other),
        cmocka_unit_test(huge_costs_hide_no_better_tree),
        cmocka_unit_test(a_search_cut_short_keeps_a_valid_bound),
        cmocka_unit_test(components_get_the_time_that_others_leave),
        cmocka_unit_test(a_stopped_run_has_a_tree_and_does_not_say_optimal),
        cmocka_unit_test(whole_costs_in_one_component_do_not_prove_a_fractional_tree_in_another),
        cmocka_unit_test(a_signal_ends_a_long_search),
        cmocka_unit_test(the_covering_cases_get_their_known_optima),
        cmocka_unit_test(the_tree_depends_on_neither_the_seed_nor_a_limit_that_is_not_reached),
        cmocka_unit_test(a_bound_above_a_tree_is_a_fault_and_no_proof),
        cmocka_unit_test(awkward_instances_are_proved_optimal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
