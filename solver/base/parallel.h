/* Work on several threads, by OpenMP. A build without it runs everything on the calling thread.
 *
 * The result must not depend on the number of threads. So cut the work into pieces by its size
 * alone, let each piece write only what is its own, and combine the pieces in order afterwards. */
#ifndef CS_BASE_PARALLEL_H
#define CS_BASE_PARALLEL_H

#include "base/arena.h"
#include "base/deadline.h"

/* The cores that this process may run on; 1 without OpenMP. */
int32_t cs_core_count(void);

/* How many of the wanted threads the calls below will get: 1 without OpenMP, or inside a body. */
int32_t cs_usable_threads(int32_t wanted);

/* Calls body once for each index below `count`, in any order. Index 0 runs on the calling thread.
 * `thread` is below `threads`, and can select scratch space. The body must not use an arena. */
typedef void cs_loop_body(void *data, int32_t index, int32_t thread);
void cs_parallel_for(int32_t threads, int32_t count, cs_loop_body *body, void *data);

/* The same for bodies that allocate or fail. Each gets an arena that is freed when it returns, and
 * only task 0 may use any other. When all have ended, the first task's failure is raised. */
typedef void cs_task_body(cs_arena *arena, void *data, int32_t index);
void cs_parallel_tasks(cs_arena *arena, int32_t threads, int32_t count, cs_task_body *body,
                       void *data);

/* Runs body as task 0, and beside it `count` side tasks, numbered from 0, on a thread each. Their
 * deadline comes at the latest when body ends, so that they only ever add to what it does. */
typedef void cs_side_body(cs_arena *arena, void *data, int32_t index, cs_deadline deadline);
void cs_run_with_side_tasks(cs_arena *arena, int32_t count, cs_deadline deadline, cs_body *body,
                            cs_side_body *side, void *data);

#endif
