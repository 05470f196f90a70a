/* In a finished picture, no line and no other label meets a label that has no background. */
#include "report/draw/graph_layout.h"
#include "report/draw/picture.h"
#include "report/draw/views.h"
#include "support/small_instances.h"
#include "support/testing.h"

static cs_result *solved(cs_arena *arena, const cs_instance *instance, const char *options) {
    cs_result *result = NULL;
    assert_int_equal(cs_solve(instance, options_from(arena, options), NULL, &result, NULL), CS_OK);
    cs_arena_move(cs_arena_of(result), arena);
    return result;
}

static void check_labels(cs_canvas canvas, int32_t trial) {
    canvas = cs_finish_canvas(canvas);
    for (int32_t i = 0; i < canvas.labels.count; i++) {
        const cs_label *const label = &canvas.labels.items[i];
        if (label->fill == 0 && *label->text != '\0' && !cs_is_clear(&canvas, label)) {
            fail_msg("trial %d: '%s' at (%g, %g) is crossed", trial, label->text, label->centre.x,
                     label->centre.y);
        }
    }
}

TEST(nothing_crosses_a_label) {
    cs_random random = cs_random_seeded(1, 0);
    for (int32_t trial = 0; trial < trials(60); trial++) {
        cs_arena *const scratch = cs_arena_new(arena);
        const cs_instance *const instance = small_instance(
            scratch, &random, trial % 10 == 0 ? SMALL_GRAPH : (small_shape)(trial % 2), 16);
        const cs_result *const result = solved(scratch, instance, "fractional=true");
        const int32_t count = result->winner != NULL ? result->winner->iteration_count : 0;
        cs_subject subject = {instance, &result->solution,
                              .optimum = &solved(scratch, instance, "algorithm=exact")->solution};
        const cs_draw_options options = {400, trial % 3 > 0, 500};
        const char *omission = NULL;
        check_labels(cs_draw_solution(scratch, &subject, options, &omission), trial);
        if (count > 0) {
            subject.iterations = result->winner->iterations;
            check_labels(cs_draw_iterations(scratch, &subject, 0, count, options, &omission),
                         trial);
        }
        cs_arena_free(scratch);
    }
}

TEST(a_line_through_a_label_is_noticed) {
    cs_canvas canvas = {.arena = arena};
    cs_add_text(&canvas, "12", CS_BLACK, (cs_point){10, 10});
    cs_add_straight(&canvas, (cs_stroke){CS_BLACK, 1, CS_SOLID}, (cs_point[]){{0, 15}, {40, 15}},
                    2);
    assert_true(cs_is_clear(&canvas, canvas.labels.items));
    cs_add_straight(&canvas, (cs_stroke){CS_BLACK, 1, CS_SOLID}, (cs_point[]){{0, 0}, {400, 300}},
                    2);
    assert_false(cs_is_clear(&canvas, canvas.labels.items));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(nothing_crosses_a_label),
                                       cmocka_unit_test(a_line_through_a_label_is_noticed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
