#include "support/testing.h"

#include "generators.h"
#include "lp/approx/approx.h"
#include "lp/interior/interior_point.h"
#include "lp/interior/ldl.h"
#include "lp/lp.h"
#include "model/components.h"
#include "model/tree_presolve.h"

#include <math.h>
#include <string.h>

static cs_tree tree_of(cs_arena *arena, const char *call) {
    const cs_problem *const problem =
        cs_feasible_components(arena, cs_regenerate(arena, call)).items;
    return cs_root_tree(arena, problem, problem->root, NULL);
}

static cs_fractional solved(cs_arena *arena, const cs_tree *tree, const char *options) {
    cs_fractional lp;
    assert_true(
        cs_lp_solve(cs_lp_new(arena, options_from(arena, options)), tree, no_deadline(), &lp));
    return lp;
}

/* A dominant diagonal of any signs makes a matrix quasidefinite. */
TEST(ldl_solves_sparse_and_dense_systems_alike_on_any_threads) {
    cs_random random = cs_random_seeded(1, 0);
    for (int32_t trial = 0; trial < 15; trial++) {
        const int32_t size = 2 + cs_random_below(&random, 250);
        const int32_t count = size * (1 + trial % 5 * (trial % 5)) / 2;
        cs_pair *const entries = CS_NEW(arena, cs_pair, count);
        double *const values = CS_NEW(arena, double, count);
        double *const diagonal = CS_NEW(arena, double, size);
        double *const right = CS_NEW(arena, double, size);
        for (int32_t i = 0; i < count; i++) {
            const int32_t u = cs_random_below(&random, size);
            const int32_t v = (u + 1 + cs_random_below(&random, size - 1)) % size;
            entries[i] = (cs_pair){u, v};
            values[i] = cs_random_unit(&random);
            diagonal[u] += values[i];
            diagonal[v] += values[i];
            right[u] += values[i] * (v + 1);
            right[v] += values[i] * (u + 1);
        }
        for (int32_t i = 0; i < size; i++) {
            diagonal[i] = (diagonal[i] + 1) * (i % 3 == 0 ? -1 : 1);
            right[i] += diagonal[i] * (i + 1);
        }
        cs_symbolic pattern = cs_analyse(arena, size, entries, count, HUGE_VAL);
        assert_true(isinf(cs_analyse(arena, size, entries, count, pattern.work / 2).work));
        cs_plan_updates(arena, &pattern);
        double *solutions[2];
        for (int32_t t = 0; t < 2; t++) {
            cs_ldl *const ldl = cs_ldl_new(arena, &pattern, t + 1);
            solutions[t] = CS_COPY(arena, double, right, size);
            assert_true(cs_ldl_factor(ldl, diagonal, values, no_deadline()));
            cs_ldl_solve(ldl, solutions[t]);
        }
        assert_memory_equal(solutions[0], solutions[1], (size_t)size * sizeof(double));
        for (int32_t i = 0; i < size; i++) {
            assert_close(solutions[0][i], i + 1, 1e-10);
        }
    }
}

TEST(the_method_alone_brackets_the_simplex_value) {
    static const char *const calls[] = {
        "hierarchy depth=3 degree=4 groups=24 size=16",
        "hierarchy depth=4 degree=3 groups=16 size=32 requirement=4",
        "hierarchy depth=5 degree=2 groups=12 size=16 requirement=3 decay=0.03 cost=1000000000",
        "hierarchy depth=3 degree=3 groups=12 size=12 requirement=10 decay=1 cost=1",
        "hierarchy depth=3 degree=4 groups=200 size=16",
        "halperin depth=3 degree=4 groups=24",
        "group-steiner shape=path vertices=200 groups=12 size=12 requirement=3",
        "group-steiner shape=star vertices=60 groups=60 size=8 requirement=2",
        "group-steiner vertices=200 groups=80 size=3",
        "dummy-leaves from=hierarchy:depth=3:groups=16:size=8 requirement=16"};
    for (size_t c = 0; c < 3 * CS_COUNT(calls); c++) {
        const cs_tree tree = tree_of(arena, cs_printf(arena, "%s --seed %zu", calls[c / 3], c));
        const cs_core core = cs_core_of(arena, &tree);
        cs_bracket *const bracket = cs_bracket_new(arena, &core.tree);
        cs_interior *const method = cs_interior_new(arena, &bracket->forest, 1, HUGE_VAL);
        for (int32_t steps = 0; cs_interior_step(method, no_deadline()) > 1e-8; steps++) {
            assert_true(steps < 60);
        }
        double *const x = CS_NEW(arena, double, core.tree.vertex_count);
        double *const multiplier = CS_NEW(arena, double, bracket->forest.node_count);
        cs_interior_solution(method, x, multiplier);
        cs_offer_iterate(bracket, x, multiplier);
        const double value = solved(arena, &tree, "lp=auto").value;
        assert_true(bracket->lower <= value * (1 + 1e-9) && value <= bracket->upper * (1 + 1e-9));
        assert_true(cs_is_within(bracket, 1e-6));
    }
}

/* The first is left to the interior-point method, and the second to ADMM. */
TEST(fast_gives_the_value_with_the_same_bytes_on_any_threads) {
    static const struct {
        const char *call;
        double value; /* by HiGHS */
    } cases[] = {{"hierarchy depth=4 degree=5 groups=96 size=48", 4297.387777},
                 {"hierarchy depth=6 degree=4 groups=4000 size=4 requirement=2", 128469.9986}};
    for (size_t c = 0; c < CS_COUNT(cases); c++) {
        const cs_tree tree = tree_of(arena, cases[c].call);
        const cs_fractional one = solved(arena, &tree, "lp=fast");
        const cs_fractional two = solved(arena, &tree, "lp=fast threads=2");
        assert_close(one.lower_bound, cases[c].value, 1e-6);
        assert_close(one.value, cases[c].value, 1e-6);
        assert_true(one.lower_bound == two.lower_bound);
        assert_memory_equal(one.x, two.x, (size_t)tree.vertex_count * sizeof(double));
    }
}

TEST(a_stopped_bound_is_valid_with_and_without_a_root) {
    static const char *const calls[] = {"hierarchy requirement=3",
                                        "group-steiner vertices=200 requirement=2 rooted=false"};
    static const char *const engines[] = {"lp=auto", "lp=literal", "lp=fast"};
    for (size_t c = 0; c < CS_COUNT(calls) * CS_COUNT(engines); c++) {
        const cs_instance *const instance = cs_regenerate(arena, calls[c % CS_COUNT(calls)]);
        const char *const options =
            cs_printf(arena, "%s time-limit=1e-6", engines[c / CS_COUNT(calls)]);
        cs_bound_result full;
        cs_bound_result stopped;
        assert_int_equal(cs_bound(instance, options_from(arena, ""), NULL, &full, NULL), CS_OK);
        assert_int_equal(cs_bound(instance, options_from(arena, options), NULL, &stopped, NULL),
                         CS_OK);
        assert_true(0 < stopped.lower_bound && stopped.lower_bound < full.lower_bound);
        assert_true(full.lp_value < stopped.lp_value);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ldl_solves_sparse_and_dense_systems_alike_on_any_threads),
        cmocka_unit_test(the_method_alone_brackets_the_simplex_value),
        cmocka_unit_test(fast_gives_the_value_with_the_same_bytes_on_any_threads),
        cmocka_unit_test(a_stopped_bound_is_valid_with_and_without_a_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
