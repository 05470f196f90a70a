#include "base/parallel.h"

#ifdef _OPENMP
#include <omp.h>
#include <stdatomic.h>

/* ThreadSanitizer cannot see libgomp's fork and join, and is told of them. */
#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>
#define HAPPENS_BEFORE(object) __tsan_release(object)
#define HAPPENS_AFTER(object) __tsan_acquire(object)
#else
#define HAPPENS_BEFORE(object) (void)(object)
#define HAPPENS_AFTER(object) (void)(object)
#endif

typedef struct loop {
    cs_loop_body *body;
    void *data;
    int32_t count;
    atomic_int next; /* the first index that no thread has taken */
} loop;

static int32_t next_index(loop *shared) {
    return atomic_fetch_add_explicit(&shared->next, 1, memory_order_relaxed);
}

static void take_indices(loop *shared, int32_t thread) {
    HAPPENS_AFTER(&shared->body);
    for (int32_t i = thread == 0 ? 0 : next_index(shared); i < shared->count;
         i = next_index(shared)) {
        shared->body(shared->data, i, thread);
    }
    HAPPENS_BEFORE(&shared->data);
}

__attribute__((no_sanitize("thread"))) static void fork_and_join(loop *shared, int32_t threads) {
    HAPPENS_BEFORE(&shared->body);
#pragma omp parallel num_threads(threads)
    take_indices(shared, omp_get_thread_num());
    HAPPENS_AFTER(&shared->data);
}
#endif

int32_t cs_core_count(void) {
#ifdef _OPENMP
    return omp_get_num_procs();
#else
    return 1;
#endif
}

int32_t cs_usable_threads(int32_t wanted) {
    int32_t most = 1;
#ifdef _OPENMP
    most = omp_in_parallel() ? 1 : omp_get_thread_limit();
#endif
    return wanted < most ? wanted : most;
}

void cs_parallel_for(int32_t threads, int32_t count, cs_loop_body *body, void *data) {
    threads = cs_usable_threads(threads < count ? threads : count);
    for (int32_t i = 0; threads <= 1 && i < count; i++) {
        body(data, i, 0);
    }
#ifdef _OPENMP
    if (threads > 1) {
        fork_and_join(&(loop){body, data, count, 1}, threads);
    }
#endif
}

typedef struct task {
    cs_arena *parent; /* NULL on another thread, since a tree of arenas belongs to one */
    cs_task_body *body;
    void *data;
    int32_t index;
    cs_error error;
} task;

static void run_task(cs_arena *arena, void *data) {
    const task *const own = data;
    own->body(arena, own->data, own->index);
}

static void try_task(void *data, int32_t index, int32_t thread) {
    (void)thread;
    task *const own = (task *)data + index;
    cs_try(own->parent, run_task, own, &own->error);
}

void cs_parallel_tasks(cs_arena *arena, int32_t threads, int32_t count, cs_task_body *body,
                       void *data) {
    cs_arena *const scratch = cs_arena_new(arena);
    task *const tasks = CS_NEW(scratch, task, count);
    for (int32_t i = 0; i < count; i++) {
        tasks[i] = (task){i == 0 ? scratch : NULL, body, data, .index = i};
    }
    cs_parallel_for(threads, count, try_task, tasks);
    for (int32_t i = 0; i < count; i++) {
        if (tasks[i].error.code != CS_OK) {
            cs_raise(arena, &tasks[i].error);
        }
    }
    cs_arena_free(scratch);
}

typedef struct side_tasks {
    cs_body *body;
    cs_side_body *side;
    void *data;
    double end;
    volatile sig_atomic_t has_ended;
} side_tasks;

static void end_side_tasks(void *data) {
    __atomic_store_n(&((side_tasks *)data)->has_ended, 1, __ATOMIC_RELAXED);
}

static void run_body_or_side(cs_arena *arena, void *data, int32_t index) {
    side_tasks *const tasks = data;
    if (index == 0) {
        cs_defer(arena, end_side_tasks, tasks);
        tasks->body(arena, tasks->data);
    } else {
        tasks->side(arena, tasks->data, index - 1, (cs_deadline){tasks->end, &tasks->has_ended});
    }
}

void cs_run_with_side_tasks(cs_arena *arena, int32_t count, cs_deadline deadline, cs_body *body,
                            cs_side_body *side, void *data) {
    side_tasks tasks = {body, side, data, deadline.at, 0};
    cs_parallel_tasks(arena, count + 1, count + 1, run_body_or_side, &tasks);
}
