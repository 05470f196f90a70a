/* The bundled library. */
#include "io/io.h"
#include "run/library/index.h"
#include "store/hash.h"
#include "support/testing.h"

#include <math.h>
#include <string.h>

TEST(every_call_makes_its_instance_and_every_tree_has_its_cost) {
    const cs_library library = cs_bundled_library(arena);
    for (int32_t i = 0; i < library.count; i++) {
        const cs_library_entry *const entry = &library.items[i];
        cs_arena *const scratch = cs_arena_new(arena);
        assert_non_null(entry->hash);
        const cs_instance *const instance = cs_entry_instance(scratch, entry);
        const cs_summary summary = cs_instance_summary(instance);
        assert_string_equal(instance->name, entry->call);
        assert_int_equal(summary.vertex_count, entry->vertices);
        assert_int_equal(summary.edge_count, entry->edges);
        assert_int_equal(summary.group_count, entry->groups);
        assert_int_equal(summary.largest_requirement, entry->largest_requirement);
        assert_int_equal(summary.largest_group, entry->largest_group);

        const char *const text = cs_bundled_tree(scratch, entry->name);
        assert_non_null(text);
        const cs_solution *const tree = cs_parse_solution(
            scratch, cs_decode_text(scratch, entry->name, text, strlen(text)), instance);
        assert_int_equal(cs_verify(instance, tree, NULL), CS_OK);
        assert_true(tree->cost == entry->cost.value);
        assert_true(entry->bound.value > 0);
        assert_non_null(entry->cost.command);
        assert_non_null(entry->bound.command);
        cs_arena_free(scratch);
    }
}

/* New rows go to the end of the index. The rows counted here have been published. */
TEST(a_name_keeps_its_instance) {
    enum { PUBLISHED = 102 };
    const cs_library library = cs_bundled_library(arena);
    assert_true(library.count >= PUBLISHED);
    cs_hash hash = cs_hash_start();
    for (int32_t i = 0; i < PUBLISHED; i++) {
        cs_hash_text(&hash, library.items[i].name);
        cs_hash_text(&hash, library.items[i].hash);
    }
    assert_string_equal(cs_hash_key(hash).text, "36d2f7abf373e826");
}

static void make_instance(cs_arena *arena, void *entry) {
    cs_entry_instance(arena, entry);
}

TEST(a_call_that_makes_another_instance_is_refused) {
    cs_library_entry entry = cs_bundled_library(arena).items[0];
    entry.call = "lp-gap requirement=3";
    cs_error error;
    assert_int_equal(cs_try(arena, make_instance, &entry, &error), CS_ERROR_REJECTED);
    assert_contains(error.cause, entry.hash);
}

static const char *news_of(cs_arena *arena, cs_status status, double cost, double bound) {
    const cs_library_entry entry = {.cost = {.value = 100}, .bound = {.value = 80}};
    const char *const progress = cs_record_progress(
        arena, &entry, &(cs_outcome){.status = status, .cost = cost, .lower_bound = bound});
    return progress == NULL ? "none" : progress;
}

TEST(only_a_better_cost_or_bound_or_a_proof_is_news) {
    const double none = (double)NAN;
    assert_string_equal(news_of(arena, CS_STATUS_FEASIBLE, 100 - 1e-13, 80 + 1e-9), "none");
    assert_string_equal(news_of(arena, CS_STATUS_TIMEOUT, none, none), "none");
    assert_string_equal(news_of(arena, CS_STATUS_FEASIBLE, 99, none), "cost 99 against 100");
    assert_string_equal(news_of(arena, CS_STATUS_FEASIBLE, 120, 81), "bound 81 against 80");
    assert_string_equal(news_of(arena, CS_STATUS_OPTIMAL, 100, 100), "proved optimal");
    assert_contains(news_of(arena, CS_STATUS_FEASIBLE, 79, none), "BELOW THE STORED BOUND");
    assert_contains(news_of(arena, CS_STATUS_OPTIMAL, 101, 101), "ABOVE THE STORED TREE");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_call_makes_its_instance_and_every_tree_has_its_cost),
        cmocka_unit_test(a_name_keeps_its_instance),
        cmocka_unit_test(a_call_that_makes_another_instance_is_refused),
        cmocka_unit_test(only_a_better_cost_or_bound_or_a_proof_is_news),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
