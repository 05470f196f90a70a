#include "generators.h"
#include "base/disjoint_sets.h"
#include "base/sort.h"
#include "families.h"
#include "support/small_instances.h"
#include "support/testing.h"
#include "words.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *text_of(cs_arena *arena, const cs_instance *instance) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    assert_int_equal(cs_instance_write(instance, stream, NULL), CS_OK);
    fclose(stream);
    cs_defer(arena, free, text);
    return text;
}

static uint32_t add_to_checksum(uint32_t checksum, int64_t value) {
    return (checksum ^ (uint32_t)value) * UINT32_C(16777619) + (checksum >> 16);
}

/* Of the content alone, whose costs must be whole. */
static uint32_t checksum_of(const cs_instance *instance) {
    uint32_t checksum = add_to_checksum(0, instance->root);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        assert_true(edge.cost == (int64_t)edge.cost);
        checksum = add_to_checksum(add_to_checksum(checksum, edge.u), edge.v);
        checksum = add_to_checksum(checksum, (int64_t)edge.cost);
    }
    for (int32_t g = 0; g < instance->groups.count; g++) {
        checksum = add_to_checksum(checksum, -instance->requirement[g]);
        for (int32_t i = instance->groups.start[g]; i < instance->groups.start[g + 1]; i++) {
            checksum = add_to_checksum(checksum, instance->groups.items[i]);
        }
    }
    return checksum;
}

static void assert_sizes(const cs_instance *instance, int32_t vertices, int32_t edges,
                         int32_t groups, int32_t size, int32_t requirement) {
    const cs_summary summary = cs_instance_summary(instance);
    assert_int_equal(summary.vertex_count, vertices);
    assert_int_equal(summary.edge_count, edges);
    assert_int_equal(summary.group_count, groups);
    assert_int_equal(cs_lists_total(&instance->groups), groups * size);
    assert_int_equal(summary.largest_group, size);
    assert_int_equal(summary.largest_requirement, requirement);
}

static void assert_simple_and_connected(cs_arena *arena, const cs_instance *instance) {
    const int32_t n = instance->vertex_count;
    int32_t *sets = cs_sets_new(arena, n);
    bool *joined = CS_NEW(arena, bool, n *n);
    int32_t components = n;
    for (int32_t e = 0; e < instance->edge_count; e++) {
        const cs_edge edge = instance->edges[e];
        assert_true(edge.u != edge.v && !joined[edge.u * n + edge.v]);
        joined[edge.u * n + edge.v] = joined[edge.v * n + edge.u] = true;
        components -= cs_sets_join(sets, edge.u, edge.v);
    }
    assert_int_equal(components, 1);
}

static int32_t *degrees_of(cs_arena *arena, const cs_instance *instance) {
    int32_t *degree = CS_NEW(arena, int32_t, instance->vertex_count);
    for (int32_t e = 0; e < instance->edge_count; e++) {
        degree[instance->edges[e].u]++;
        degree[instance->edges[e].v]++;
    }
    return degree;
}

/* Stored runs are replayed from these names, so what a name makes must never change. */
TEST(every_family_makes_what_it_always_made) {
    const csv_rows rows = read_test_table(arena, "generated.csv");
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        bool listed = false;
        for (int32_t i = 0; i < rows.count; i++) {
            listed |=
                strncmp(rows.items[i].fields[0], (*family)->name, strlen((*family)->name)) == 0;
        }
        assert_true(listed);
    }
    for (int32_t i = 0; i < rows.count; i++) {
        const cs_instance *instance = cs_regenerate(arena, rows.items[i].fields[0]);
        assert_string_equal(instance->name, rows.items[i].fields[0]);
        assert_string_equal(cs_printf(arena, "%08x", checksum_of(instance)),
                            rows.items[i].fields[1]);
    }
}

TEST(names_regenerate_and_hold_the_seed_when_it_matters) {
    for (const cs_family *const *family = cs_families; *family != NULL; family++) {
        const char *const source = "from=group-steiner:shape=graph";
        const int32_t count = cs_setting_find((*family)->parameters, "from") != NULL;
        const cs_instance *first = cs_generate(arena, *family, &source, count, INT64_MAX);
        const cs_instance *other = cs_generate(arena, *family, &source, count, 0);
        assert_string_equal(text_of(arena, first),
                            text_of(arena, cs_regenerate(arena, first->name)));
        assert_string_equal(first->name, cs_call_name(arena, *family, &source, count, INT64_MAX));
        assert_int_equal(checksum_of(first) != checksum_of(other), (*family)->seeded);
        assert_int_equal(strcmp(first->name, other->name) != 0, (*family)->seeded);
    }
}

