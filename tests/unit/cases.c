/* Classes, both cases and Janson's terms, on fractional solutions written out by hand. */
#include "paper/cases.h"
#include "model/components.h"
#include "model/instance.h"
#include "paper/constants.h"
#include "support/testing.h"

#include <math.h>

typedef struct example {
    cs_tree tree;
    cs_fractional lp;
} example;

/* The root has `hubs` children with `leaves` member leaves each. Every edge costs 1, and the one
 * group's flow is spread evenly. */
static example even_spread(cs_arena *arena, int32_t hubs, int32_t leaves, int32_t requirement,
                           double hub_x) {
    cs_builder builder = cs_builder_new(arena);
    builder.root = cs_add_vertex(&builder);
    cs_add_group(&builder, requirement);
    for (int32_t h = 0; h < hubs; h++) {
        const int32_t hub = cs_add_vertex(&builder);
        cs_add_edge(&builder, 0, hub, 1);
        for (int32_t i = 0; i < leaves; i++) {
            const int32_t leaf = cs_add_vertex(&builder);
            cs_add_edge(&builder, hub, leaf, 1);
            cs_add_member(&builder, 0, leaf);
        }
    }
    const cs_problem *problem = cs_feasible_components(arena, cs_build(&builder)).items;
    const cs_tree tree = cs_root_tree(arena, problem, 0, NULL);
    const double flow = (double)requirement / (hubs * leaves);
    const cs_fractional lp = {.x = CS_NEW(arena, double, tree.vertex_count),
                              .flow = CS_NEW(arena, double, hubs *leaves)};
    for (int32_t v = 0; v < tree.vertex_count; v++) {
        lp.x[v] = v == 0 ? 1 : tree.parent[v] == 0 ? hub_x : flow;
    }
    for (int32_t i = 0; i < hubs * leaves; i++) {
        lp.flow[i] = flow;
    }
    return (example){tree, lp};
}

static const cs_constants *constants_from(cs_arena *arena, const char *options,
                                          int32_t largest_group) {
    const cs_constants constants = cs_constants_for(options_from(arena, options), largest_group);
    return CS_COPY(arena, cs_constants, &constants, 1);
}

TEST(lambda_is_below_four_only_if_it_is_given) {
    assert_close(constants_from(arena, "", 1)->lambda, 4, 0);
    assert_close(constants_from(arena, "", 0)->lambda, 4, 0);
    assert_close(constants_from(arena, "", 64)->lambda, 12, 0);
    assert_close(constants_from(arena, "lambda-factor=0.5 scaling=8", 64)->lambda, 4, 0);
    assert_close(constants_from(arena, "lambda=2", 64)->lambda, 2, 0);
}

TEST(the_class_follows_how_thinly_the_flow_is_spread) {
    static const struct {
        int32_t leaves;
        cs_class expected;
        const char *options;
    } rows[] = {{2, CS_G1, "lambda=8"},   {8, CS_G1, "lambda=8"},      {9, CS_G3, "lambda=8"},
                {16, CS_G3, "lambda=8"},  {17, CS_G2, "lambda=8"},     {10, CS_G1, "scaling=5"},
                {11, CS_G2, "scaling=5"}, {9, CS_G2, "case-i-cover=0"}};
    for (size_t i = 0; i < CS_COUNT(rows); i++) {
        const example star = even_spread(arena, 1, rows[i].leaves, 2, 1);
        assert_int_equal(
            cs_classify(&star.tree, &star.lp, 0, constants_from(arena, rows[i].options, 1)),
            rows[i].expected);
    }
}

TEST(a_quarter_less_noise_counts_as_a_quarter_in_class_and_rounding_alike) {
    const example star = even_spread(arena, 1, 4, 1, 1);
    for (int32_t i = 0; i < 4; i++) {
        star.lp.flow[i] = star.lp.x[2 + i] = 0.24999999;
    }
    bool picked[6];
    cs_round_by_threshold(&star.tree, &star.lp, 4, picked);
    assert_int_equal(cs_classify(&star.tree, &star.lp, 0, constants_from(arena, "", 1)), CS_G1);
    assert_close(cs_picked_cost(&star.tree, picked), 5, 0);
}

/* 10 hubs at 1/10, each with 4 leaves at 1/20: 12 ordered pairs a hub, each (1/20)^2 / (1/10). */
TEST(janson_terms_match_a_count_by_hand) {
    const example spread = even_spread(arena, 10, 4, 2, 0.1);
    const cs_janson terms = cs_janson_terms(arena, &spread.tree, &spread.lp, 0, 5);
    assert_close(terms.mu, 10, 1e-12);
    assert_close(terms.delta, 3, 1e-12);
    assert_close(terms.scaled_delta, 15, 1e-12);
    assert_close(terms.bound, 1 - exp(-2.5 / 3.5), 1e-12);
    /* Hubs that scale to 1 are certain, and leave their leaves independent. */
    assert_close(cs_janson_terms(arena, &spread.tree, &spread.lp, 0, 10).scaled_delta, 0, 0);
}

/* With lambda 4, a hub is picked with probability 0.4 and then each of its leaves with 0.5. */
TEST(trials_find_the_probabilities_of_case_ii) {
    enum { SAMPLES = 20000 };
    const example spread = even_spread(arena, 10, 2, 1, 0.1);
    const cs_run run = {.options = options_from(arena, "measure=20000"),
                        .deadline = no_deadline(),
                        .random = cs_random_seeded(1, 0)};
    cs_measurements notes = {.arena = arena};
    cs_measure_case_ii(&spread.tree, &spread.lp, constants_from(arena, "", 1), (const int32_t[]){7},
                       &run, &notes);
    const cs_attempt attempt = {.measurement_count = notes.taken.count,
                                .measurements = notes.taken.items};
    assert_close(measured(&attempt, "random_edges", CS_NONE), 30, 0);
    assert_close(measured(&attempt, "expected_cost", CS_NONE), 8, 1e-12);
    assert_close(measured(&attempt, "mean_cost", CS_NONE), 8, 0.01);
    assert_close(measured(&attempt, "cost_deviation", CS_NONE), sqrt(10 * (0.4 * 4.5 - 0.64)),
                 0.02);
    assert_true(measured(&attempt, "largest_edge_error", CS_NONE) < 0.015);
    assert_true(SAMPLES * measured(&attempt, "largest_edge_divergence", CS_NONE) <
                log(2 * 30 / 0.01));
    assert_close(SAMPLES - measured(&attempt, "covered_samples", 7), SAMPLES * pow(0.7, 10), 0.15);
    assert_close(measured(&attempt, "light_covered_samples", 7),
                 measured(&attempt, "covered_samples", 7), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lambda_is_below_four_only_if_it_is_given),
        cmocka_unit_test(the_class_follows_how_thinly_the_flow_is_spread),
        cmocka_unit_test(a_quarter_less_noise_counts_as_a_quarter_in_class_and_rounding_alike),
        cmocka_unit_test(janson_terms_match_a_count_by_hand),
        cmocka_unit_test(trials_find_the_probabilities_of_case_ii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
