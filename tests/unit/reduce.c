#include "support/small_instances.h"
#include "support/testing.h"

#include "base/disjoint_sets.h"
#include "heuristics/greedy/trim.h"
#include "model/components.h"
#include "presolve/changes.h"
#include "presolve/reduce.h"

#include <math.h>

enum { TRIALS = 2500, VERTICES = 11 };

/* Whether the held vertices are connected and meet every requirement. */
static bool is_feasible(const cs_problem *problem, const bool *held) {
    int32_t sets[VERTICES];
    int32_t pieces = 0;
    for (int32_t v = 0; v < problem->vertex_count; v++) {
        sets[v] = CS_SINGLETON;
        pieces += held[v];
    }
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        pieces -= held[edge.u] && held[edge.v] && cs_sets_join(sets, edge.u, edge.v);
    }
    for (int32_t g = 0; g < problem->groups.count; g++) {
        int32_t missing = problem->requirement[g];
        for (int32_t i = problem->groups.start[g]; i < problem->groups.start[g + 1]; i++) {
            missing -= held[problem->groups.items[i]];
        }
        if (missing > 0) {
            return false;
        }
    }
    return pieces == 1 && (problem->root == CS_NONE || held[problem->root]);
}

static void assert_feasible(const cs_problem *problem, cs_subtree tree) {
    bool held[VERTICES] = {false};
    held[tree.vertex] = true;
    for (int32_t i = 0; i < tree.edge_count; i++) {
        held[problem->edges[tree.edges[i]].u] = held[problem->edges[tree.edges[i]].v] = true;
    }
    assert_true(is_feasible(problem, held));
}

static cs_subtree best_tree(cs_arena *arena, const cs_problem *problem) {
    cs_subtree best = {.cost = HUGE_VAL};
    for (uint32_t set = 1; set < UINT32_C(1) << problem->vertex_count; set++) {
        bool held[VERTICES];
        for (int32_t v = 0; v < problem->vertex_count; v++) {
            held[v] = set >> v & 1;
        }
        if (is_feasible(problem, held)) {
            const cs_subtree tree = cs_span(arena, problem, held);
            best = tree.cost < best.cost ? tree : best;
        }
    }
    return best;
}

static void assert_same_optimum(cs_arena *arena, const cs_reduction *reduction, double optimum) {
    const cs_subtree tree = best_tree(arena, &reduction->problem);
    assert_close(tree.cost + reduction->fixed_cost, optimum, 1e-14);
    const cs_subtree lifted = cs_lift_tree(arena, reduction, tree);
    assert_feasible(reduction->original, lifted);
    assert_close(lifted.cost, optimum, 1e-14);
    assert_feasible(&reduction->problem, cs_project_tree(arena, reduction, lifted, no_deadline()));
}

/* Tells whether the test found anything. */
static bool apply(cs_reduction *reduction, void (*mark)(cs_changes *)) {
    cs_changes changes = cs_changes_new(reduction, no_deadline());
    mark(&changes);
    bool found = false;
    for (int32_t e = 0; e < changes.problem->edge_count; e++) {
        found = found || changes.dropped[e] || changes.fixed[e];
    }
    assert_true(cs_apply_changes(reduction, &changes));
    return found;
}

static void compare_with_enumeration(cs_arena *arena, void (*mark)(cs_changes *)) {
    cs_random random = cs_random_seeded(21, 0);
    int32_t useful = 0;
    for (int32_t trial = 0; trial < trials(TRIALS / 4); trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance = small_instance(scratch, &random, SMALL_GRAPH, VERTICES);
        cs_reduction *reduction =
            cs_reduction_new(scratch, cs_feasible_components(scratch, instance).items, 0);
        useful += apply(reduction, mark);
        assert_same_optimum(scratch, reduction, enumerated_optimum(scratch, instance));
        cs_arena_free(scratch);
    }
    assert_true(useful > TRIALS / 40);
}

TEST(each_test_keeps_the_optimum) {
    compare_with_enumeration(arena, cs_drop_long_edges);
    compare_with_enumeration(arena, cs_drop_by_special_distance);
    compare_with_enumeration(arena, cs_fix_short_links);
}

TEST(all_tests_together_keep_the_optimum) {
    cs_random random = cs_random_seeded(22, 0);
    for (int32_t trial = 0; trial < trials(TRIALS); trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance =
            small_instance(scratch, &random, trial % 8 == 0 ? SMALL_TREE : SMALL_GRAPH, VERTICES);
        const cs_problem *problem = cs_feasible_components(scratch, instance).items;
        cs_reduction *reduction = cs_reduction_new(scratch, problem, 0);
        cs_reduce(reduction, no_deadline());
        assert_same_optimum(scratch, reduction, enumerated_optimum(scratch, instance));
        cs_arena_free(scratch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_test_keeps_the_optimum),
        cmocka_unit_test(all_tests_together_keep_the_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
