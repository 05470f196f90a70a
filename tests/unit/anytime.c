#include "support/small_instances.h"
#include "support/testing.h"

#include "driver/anytime_bound.h"
#include "dual/cuts/arborescence.h"
#include "dual/lagrangian_ascent.h"
#include "exact/branch_and_cut.h"
#include "exact/methods.h"
#include "generators.h"
#include "heuristics/greedy/trim.h"

#include <math.h>
#include <string.h>

static double least_bound(const cs_answer *answers, int32_t count) {
    double least = HUGE_VAL;
    for (int32_t i = 0; i < count; i++) {
        least = fmin(least, answers[i].lower_bound);
    }
    return least;
}

TEST(the_anytime_bound_is_valid_after_each_step_and_ends_close) {
    for (small_shape shape = SMALL_TREE; shape <= SMALL_AWKWARD; shape++) {
        cs_random random = cs_random_seeded(31, shape);
        double ratios = 0;
        int32_t count = 0;
        for (int32_t trial = 0; trial < 400; trial++) {
            cs_arena *scratch = cs_arena_new(arena);
            const cs_instance *instance = small_instance(scratch, &random, shape, 11);
            const double optimum = enumerated_optimum(scratch, instance);
            if (!isinf(optimum)) {
                const cs_problems problems = cs_feasible_components(scratch, instance);
                const cs_run run = cs_run_start(scratch, instance, NULL, NULL);
                cs_answer *answers = CS_NEW(scratch, cs_answer, problems.count);
                cs_anytime *anytime = cs_anytime_new(scratch, problems, answers, &run);
                while (cs_anytime_step(anytime)) {
                    assert_true(least_bound(answers, problems.count) <= optimum);
                }
                ratios += optimum > 0 ? least_bound(answers, problems.count) / optimum : 0;
                count += optimum > 0;
            }
            cs_arena_free(scratch);
        }
        assert_true(ratios / count > 0.97);
    }
}

/* Alone, so that the relaxation cannot hide a bound that is useless. */
TEST(lagrangian_ascent_is_valid_and_beats_the_bound_that_it_starts_from) {
    cs_random random = cs_random_seeded(32, 0);
    int32_t raised = 0;
    for (int32_t trial = 0; trial < 1500; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const cs_instance *instance = small_instance(scratch, &random, SMALL_GRAPH, 11);
        cs_lagrangian_ascent state =
            cs_lagrangian_ascent_of(cs_feasible_components(scratch, instance).items);
        double first = (double)NAN;
        while (!state.is_done) {
            cs_continue_ascent(scratch, &state, no_deadline());
            first = isnan(first) ? state.bound : first;
        }
        assert_true(state.bound <= enumerated_optimum(scratch, instance));
        raised += state.bound > first;
        cs_arena_free(scratch);
    }
    assert_true(raised > 50);
}

static double bound_with(const cs_instance *instance, const char *time_limit) {
    cs_options *options;
    assert_int_equal(cs_options_new(&options, NULL), CS_OK);
    if (time_limit != NULL) {
        assert_int_equal(cs_options_set(options, "time-limit", time_limit, NULL), CS_OK);
    }
    cs_bound_result result;
    assert_int_equal(cs_bound(instance, options, NULL, &result, NULL), CS_OK);
    cs_options_free(options);
    return result.lower_bound;
}

/* The limit is never reached: the bound stops rising long before. */
TEST(a_time_limit_lets_the_bound_rise) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    const double optimum = 1833;
    const double risen = bound_with(instance, "600");
    assert_true(bound_with(instance, NULL) < 0.85 * optimum);
    assert_true(0.9 * optimum < risen && risen <= optimum);
}

static cs_incumbent spanning_incumbent(cs_arena *arena, const cs_problem *problem) {
    bool *all = CS_NEW(arena, bool, problem->vertex_count);
    memset(all, true, (size_t)problem->vertex_count);
    return cs_incumbent_new(arena, problem, cs_span(arena, problem, all));
}

static cs_program full_program;

/* The search must then find the optimum in its own leaves, so a branch that loses it shows. */
static int32_t round_integer_solutions_only(void *model, const double *x, double *usage) {
    for (int32_t j = 0; j < full_program.column_count; j++) {
        if (fabs(x[j] - 0.5) < 0.4) {
            return CS_NONE;
        }
    }
    return full_program.edge_usage(model, x, usage);
}