TEST(an_outline_is_what_the_call_makes) {
    static const char *const calls[] = {"k-mst",
                                        "k-mst:shape=geometric:rooted=false",
                                        "group-steiner:shape=graph:requirement=3",
                                        "hierarchy:degree=1:depth=9",
                                        "hierarchy:disjoint=true",
                                        "halperin",
                                        "halperin:degree=2:depth=6",
                                        "staircase",
                                        "cascade",
                                        "domino:phases=1:levels=1",
                                        "domino",
                                        "ambush",
                                        "ambush:levels=3:step=3:crowd=true",
                                        "ring",
                                        "lp-gap",
                                        "dummy-leaves:from=hierarchy:requirement=5"};
    cs_random random = cs_random_seeded(1, 1);
    for (size_t i = 0; i < CS_COUNT(calls); i++) {
        const cs_outline outline = cs_outline_source(arena, calls[i]);
        const cs_instance *made = cs_generate_source(arena, calls[i], &random);
        assert_int_equal(made->vertex_count, (int32_t)outline.vertices);
        assert_int_equal(made->edge_count, (int32_t)outline.edges);
        assert_int_equal(made->groups.count, (int32_t)outline.groups);
        assert_int_equal(cs_instance_summary(made).largest_requirement,
                         (int32_t)outline.requirement);
        assert_int_equal(made->root != CS_NONE, outline.rooted);
        const double memberships = cs_lists_total(&made->groups);
        const bool is_estimate = cs_source_family(calls[i]) == &cs_halperin;
        assert_true(is_estimate ? memberships <= outline.memberships
                                : memberships == outline.memberships);
    }
}

TEST(trees_have_their_shapes) {
    static const struct {
        const char *shape;
        int32_t leaves, largest_degree;
    } cases[] = {{"path", 2, 2}, {"star", 13, 13}, {"binary", 7, 3}, {"caterpillar", 7, 3}};
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        const cs_instance *tree =
            cs_regenerate(arena, cs_printf(arena, "k-mst vertices=14 shape=%s", cases[i].shape));
        assert_sizes(tree, 14, 13, 1, 14, 2);
        assert_simple_and_connected(arena, tree);
        int32_t *degree = degrees_of(arena, tree);
        cs_sort_indices(degree, 14);
        assert_true(degree[cases[i].leaves - 1] == 1 && degree[cases[i].leaves] > 1);
        assert_int_equal(degree[13], cases[i].largest_degree);
    }
}

TEST(graphs_are_simple_and_connected_from_sparse_to_complete) {
    static const int32_t sizes[][2] = {{1, 0},    {2, 1},     {40, 780},
                                       {60, 900}, {500, 499}, {500, 2000}};
    for (size_t i = 0; i < 2 * CS_COUNT(sizes); i++) {
        const int32_t *size = sizes[i / 2];
        const cs_instance *graph = cs_regenerate(
            arena,
            cs_printf(arena, "group-steiner shape=%s vertices=%d edges=%d size=1 rooted=false",
                      i % 2 ? "graph" : "geometric", size[0], size[1]));
        assert_sizes(graph, size[0], size[1], 16, 1, 1);
        assert_simple_and_connected(arena, graph);
        assert_int_equal(graph->root, CS_NONE);
    }
}

TEST(a_hierarchy_has_decaying_costs_and_disjoint_groups_of_leaves) {
    const cs_instance *tree = cs_regenerate(
        arena, "hierarchy depth=2 degree=6 decay=0.1 groups=4 requirement=3 disjoint=true");
    assert_sizes(tree, 43, 42, 4, 9, 3);
    for (int32_t e = 0; e < tree->edge_count; e++) {
        assert_close(tree->edges[e].cost, tree->edges[e].u == tree->root ? 1000 : 100, 0.5);
    }
    int32_t *degree = degrees_of(arena, tree);
    for (int32_t i = 0; i < cs_lists_total(&tree->groups); i++) {
        assert_int_equal(degree[tree->groups.items[i]]--, 1);
    }
}

