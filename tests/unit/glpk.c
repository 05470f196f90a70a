/* The library beside GLPK's own interface: its errors, its memory, its long solves and its reader
 * of MPS files. */
#include "generators.h"
#include "lp/glpk/simplex.h"
#include "support/testing.h"

#include <glpk.h>
#include <math.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20 };

#define TREE "covering/ragged-v80-k10.stp"

/* All of GLPK's memory goes with its environment, and glp_free_env returns 1 if there is none. */
static void assert_glpk_holds_nothing(void) {
    assert_int_equal(glp_free_env(), 1);
}

static double bound_of(cs_arena *arena, const cs_instance *instance, const char *assignments) {
    cs_bound_result bound;
    assert_int_equal(cs_bound(instance, options_from(arena, assignments), NULL, &bound, NULL),
                     CS_OK);
    return bound.lower_bound;
}

static cs_simplex *two_columns_with(cs_arena *arena, int32_t second_column, int32_t bound) {
    static const double cost[] = {3, 5};
    cs_simplex *const simplex = cs_simplex_new(arena, 2, cost);
    const cs_term terms[] = {{0, 2}, {second_column, 2}};
    cs_simplex_add_row(simplex, terms, (cs_row){0, 2, bound, CS_AT_LEAST}, 0.5);
    return simplex;
}

static void repeat_a_column(cs_arena *arena, void *unused) {
    (void)unused;
    two_columns_with(arena, 0, 1);
}

static void solve(cs_arena *arena, void *simplex) {
    (void)arena;
    cs_simplex_solve(simplex, no_deadline());
}

TEST(an_error_in_glpk_is_a_code_with_its_cause_and_the_next_problem_works) {
    cs_simplex *const earlier = two_columns_with(arena, 1, 1);
    cs_error error;
    assert_int_equal(cs_try(arena, repeat_a_column, NULL, &error), CS_ERROR_LP);
    assert_contains(error.cause, "duplicate column");
    assert_glpk_holds_nothing();

    cs_simplex *const later = two_columns_with(arena, 1, 3);
    assert_int_equal(cs_try(arena, solve, earlier, &error), CS_ERROR_LP);
    assert_contains(error.cause, "lost this problem");
    assert_true(cs_simplex_solve(later, no_deadline()));
    assert_close(cs_simplex_lower_bound(later), 5.5, 1e-12);
}

TEST(an_infeasible_program_is_an_error) {
    assert_int_equal(cs_try(arena, solve, two_columns_with(arena, 1, 5), NULL), CS_ERROR_LP);
}

/* GLPK's limit is in megabytes, so ballast takes up the rest. */
static void leave_glpk_only(int bytes) {
    glp_mem_limit(1);
    glp_alloc(1, MEGABYTE - bytes);
}

TEST(glpk_running_out_of_memory_anywhere_is_a_code_and_leaks_nothing) {
    const cs_instance *const instance = read_test_data(arena, TREE);
    static const char *const engines[] = {"lp=auto", "lp=literal"};
    for (size_t e = 0; e < CS_COUNT(engines); e++) {
        const cs_options *const options = options_from(arena, engines[e]);
        cs_bound_result bound;
        int32_t failures = 0;
        for (int bytes = 128;; bytes += bytes / 32, failures++) {
            leave_glpk_only(bytes);
            const cs_code code = cs_bound(instance, options, NULL, &bound, NULL);
            if (code == CS_OK) {
                break;
            }
            assert_int_equal(code, CS_ERROR_MEMORY);
            assert_glpk_holds_nothing();
        }
        glp_free_env();
        assert_true(failures > 100);
        assert_true(bound.lower_bound == bound_of(arena, instance, engines[e]));
        assert_glpk_holds_nothing();
    }
}

TEST(a_program_that_uses_glpk_itself_keeps_its_problems) {
    glp_prob *const own = glp_create_prob();
    glp_add_rows(own, 7);
    size_t before = 0;
    size_t after = 0;
    glp_mem_usage(NULL, NULL, &before, NULL);
    bound_of(arena, read_test_data(arena, TREE), "lp=auto");
    glp_mem_usage(NULL, NULL, &after, NULL);
    assert_int_equal(after, before);
    assert_int_equal(glp_get_num_rows(own), 7);
    glp_free_env();
}

static volatile sig_atomic_t stop;

static void raise_stop(int number) {
    stop = number;
}

/* Either engine needs many seconds for this LP. The timer counts CPU time, so the signal comes in
 * the simplex method however busy the machine is. */