/* With all the cuts, few instances this small need a branch. */
static void separate_weakly(void *model, cs_point point, cs_rows *rows) {
    point.slack = 0.25;
    full_program.separate(model, point, rows);
}

static int32_t wide_sets;

static cs_indices count_sets(void *model, cs_arena *arena, const double *x, const int8_t *fixing) {
    const cs_indices set = full_program.branching_set(model, arena, x, fixing);
    wide_sets += set.count > 1;
    return set;
}

static cs_proof search(cs_arena *arena, cs_incumbent *best, int64_t open_bytes) {
    full_program = cs_arborescence_program(arena, best->problem, 0, no_deadline());
    cs_program program = full_program;
    program.edge_usage = round_integer_solutions_only;
    program.separate = separate_weakly;
    program.branching_set = count_sets;
    return cs_branch_and_cut(arena, &program, best, (cs_limits){no_deadline(), HUGE_VAL, false},
                             (cs_scope){true, .open_bytes = open_bytes});
}

TEST(set_branching_finds_the_optimum_with_memory_and_without) {
    static const char *const calls[] = {
        "group-steiner shape=geometric vertices=40 groups=8 size=4",
        "group-steiner shape=geometric vertices=40 groups=8 size=4 rooted=false",
        "group-steiner shape=graph vertices=30 groups=9 size=5 rooted=false",
        "group-steiner shape=geometric vertices=40 groups=2 size=5 requirement=3"};
    for (int32_t trial = 0; trial < 60; trial++) {
        cs_arena *scratch = cs_arena_new(arena);
        const char *call = cs_printf(scratch, "%s --seed %d", calls[trial % 4], trial + 1);
        const cs_problem *problem =
            cs_feasible_components(scratch, cs_regenerate(scratch, call)).items;
        cs_incumbent known = spanning_incumbent(scratch, problem);
        assert_true(cs_dreyfus_wagner(scratch, &known, no_deadline()).complete);
        for (int64_t bytes = 0; bytes <= CS_OPEN_BYTES; bytes += CS_OPEN_BYTES) {
            cs_incumbent best = spanning_incumbent(scratch, problem);
            assert_true(search(scratch, &best, bytes).complete);
            assert_close(best.tree.cost, known.tree.cost, 0);
        }
        cs_arena_free(scratch);
    }
    assert_true(wide_sets >= 50);
}

static volatile sig_atomic_t is_stopped;

static void require_the_column(void *model, cs_rows *rows) {
    (void)model;
    cs_add_term(rows, 0, 1);
    cs_end_row(rows, CS_AT_LEAST, 1);
}

static void find_no_cut(void *model, cs_point point, cs_rows *rows) {
    (void)model, (void)point, (void)rows;
}

static int32_t round_too_late(void *model, const double *x, double *usage) {
    (void)model, (void)x;
    usage[0] = 1;
    return CS_NONE;
}

static cs_indices stop_at_the_leaf(void *model, cs_arena *arena, const double *x,
                                   const int8_t *fixing) {
    (void)model, (void)arena, (void)x, (void)fixing;
    is_stopped = 1;
    return (cs_indices){0};
}

/* The program's one solution costs 1, and the stop comes before it is rounded to a tree. */
TEST(a_stop_during_the_last_rounding_leaves_the_proof_open) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    cs_incumbent best = spanning_incumbent(arena, cs_feasible_components(arena, instance).items);
    const double cost = 1;
    const cs_program program = {.column_count = 1,
                                .cost = &cost,
                                .add_rows = require_the_column,
                                .separate = find_no_cut,
                                .edge_usage = round_too_late,
                                .branching_set = stop_at_the_leaf};
    const cs_limits limits = {{.at = HUGE_VAL, .stop = &is_stopped}, HUGE_VAL, false};
    const cs_proof proof = cs_branch_and_cut(arena, &program, &best, limits,
                                             (cs_scope){true, .open_bytes = CS_OPEN_BYTES});
    assert_true(is_stopped && !proof.complete);
    assert_close(proof.lower_bound, cost, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_anytime_bound_is_valid_after_each_step_and_ends_close),
        cmocka_unit_test(lagrangian_ascent_is_valid_and_beats_the_bound_that_it_starts_from),
        cmocka_unit_test(a_time_limit_lets_the_bound_rise),
        cmocka_unit_test(set_branching_finds_the_optimum_with_memory_and_without),
        cmocka_unit_test(a_stop_during_the_last_rounding_leaves_the_proof_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