TEST(halperin_groups_keep_half_of_each_level_and_are_never_empty) {
    const cs_instance *wide = cs_regenerate(arena, "halperin depth=3 degree=8 groups=500");
    assert_close(cs_lists_total(&wide->groups), 500 * 64, 0.05);
    const cs_instance *narrow = cs_regenerate(arena, "halperin depth=8 degree=2 groups=100");
    for (int32_t g = 0; g < narrow->groups.count; g++) {
        assert_true(cs_list_size(&narrow->groups, g) > 0);
    }
}

static void assert_case_i_iterations(const cs_result *result, int32_t count) {
    assert_int_equal(result->winner->iteration_count, count);
    for (int32_t i = 0; i < count; i++) {
        assert_int_equal(result->winner->iterations[i].rounding_case, CS_CASE_I);
    }
}

TEST(a_staircase_takes_an_iteration_per_level_and_pays_for_each) {
    for (int32_t levels = 0, optimum = 100; levels <= 5; levels++, optimum *= 5) {
        const cs_result *result = solve_with(
            arena, cs_regenerate(arena, cs_printf(arena, "staircase levels=%d", levels)), "", NULL);
        assert_case_i_iterations(result, levels + 1);
        assert_close(result->solution.cost, (1 + 0.792 * levels) * optimum, 1e-12);
    }
}

TEST(a_cascade_takes_phases_times_levels_iterations) {
    for (int32_t levels = 1; levels <= 3; levels++) {
        for (int32_t phases = 1; phases <= 6 - levels; phases++) {
            const cs_instance *cascade = cs_regenerate(
                arena, cs_printf(arena, "cascade phases=%d levels=%d", phases, levels));
            assert_int_equal(cascade->groups.count, 5 * ((1 << phases) - 1));
            assert_case_i_iterations(solve_with(arena, cascade, "", NULL), phases * levels + 1);
        }
    }
}

static double proved_optimum(cs_arena *arena, const cs_instance *instance) {
    const cs_result *result = solve_with(arena, instance, "algorithm=exact", NULL);
    assert_true(result->optimal);
    return result->solution.cost;
}

TEST(each_domino_costs_three_tenths_of_the_optimum_in_case_i) {
    for (int32_t levels = 1; levels <= 2; levels++) {
        for (int32_t phases = 1; phases <= 4 - levels; phases++) {
            const cs_instance *domino = cs_regenerate(
                arena, cs_printf(arena, "domino phases=%d levels=%d", phases, levels));
            const double optimum = proved_optimum(arena, domino);
            const cs_attempt *run = solve_with(arena, domino, "", NULL)->winner;
            const int32_t dominoes = phases * levels + 1;
            assert_int_equal(run->iteration_count, dominoes + 1);
            for (int32_t i = 0; i < dominoes; i++) {
                assert_int_equal(run->iterations[i].rounding_case, CS_CASE_I);
                assert_close(run->iterations[i].cost, 0.3 * optimum, 0.01);
            }
            assert_int_equal(run->iterations[dominoes].rounding_case, CS_CASE_II);
        }
    }
}

TEST(padding_enlarges_a_group_of_domino_and_changes_no_cost) {
    const cs_instance *const plain = cs_regenerate(arena, "domino phases=1 levels=1");
    const cs_instance *const padded = cs_regenerate(arena, "domino phases=1 levels=1 padding=500");
    const cs_summary before = cs_instance_summary(plain);
    const cs_summary after = cs_instance_summary(padded);
    assert_int_equal(after.largest_group, 506);
    assert_int_equal(after.group_count, before.group_count);
    assert_int_equal(after.largest_requirement, before.largest_requirement);
    assert_close(proved_optimum(arena, padded), proved_optimum(arena, plain), 1e-12);
    assert_close(solve_with(arena, padded, "", NULL)->solution.cost,
                 solve_with(arena, plain, "", NULL)->solution.cost, 1e-12);
}

static int32_t most_case_ii_iterations(cs_arena *arena, const cs_instance *instance,
                                       const char *algorithm) {
    int32_t most = 0;
    for (int32_t seed = 1; seed <= 20; seed++) {
        const char *options =
            cs_printf(arena, "algorithm=%s lambda-factor=0 seed=%d", algorithm, seed);
        const cs_attempt *run = solve_with(arena, instance, options, NULL)->winner;
        int32_t count = 0;
        for (int32_t i = 0; i < run->iteration_count; i++) {
            count += run->iterations[i].rounding_case == CS_CASE_II;
        }
        most = count > most ? count : most;
    }
    return most;
}

