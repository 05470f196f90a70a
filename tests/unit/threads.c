/* Whole solves on several threads, and what a time limit puts first. make test-threads runs these
 * under ThreadSanitizer. No limit here is reached: a callback stops the run. */
#include "base/parallel.h"
#include "generators.h"
#include "support/testing.h"

#include <math.h>
#include <pthread.h>

/* Without cuts for groups, it needs branching. */
static const char graph[] = "group-steiner shape=graph vertices=30 groups=12 size=8 requirement=3";
static const char tree[] = "hierarchy depth=3 degree=4 groups=16 size=16 requirement=4";

TEST(a_run_that_the_clock_does_not_stop_is_the_same_on_any_number_of_threads) {
    static const char *const calls[] = {graph, tree};
    static const char *const methods[] = {
        "algorithm=exact without=group-cuts", "algorithm=exact time-limit=600",
        "lp=approx polish polish-steps=300", "polish polish-steps=300 time-limit=600"};
    for (size_t i = 0; i < CS_COUNT(calls) * CS_COUNT(methods); i++) {
        const cs_instance *instance = cs_regenerate(arena, calls[i % 2]);
        const cs_result *one = solve_with(arena, instance, methods[i / 2], NULL);
        const cs_result *three =
            solve_with(arena, instance, cs_printf(arena, "%s threads=3", methods[i / 2]), NULL);
        assert_close(three->lower_bound, one->lower_bound, 0);
        assert_int_equal(three->polish_steps, one->polish_steps);
        assert_int_equal(three->stage_count, one->stage_count);
        assert_int_equal(three->solution.edge_count, one->solution.edge_count);
        assert_memory_equal(three->solution.edges, one->solution.edges,
                            (size_t)one->solution.edge_count * sizeof(cs_pair));
    }
}

typedef struct listener {
    pthread_t caller;
    double cost, lower_bound;
    double enough; /* the bound at which it stops the run */
    double cost_at_attempt, bound_at_attempt;
    volatile sig_atomic_t stop;
} listener;

static void hear_tree(void *data, const cs_improvement *event) {
    listener *const heard = data;
    assert_true(pthread_equal(pthread_self(), heard->caller) && event->cost < heard->cost);
    heard->cost = event->cost;
}

static void hear_bound(void *data, const cs_better_bound *event) {
    listener *const heard = data;
    assert_true(pthread_equal(pthread_self(), heard->caller));
    assert_true(event->lower_bound > heard->lower_bound);
    heard->lower_bound = event->lower_bound;
    heard->stop = heard->lower_bound >= heard->enough;
}

static void stop_at_attempt(void *data, const cs_attempt *attempt) {
    (void)attempt;
    listener *const heard = data;
    heard->cost_at_attempt = heard->cost;
    heard->bound_at_attempt = heard->lower_bound;
    heard->stop = 1;
}

static cs_control control_of(listener *heard, double enough) {
    *heard = (listener){pthread_self(), HUGE_VAL, .enough = enough};
    return (cs_control){
        .on_improvement = hear_tree, .on_bound = hear_bound, .data = heard, .stop = &heard->stop};
}

TEST(what_other_threads_find_reaches_the_caller_and_the_result) {
    const cs_instance *instance = read_test_data(arena, "covering/geometric-v50-k20.stp");
    const double optimum = 1833;
    static const char *const methods[] = {"algorithm=exact threads=3", "polish threads=2",
                                          "polish"};
    for (size_t i = 0; i < CS_COUNT(methods); i++) {
        listener heard;
        const cs_control control = control_of(&heard, 0.88 * optimum);
        const cs_result *result = solve_with(
            arena, instance, cs_printf(arena, "%s time-limit=600", methods[i]), &control);
        assert_true(heard.stop && heard.lower_bound <= optimum && optimum <= heard.cost);
        assert_close(result->solution.cost, heard.cost, 0);
        assert_close(result->lower_bound, heard.lower_bound, 0);
        assert_close(result->stages[result->stage_count - 1].cost, heard.cost, 0);
    }
}

TEST(the_trees_of_searches_beside_a_proof_reach_the_result) {
    const cs_instance *instance = cs_regenerate(
        arena, "group-steiner shape=graph vertices=600 edges=6000 groups=8 size=16 requirement=4");
    listener heard;
    const cs_control control = control_of(&heard, 1);
    const cs_result *result =
        solve_with(arena, instance,
                   "algorithm=exact threads=3 time-limit=600 without=bound-reductions", &control);
    assert_true(result->stopped);
    assert_close(result->solution.cost, heard.cost, 0);
    /* A build without threads has no such searches, and ends with the bound that stopped it. */
    assert_string_equal(result->stages[result->stage_count - 1].name,
                        cs_usable_threads(3) > 1 ? "local-search" : "initial-bound");
}

TEST(under_a_time_limit_a_good_tree_and_the_initial_bound_precede_the_rounding) {
    const cs_instance *instance = cs_regenerate(arena, tree);
    const cs_result *greedy = solve_with(arena, instance, "algorithm=greedy", NULL);
    listener heard;
    cs_control control = control_of(&heard, HUGE_VAL);
    control.on_attempt = stop_at_attempt;
    const cs_result *result = solve_with(arena, instance, "polish time-limit=600", &control);
    assert_true(heard.cost_at_attempt <= greedy->solution.cost);
    assert_true(heard.bound_at_attempt >= greedy->lower_bound);
    assert_true(result->solution.cost <= heard.cost_at_attempt);
    assert_string_equal(result->stages[0].name, "local-search");
    assert_string_equal(result->stages[1].name, "initial-bound");
    assert_close(result->stages[1].lower_bound, greedy->lower_bound, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_that_the_clock_does_not_stop_is_the_same_on_any_number_of_threads),
        cmocka_unit_test(what_other_threads_find_reaches_the_caller_and_the_result),
        cmocka_unit_test(the_trees_of_searches_beside_a_proof_reach_the_result),
        cmocka_unit_test(under_a_time_limit_a_good_tree_and_the_initial_bound_precede_the_rounding),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
