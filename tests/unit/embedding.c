#include "paper/embedding/embedding.h"
#include "model/components.h"
#include "support/small_instances.h"
#include "support/testing.h"

#include <math.h>

enum { MOST_VERTICES = 14, MOST_NODES = 2 * MOST_VERTICES, CASES = 300 };

typedef struct distances {
    double between[MOST_NODES][MOST_NODES];
} distances;

static distances all_distances(const cs_problem *problem) {
    const int32_t n = problem->vertex_count;
    assert_in_range(n, 1, MOST_NODES);
    distances d = {0};
    for (int32_t i = 0; i < n * n; i++) {
        d.between[i / n][i % n] = i / n == i % n ? 0 : HUGE_VAL;
    }
    for (int32_t e = 0; e < problem->edge_count; e++) {
        const cs_edge edge = problem->edges[e];
        d.between[edge.u][edge.v] = d.between[edge.v][edge.u] = edge.cost;
    }
    for (int32_t via = 0; via < n; via++) {
        for (int32_t i = 0; i < n * n; i++) {
            double *direct = &d.between[i / n][i % n];
            *direct = fmin(*direct, d.between[i / n][via] + d.between[via][i % n]);
        }
    }
    return d;
}

static const cs_problem *small_graph(cs_arena *arena, cs_random *random) {
    return cs_feasible_components(arena, small_instance(arena, random, SMALL_GRAPH, MOST_VERTICES))
        .items;
}

TEST(paths_are_as_short_as_floyd_and_warshall_find) {
    cs_random random = cs_random_seeded(1, 0);
    for (int32_t round = 0; round < CASES; round++) {
        const cs_problem *graph = small_graph(arena, &random);
        const int32_t n = graph->vertex_count;
        const distances d = all_distances(graph);
        cs_path_finder *finder = cs_path_finder_new(arena, graph);
        for (int32_t i = 0; i < n * n; i++) {
            const cs_indices path = cs_shortest_path(finder, i / n, i % n);
            double length = 0;
            uint32_t odd_degree = 0;
            for (int32_t j = 0; j < path.count; j++) {
                const cs_edge edge = graph->edges[path.items[j]];
                length += edge.cost;
                odd_degree ^= 1U << edge.u ^ 1U << edge.v;
            }
            assert_close(length, d.between[i / n][i % n], 1e-12);
            assert_int_equal(odd_degree, 1U << i / n ^ 1U << i % n);
        }
    }
}

TEST(the_tree_dominates_the_graph_and_keeps_distances_of_zero) {
    cs_random random = cs_random_seeded(2, 0);
    for (int32_t round = 0; round < CASES; round++) {
        const cs_problem *graph = small_graph(arena, &random);
        const cs_embedding *embedding = cs_embed(arena, graph, &random, no_deadline());
        const distances real = all_distances(graph);
        const distances embedded = all_distances(&embedding->tree);
        const int32_t nodes = embedding->tree.vertex_count;
        assert_true(cs_is_tree(&embedding->tree));
        for (int32_t i = 0; i < nodes * nodes; i++) {
            const int32_t u = embedding->centre[i / nodes];
            const int32_t v = embedding->centre[i % nodes];
            assert_true(embedded.between[i / nodes][i % nodes] >= real.between[u][v] * (1 - 1e-12));
            assert_true(real.between[u][v] > 0 ||
                        embedded.between[embedding->leaf[u]][embedding->leaf[v]] == 0);
        }
    }
}

/* Every single tree stretches some edge of a cycle of n to n - 1; only the mean can be small. */
TEST(each_edge_of_a_cycle_has_logarithmic_mean_stretch) {
    enum { N = 256 };
    cs_builder builder = cs_builder_new(arena);
    cs_add_group(&builder, 1);
    for (int32_t v = 0; v < N; v++) {
        cs_add_member(&builder, 0, cs_add_vertex(&builder));
        cs_add_edge(&builder, v, (v + 1) % N, 1);
    }
    builder.root = 0;
    const cs_attempt *attempt = solve_with(arena, cs_build(&builder), "measure=300", NULL)->winner;
    assert_close(measured(attempt, "samples", CS_NONE), 300, 0);
    assert_true(measured(attempt, "least_stretch", CS_NONE) >= 1);
    assert_true(measured(attempt, "largest_mean_stretch", CS_NONE) > 2);
    assert_true(measured(attempt, "largest_mean_stretch", CS_NONE) < 4 * log2(N));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paths_are_as_short_as_floyd_and_warshall_find),
        cmocka_unit_test(the_tree_dominates_the_graph_and_keeps_distances_of_zero),
        cmocka_unit_test(each_edge_of_a_cycle_has_logarithmic_mean_stretch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
