/* A rounding rule as a callback, and one rule process across many solves. */
#include "run/rule/rule.h"
#include "support/small_instances.h"
#include "support/testing.h"
#include "util/signals.h"

#include <glpk.h>
#include <math.h>
#include <pthread.h>
#include <string.h>

#define TREE "covering/hierarchy-d6-h2-k48-n18-r2.stp"

typedef struct witness {
    const cs_instance *instance;
    pthread_t thread;
    int32_t calls, faults;
} witness;

static bool is_member(const cs_instance *instance, int32_t group, int32_t vertex) {
    const cs_group members = cs_instance_group(instance, group);
    bool found = false;
    for (int32_t i = 0; i < members.member_count; i++) {
        found |= members.members[i] == vertex;
    }
    return found;
}

/* Checks what it is shown, and buys one member. */
static cs_code buy_a_member(void *data, const cs_rule_input *input, cs_rule_output *output,
                            cs_error *error) {
    (void)error;
    witness *seen = data;
    const cs_residual *tree = input->residual;
    double value = 0;
    for (int32_t v = 1; v < tree->node_count; v++) {
        value += tree->cost[v] * tree->x[v];
        seen->faults +=
            tree->parent[v] >= v || tree->x[v] > tree->x[tree->parent[v]] || output->buy[v];
    }
    seen->faults += fabs(value - tree->lp_value) > 1e-6 * value;
    for (const cs_active_group *group = tree->groups; group < tree->groups + tree->group_count;
         group++) {
        for (int32_t i = 0; i < group->member_count; i++) {
            seen->faults +=
                !is_member(seen->instance, group->group, tree->vertex[group->members[i]]);
        }
    }
    seen->faults += !pthread_equal(seen->thread, pthread_self());
    seen->calls++;
    output->buy[tree->groups[0].members[input->seed % tree->groups[0].member_count]] = true;
    output->label = "one member";
    return CS_OK;
}

TEST(a_rule_sees_the_inputs_groups_and_a_solution_of_the_lp_on_every_shape) {
    cs_random random = cs_random_seeded(3, 0);
    witness seen = {.thread = pthread_self()};
    for (int32_t round = 0; round < 400; round++) {
        cs_arena *scratch = cs_arena_new(arena);
        seen.instance = small_instance(scratch, &random, (small_shape)(round % 4), 11);
        const cs_control control = {.rule = buy_a_member, .rule_data = &seen};
        cs_result *result = NULL;
        const cs_code code = cs_solve(seen.instance, options_from(scratch, "fractional=true"),
                                      &control, &result, NULL);
        assert_true(code == CS_OK || code == CS_ERROR_INFEASIBLE);
        for (int32_t i = 0; result != NULL && i < result->winner->iteration_count; i++) {
            const cs_iteration *iteration = &result->winner->iterations[i];
            double cost = 0;
            for (int32_t v = 1; v < iteration->residual->node_count; v++) {
                cost += iteration->bought[v] ? iteration->residual->cost[v] : 0;
            }
            assert_close(cost, iteration->cost, 1e-12);
            assert_int_equal(iteration->rounding_case, CS_CASE_RULE);
            assert_string_equal(iteration->label, "one member");
        }
        cs_result_free(result);
        cs_arena_free(scratch);
    }
    assert_true(seen.calls > 400);
    assert_int_equal(seen.faults, 0);
}

TEST(beside_the_callers_glpk_a_rule_runs_on_the_callers_thread) {
    witness seen = {read_test_data(arena, TREE), .thread = pthread_self()};
    const sig_atomic_t stop = 0;
    glp_init_env();
    solve_with(arena, seen.instance, "",
               &(cs_control){.stop = &stop, .rule = buy_a_member, .rule_data = &seen});
    glp_free_env();
    assert_true(seen.calls > 0);
    assert_int_equal(seen.faults, 0);
}

static cs_code misbehave(void *how, const cs_rule_input *input, cs_rule_output *output,
                         cs_error *error) {
    (void)input;
    output->rounding_case = strcmp(how, "name a case") == 0 ? 0 : CS_CASE_RULE;
    if (strcmp(how, "my own words") == 0) {
        snprintf(error->cause, sizeof error->cause, "%s", (char *)how);
    }
    return error->cause[0] != '\0' || strcmp(how, "failed in iteration 1") == 0 ? CS_ERROR_RULE
                                                                                : CS_OK;
}

TEST(a_faulty_callback_ends_the_solve_with_a_cause) {
    static char *const causes[] = {"name a case", "my own words", "failed in iteration 1",
                                   "no progress"};
    for (size_t i = 0; i < CS_COUNT(causes); i++) {
        cs_result *result = NULL;
        cs_error error;
        const cs_control control = {.rule = misbehave, .rule_data = causes[i]};
        assert_int_equal(cs_solve(read_test_data(arena, TREE), NULL, &control, &result, &error),
                         CS_ERROR_RULE);
        assert_contains(error.cause, causes[i]);
    }
}

typedef struct client {
    cs_rule_command *rule;
    const cs_instance *instance;
    double costs[20];
} client;

static void *solve_again_and_again(void *data) {
    client *self = data;
    for (size_t i = 0; i < CS_COUNT(self->costs); i++) {
        cs_control control = {0};
        cs_use_rule_command(self->rule, self->instance, &control);
        cs_result *result = NULL;
        self->costs[i] = cs_solve(self->instance, NULL, &control, &result, NULL) == CS_OK
                             ? result->solution.cost
                             : -1;
        cs_result_free(result);
    }
    return NULL;
}

/* Each solve takes one question, and this rule ends after three. */
TEST(each_thread_keeps_its_process_across_solves_and_restarts_it_after_a_failure) {
    cs_options *options = cs_default_options(arena);
    options->rule = "sh -c 'for i in 1 2 3; do read -r line; echo {\\\"buy\\\":[2]}; done'";
    const cs_group far_end = {1, 1, (const int32_t[]){1}};
    cs_instance *edge = NULL;
    assert_int_equal(cs_instance_new(2, 1, &(cs_edge){0, 1, 7}, 1, &far_end, 0, &edge, NULL),
                     CS_OK);
    client clients[3];
    pthread_t threads[3];
    for (size_t t = 0; t < CS_COUNT(clients); t++) {
        clients[t] = (client){cs_rule_command_new(arena, options), .instance = edge};
        assert_int_equal(pthread_create(&threads[t], NULL, solve_again_and_again, &clients[t]), 0);
    }
    for (size_t t = 0; t < CS_COUNT(clients); t++) {
        pthread_join(threads[t], NULL);
    }
    cs_instance_free(edge);
    for (size_t t = 0; t < CS_COUNT(clients); t++) {
        for (size_t i = 0; i < CS_COUNT(clients[t].costs); i++) {
            assert_close(clients[t].costs[i], i % 4 == 3 ? -1 : 7, 0);
        }
    }
}

int main(void) {
    cs_survive_failed_writes();
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rule_sees_the_inputs_groups_and_a_solution_of_the_lp_on_every_shape),
        cmocka_unit_test(beside_the_callers_glpk_a_rule_runs_on_the_callers_thread),
        cmocka_unit_test(a_faulty_callback_ends_the_solve_with_a_cause),
        cmocka_unit_test(
            each_thread_keeps_its_process_across_solves_and_restarts_it_after_a_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