TEST(a_signal_or_a_time_limit_ends_a_long_solve) {
    const cs_instance *const instance =
        cs_regenerate(arena, "hierarchy degree=8 depth=3 groups=1024 size=24");
    static const char *const engines[] = {"auto", "literal"};
    for (size_t e = 0; e < CS_COUNT(engines); e++) {
        const cs_options *const unlimited =
            options_from(arena, cs_printf(arena, "lp=%s", engines[e]));
        const cs_options *const limited =
            options_from(arena, cs_printf(arena, "lp=%s time-limit=0.2", engines[e]));
        cs_result *result = NULL;
        stop = 0;
        signal(SIGPROF, raise_stop);
        setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = 300000}, NULL);
        assert_int_equal(cs_solve(instance, unlimited, &(cs_control){.stop = &stop}, &result, NULL),
                         CS_ERROR_TIMEOUT);
        assert_int_equal(cs_solve(instance, limited, NULL, &result, NULL), CS_ERROR_TIMEOUT);
        assert_null(result);
        assert_glpk_holds_nothing();
    }
}

static int count_output(void *count, const char *text) {
    (void)text;
    ++*(int *)count;
    return 1;
}

TEST(a_stopped_solve_leaves_the_callers_glpk_as_it_was) {
    const cs_instance *const instance =
        cs_regenerate(arena, "hierarchy degree=8 depth=3 groups=1024 size=24");
    int outputs = 0;
    glp_term_hook(count_output, &outputs);
    stop = 0;
    signal(SIGPROF, raise_stop);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = 300000}, NULL);
    cs_result *result = NULL;
    assert_int_equal(cs_solve(instance, NULL, &(cs_control){.stop = &stop}, &result, NULL),
                     CS_ERROR_TIMEOUT);
    size_t peak = 1;
    glp_mem_usage(NULL, NULL, NULL, &peak);
    assert_int_equal(peak, 0);
    glp_printf("mine");
    assert_int_equal(outputs, 1);
    glp_free_env();
}

static _Thread_local int32_t calls_on_this_thread;

static void count_attempt(void *data, const cs_attempt *attempt) {
    (void)attempt;
    calls_on_this_thread += *(int32_t *)data;
}

TEST(beside_the_callers_glpk_the_tree_and_the_callbacks_are_the_same) {
    const cs_instance *const instance = read_test_data(arena, TREE);
    const cs_result *const alone = solve_with(arena, instance, "repeats=3", NULL);
    glp_init_env();
    stop = 0;
    const cs_control control = {.on_attempt = count_attempt, .data = &(int32_t){1}, .stop = &stop};
    const cs_result *const beside = solve_with(arena, instance, "repeats=3", &control);
    glp_free_env();
    assert_int_equal(calls_on_this_thread, alone->attempts);
    assert_int_equal(beside->solution.edge_count, alone->solution.edge_count);
    assert_memory_equal(beside->solution.edges, alone->solution.edges,
                        sizeof(cs_pair) * (size_t)alone->solution.edge_count);
}

static double value_through_mps(const cs_instance *instance) {
    char path[] = P_tmpdir "/covsteiner-XXXXXX";
    FILE *const stream = fdopen(mkstemp(path), "w");
    assert_int_equal(cs_write_mps(instance, stream, NULL), CS_OK);
    fclose(stream);
    glp_term_out(GLP_OFF);
    glp_prob *const problem = glp_create_prob();
    const int unreadable = glp_read_mps(problem, GLP_MPS_FILE, NULL, path);
    unlink(path);
    assert_false(unreadable);
    assert_int_equal(glp_simplex(problem, NULL), 0);
    const double value = glp_get_obj_val(problem);
    glp_free_env();
    return value;
}

TEST(the_mps_file_holds_the_same_lp) {
    static const char *const files[] = {TREE, "covering/hierarchy-d3-h3-k6-n9-r3.stp",
                                        "awkward/overlap-forces-surplus.stp"};
    for (size_t i = 0; i < CS_COUNT(files); i++) {
        const cs_instance *const instance = read_test_data(arena, files[i]);
        assert_close(value_through_mps(instance), bound_of(arena, instance, "lp=auto"), 1e-9);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_in_glpk_is_a_code_with_its_cause_and_the_next_problem_works),
        cmocka_unit_test(an_infeasible_program_is_an_error),
        cmocka_unit_test(glpk_running_out_of_memory_anywhere_is_a_code_and_leaks_nothing),
        cmocka_unit_test(a_program_that_uses_glpk_itself_keeps_its_problems),
        cmocka_unit_test(a_signal_or_a_time_limit_ends_a_long_solve),
        cmocka_unit_test(a_stopped_solve_leaves_the_callers_glpk_as_it_was),
        cmocka_unit_test(beside_the_callers_glpk_the_tree_and_the_callbacks_are_the_same),
        cmocka_unit_test(the_mps_file_holds_the_same_lp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
