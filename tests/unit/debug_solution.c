/* The checks of exact against a known optimal tree: they pass, and they can fail. */
#include "support/small_instances.h"
#include "support/testing.h"

#include "dual/cuts/arborescence.h"
#include "exact/branch_and_cut.h"
#include "heuristics/greedy/trim.h"
#include "io/io.h"
#include "model/components.h"
#include "presolve/changes.h"
#include "presolve/debug_solution.h"
#include "run/library/index.h"

#include <math.h>
#include <string.h>

/* make test-debug-solution runs all that are proved. */
TEST(no_step_cuts_off_the_optima_of_the_library_that_are_quick) {
    const cs_library library = cs_bundled_library(arena);
    int32_t count = 0;
    for (int32_t i = 0; i < library.count; i++) {
        const cs_library_entry *const entry = &library.items[i];
        if (entry->cost.value == entry->bound.value && entry->edges <= 400 && entry->groups <= 32) {
            cs_arena *const scratch = cs_arena_new(arena);
            const cs_instance *const instance = cs_entry_instance(scratch, entry);
            const char *const text = cs_bundled_tree(scratch, entry->name);
            const cs_solution *const tree = cs_parse_solution(
                scratch, cs_decode_text(scratch, entry->name, text, strlen(text)), instance);
            const cs_result *const result = solve_with(scratch, instance, "algorithm=exact",
                                                       &(cs_control){.debug_solution = tree});
            assert_true(result->optimal && result->solution.cost == tree->cost);
            count++;
            cs_arena_free(scratch);
        }
    }
    assert_true(count >= 15);
}

TEST(no_step_cuts_off_a_small_optimum) {
    static const char *const settings[] = {
        "algorithm=exact",
        "algorithm=exact without=dijkstra-steiner,dreyfus-wagner,local-search,bound-reductions"};
    cs_random random = cs_random_seeded(31, 0);
    for (int32_t trial = 0; trial < trials(600); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance = small_instance(scratch, &random, trial % 3, 20);
        const cs_result *const first = solve_with(scratch, instance, "algorithm=exact", NULL);
        solve_with(scratch, instance, settings[trial % 2],
                   &(cs_control){.debug_solution = &first->solution});
        cs_arena_free(scratch);
    }
}

static cs_incumbent knowing_the_optimum(cs_arena *arena) {
    const cs_instance *const instance = read_test_data(arena, "numeric/last-unit.stp");
    const cs_result *const result = solve_with(arena, instance, "algorithm=exact", NULL);
    const cs_problem *const problem = cs_feasible_components(arena, instance).items;
    bool *const all =
        memset(CS_NEW(arena, bool, problem->vertex_count), true, (size_t)problem->vertex_count);
    cs_incumbent best = cs_incumbent_new(arena, problem, cs_span(arena, problem, all));
    best.known = cs_debug_tree(arena, problem, &result->solution);
    return best;
}

static void drop_the_edges_of_the_optimum(cs_arena *arena, void *data) {
    const cs_incumbent *const best = data;
    cs_reduction *const reduction = cs_reduction_new(arena, best->problem, 0);
    reduction->known = reduction->known_in_original = best->known;
    cs_changes changes = cs_changes_new(reduction, no_deadline());
    for (int32_t i = 0; i < best->known->edge_count; i++) {
        changes.dropped[best->known->edges[i]] = true;
    }
    cs_apply_changes(reduction, &changes);
}

static void offer_a_unit_too_much(cs_arena *arena, void *data) {
    (void)arena;
    cs_incumbent *const best = data;
    cs_offer_bound(best, best->known->cost + 1);
}

static const int8_t *known_columns;

static void forbid_a_known_column(void *model, cs_point point, cs_rows *rows) {
    (void)model, (void)point;
    int32_t column = 0;
    while (!known_columns[column]) {
        column++;
    }
    cs_add_term(rows, column, -1);
    cs_end_row(rows, CS_AT_LEAST, 0);
}

static void add_a_wrong_cut(cs_arena *arena, void *data) {
    cs_incumbent *const best = data;
    cs_program program = cs_arborescence_program(arena, best->problem, 0, no_deadline());
    known_columns = cs_arborescence_of(arena, &program, best->known);
    program.separate = forbid_a_known_column;
    cs_branch_and_cut(arena, &program, best, (cs_limits){no_deadline(), 1e7, true},
                      (cs_scope){true, CS_OPEN_BYTES, 1, known_columns, NULL});
}

TEST(a_wrong_reduction_bound_or_cut_is_named) {
    static const struct {
        cs_body *fault;
        const char *cause;
    } faults[] = {{drop_the_edges_of_the_optimum, "a reduction cuts off"},
                  {offer_a_unit_too_much, "the bound 310000027 cuts off"},
                  {add_a_wrong_cut, "a cut cuts off"}};
    for (size_t i = 0; i < CS_COUNT(faults); i++) {
        cs_incumbent best = knowing_the_optimum(arena);
        cs_error error;
        assert_int_equal(cs_try(arena, faults[i].fault, &best, &error), CS_ERROR_INTERNAL);
        assert_contains(error.cause, faults[i].cause);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_step_cuts_off_the_optima_of_the_library_that_are_quick),
        cmocka_unit_test(no_step_cuts_off_a_small_optimum),
        cmocka_unit_test(a_wrong_reduction_bound_or_cut_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
