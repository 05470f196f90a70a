#include "base/parallel.h"
#include "base/error.h"
#include "support/testing.h"

#include <pthread.h>

enum { COUNT = 200, THREADS = 3 };

typedef struct visits {
    int32_t calls[COUNT], thread[COUNT], nested[COUNT];
    pthread_t first;
} visits;

static void visit(void *data, int32_t index, int32_t thread) {
    visits *seen = data;
    seen->calls[index]++;
    seen->thread[index] = thread;
    seen->nested[index] = cs_usable_threads(THREADS);
    if (index == 0) {
        seen->first = pthread_self();
    }
}

TEST(each_index_runs_once_and_the_first_on_the_calling_thread) {
    visits seen = {0};
    cs_parallel_for(THREADS, COUNT, visit, &seen);
    assert_true(pthread_equal(seen.first, pthread_self()));
    for (int32_t i = 0; i < COUNT; i++) {
        assert_int_equal(seen.calls[i], 1);
        assert_in_range(seen.thread[i], 0, THREADS - 1);
        assert_int_equal(seen.nested[i], 1);
    }
}

static void fail_from_the_fifth(cs_arena *arena, void *data, int32_t index) {
    ((int32_t *)data)[index] = cs_filled(arena, 100, 1)[99];
    if (index >= 5) {
        cs_fail(arena, CS_ERROR_LP, "task %d", index);
    }
}

static void run_failing_tasks(cs_arena *arena, void *ran) {
    cs_parallel_tasks(arena, THREADS, COUNT, fail_from_the_fifth, ran);
}

TEST(the_first_failure_of_a_task_is_raised_after_all_have_run) {
    int32_t ran[COUNT] = {0};
    cs_error error;
    assert_int_equal(cs_try(arena, run_failing_tasks, ran, &error), CS_ERROR_LP);
    assert_string_equal(error.cause, "task 5");
    for (int32_t i = 0; i < COUNT; i++) {
        assert_int_equal(ran[i], 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_index_runs_once_and_the_first_on_the_calling_thread),
        cmocka_unit_test(the_first_failure_of_a_task_is_raised_after_all_have_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