TEST(an_ambush_springs_at_every_level_on_krs_and_only_in_a_crowd_on_gs) {
    for (int32_t levels = 1, requirement = 16; levels <= 2; levels++, requirement *= 16) {
        const char *call = cs_printf(arena, "ambush levels=%d step=16 width=9", levels);
        const cs_instance *ambush = cs_regenerate(arena, call);
        const cs_instance *crowd = cs_regenerate(arena, cs_printf(arena, "%s crowd=true", call));
        const double hub = 6.0 * levels * 8 * requirement;
        assert_close(proved_optimum(arena, ambush), hub, 0);
        assert_close(proved_optimum(arena, crowd), hub, 0);
        assert_true(solve_with(arena, ambush, "", NULL)->solution.cost < hub * 7 / 6);
        assert_int_equal(most_case_ii_iterations(arena, ambush, "gs"), 0);
        assert_true(most_case_ii_iterations(arena, ambush, "krs") > levels);
        assert_true(most_case_ii_iterations(arena, crowd, "gs") > levels);
    }
}

TEST(gs_buys_a_whole_ring_and_the_optimum_is_its_hub) {
    for (int32_t k = 6; k <= 12; k += 3) {
        const cs_instance *ring =
            cs_regenerate(arena, cs_printf(arena, "ring groups=%d size=64", k));
        assert_close(proved_optimum(arena, ring), 101.0 * k, 0);
        assert_close(solve_with(arena, ring, "", NULL)->solution.cost, 100.0 * k * (k - 1), 0);
    }
}

TEST(the_lp_gap_is_the_requirement) {
    for (int32_t requirement = 1; requirement <= 7; requirement += 3) {
        const cs_instance *instance =
            cs_regenerate(arena, cs_printf(arena, "lp-gap requirement=%d", requirement));
        cs_bound_result bound;
        assert_int_equal(cs_bound(instance, NULL, NULL, &bound, NULL), CS_OK);
        assert_close(bound.lp_value, 1.0 / requirement, 1e-12);
        assert_close(enumerated_optimum(arena, instance), 1, 0);
    }
}

TEST(dummy_leaves_keep_the_optimum) {
    for (int32_t seed = 0; seed < 30; seed++) {
        const char *shape = seed % 2 ? "tree" : "graph";
        const int32_t requirement = 1 + seed % 4;
        const cs_instance *source = cs_regenerate(
            arena, cs_printf(arena, "group-steiner shape=%s vertices=8 groups=3 size=2 --seed %d",
                             shape, seed));
        const cs_instance *reduced = cs_regenerate(
            arena, cs_printf(arena,
                             "dummy-leaves from=group-steiner:shape=%s:vertices=8:groups=3:size=2 "
                             "requirement=%d --seed %d",
                             shape, requirement, seed));
        assert_sizes(reduced, 7 + requirement, source->edge_count + requirement - 1, 3,
                     1 + requirement, requirement);
        assert_close(enumerated_optimum(arena, reduced), enumerated_optimum(arena, source), 0);
    }
}

static void remove_file(void *path) {
    unlink(path);
}

static const char *file_of(cs_arena *arena, const char *call) {
    char *path = cs_printf(arena, "%s/it's \\ a $file XXXXXX", P_tmpdir);
    FILE *stream = fdopen(mkstemp(path), "w");
    assert_non_null(stream);
    cs_defer(arena, remove_file, path);
    fputs(text_of(arena, cs_regenerate(arena, call)), stream);
    fclose(stream);
    return path;
}

TEST(dummy_leaves_read_a_file_whatever_its_name) {
    const char *path = file_of(arena, "halperin depth=1");
    const cs_family *family = cs_find_family(arena, "dummy-leaves");
    const char *argument = cs_printf(arena, "from=%s", path);
    const cs_instance *reduced = cs_generate(arena, family, &argument, 1, 1);
    const uint32_t expected =
        checksum_of(cs_regenerate(arena, "dummy-leaves from=halperin:depth=1"));
    assert_int_equal(checksum_of(reduced), expected);
    assert_int_equal(checksum_of(cs_regenerate(arena, reduced->name)), expected);
    assert_string_equal(cs_argument_file(arena, family, argument), path);
    assert_null(cs_argument_file(arena, family, "from=halperin:depth=1"));
}

static void regenerate(cs_arena *arena, void *name) {
    cs_regenerate(arena, name);
}

