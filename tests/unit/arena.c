#include "base/error.h"
#include "support/testing.h"

#include <string.h>

static void note_a(void *text) {
    strncat(text, "a", 2);
}

static void note_b(void *text) {
    strncat(text, "b", 2);
}

static void defer_then_fail(cs_arena *arena, void *text) {
    cs_defer(arena, note_a, text);
    cs_defer(arena, note_b, text);
    cs_defer(cs_arena_new(arena), note_a, text);
    cs_fail_at(arena, CS_ERROR_INPUT, "in.stp", 7, "bad %s", "cost");
}

TEST(a_failure_cleans_up_children_first_then_latest_first) {
    char order[8] = "";
    cs_error error;
    assert_int_equal(cs_try(arena, defer_then_fail, order, &error), CS_ERROR_INPUT);
    assert_string_equal(order, "aba");
    assert_string_equal(error.file, "in.stp");
    assert_int_equal(error.line, 7);
    assert_string_equal(error.cause, "bad cost");
}

static void overdraw(cs_arena *unused, void *outer) {
    (void)unused;
    cs_allocate(outer, INT64_MAX, sizeof(double));
}

TEST(a_failure_in_an_outer_arena_reaches_the_innermost_try) {
    assert_int_equal(cs_try(arena, overdraw, arena, NULL), CS_ERROR_MEMORY);
}

TEST(a_moved_arena_outlives_its_first_parent) {
    char order[8] = "";
    cs_arena *first = cs_arena_new(arena);
    cs_arena *moved = cs_arena_new(first);
    cs_defer(moved, note_a, order);
    cs_arena_move(moved, arena);
    cs_arena_free(first);
    assert_string_equal(order, "");
    cs_arena_free(moved);
    assert_string_equal(order, "a");
}

TEST(vectors_keep_their_items_as_they_grow_side_by_side) {
    cs_indices up = {0};
    cs_indices down = {0};
    for (int32_t i = 0; i < 5000; i++) {
        CS_PUSH(arena, up, i);
        CS_PUSH(arena, down, -i);
    }
    for (int32_t i = 0; i < 5000; i++) {
        assert_int_equal(up.items[i], i);
        assert_int_equal(down.items[i], -i);
    }
    assert_ptr_equal(cs_arena_of(up.items), arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failure_cleans_up_children_first_then_latest_first),
        cmocka_unit_test(a_failure_in_an_outer_arena_reaches_the_innermost_try),
        cmocka_unit_test(a_moved_arena_outlives_its_first_parent),
        cmocka_unit_test(vectors_keep_their_items_as_they_grow_side_by_side),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