TEST(dummy_leaves_refuse_an_unfit_file) {
    static const char *const cases[][2] = {{"group-steiner rooted=false", "convert --root"},
                                           {"lp-gap", "has requirement 8"},
                                           {"hierarchy", "memberships"}};
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        char *call = cs_printf(arena, "dummy-leaves from=%s requirement=40000000",
                               cs_quote_word(arena, file_of(arena, cases[i][0])));
        cs_error error;
        assert_int_not_equal(cs_try(arena, regenerate, call, &error), CS_OK);
        assert_contains(error.cause, cases[i][1]);
    }
}

static void name_only(cs_arena *arena, void *call) {
    const cs_words words = cs_split_words(arena, call, ' ');
    cs_call_name(arena, cs_find_family(arena, words.items[0]), words.items + 1, words.count - 1, 1);
}

TEST(bad_calls_are_refused_with_their_cause_before_anything_is_made) {
    static char *const cases[][2] = {
        {"heirarchy", "did you mean 'hierarchy'"},
        {"hierarchy k=3", "it has depth, degree, cost"},
        {"hierarchy seed=3", "generate takes --seed N"},
        {"hierarchy grups=3", "did you mean 'groups'"},
        {"hierarchy groups", "key=value"},
        {"hierarchy groups=2 groups=3", "given twice"},
        {"hierarchy groups=0", "groups must be"},
        {"hierarchy size=3 requirement=4", "more than size=3"},
        {"hierarchy size=257", "from 256 vertices"},
        {"hierarchy size=17 disjoint=true", "16 disjoint groups"},
        {"hierarchy depth=50000000 degree=50000000", "vertices"},
        {"hierarchy depth=9 groups=1000000 size=1000", "memberships"},
        {"halperin depth=5 groups=1000000", "memberships"},
        {"cascade phases=12 levels=6", "memberships"},
        {"domino phases=6 levels=7", "memberships"},
        {"ambush levels=20 step=50000000 crowd=true", "vertices"},
        {"ambush width=3", "width must be"},
        {"lp-gap requirement=50000000", "vertices"},
        {"k-mst requirement=101", "more than vertices=100"},
        {"k-mst edges=400", "needs shape=graph"},
        {"k-mst shape=graph edges=98", "from 99 to 4950 edges"},
        {"k-mst shape=geometric edges=4951", "from 99 to 4950 edges"},
        {"dummy-leaves", "needs from="},
        {"dummy-leaves from=dummy-leaves", "its own source"},
        {"dummy-leaves from=group-steiner:rooted=false", "no root"},
        {"dummy-leaves from=staircase", "has requirement 125"},
        {"dummy-leaves from=k-mst:vertices=50000000:requirement=1", "vertices"},
        {"dummy-leaves from=hierarchy requirement=40000000", "memberships"}};
    for (size_t i = 0; i < CS_COUNT(cases); i++) {
        cs_error error;
        const cs_code code = cs_try(arena, name_only, cases[i][0], &error);
        assert_true(code == CS_ERROR_USAGE || code == CS_ERROR_INPUT);
        assert_contains(error.cause, cases[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_family_makes_what_it_always_made),
        cmocka_unit_test(names_regenerate_and_hold_the_seed_when_it_matters),
        cmocka_unit_test(an_outline_is_what_the_call_makes),
        cmocka_unit_test(trees_have_their_shapes),
        cmocka_unit_test(graphs_are_simple_and_connected_from_sparse_to_complete),
        cmocka_unit_test(a_hierarchy_has_decaying_costs_and_disjoint_groups_of_leaves),
        cmocka_unit_test(halperin_groups_keep_half_of_each_level_and_are_never_empty),
        cmocka_unit_test(a_staircase_takes_an_iteration_per_level_and_pays_for_each),
        cmocka_unit_test(a_cascade_takes_phases_times_levels_iterations),
        cmocka_unit_test(each_domino_costs_three_tenths_of_the_optimum_in_case_i),
        cmocka_unit_test(padding_enlarges_a_group_of_domino_and_changes_no_cost),
        cmocka_unit_test(an_ambush_springs_at_every_level_on_krs_and_only_in_a_crowd_on_gs),
        cmocka_unit_test(gs_buys_a_whole_ring_and_the_optimum_is_its_hub),
        cmocka_unit_test(the_lp_gap_is_the_requirement),
        cmocka_unit_test(dummy_leaves_keep_the_optimum),
        cmocka_unit_test(dummy_leaves_read_a_file_whatever_its_name),
        cmocka_unit_test(dummy_leaves_refuse_an_unfit_file),
        cmocka_unit_test(bad_calls_are_refused_with_their_cause_before_anything_is_made),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
